// A problem package in the "legacy" version of the format.

import { InputError } from "../../errors/input-error.js";
import { readAsset } from "../../installation/assets.js";
import { formatCount } from "../../text/quantities.js";
import type { PiecedCase, PiecedSuite } from "../generate.js";
import type { PackageFormat, SuiteFile } from "./format.js";
import { pair } from "./pair.js";
import { startsOfLongest } from "./starts.js";

function hasInput(witness: string): (c: PiecedCase) => boolean {
  return (c) => c.length === witness.length && c.input === witness;
}

/**
 * Each submission, and a case that is sure to give it its folder's verdict. A package whose
 * submission gets another verdict is invalid, so a suite without such a case goes without it.
 */
type Submissions = Readonly<Record<string, (c: PiecedCase) => boolean>>;

const SUBMISSIONS: Submissions = {
  "accepted/stack_of_sizes.py": () => true,
  "accepted/two_sweeps.cpp": () => true,
  "wrong_answer/all_pairs.py": hasInput("()(()"),
  "wrong_answer/one_sweep.py": hasInput("(()"),
  "wrong_answer/byte_lengths.cpp": ({ expected }) => expected > 255,
  // Each needs over 10^10 steps here, which no machine does in the second or two that Kattis would allow.
  "time_limit_exceeded/every_segment.py": ({ length }) => length >= 5000,
  "time_limit_exceeded/every_start.py": ({ shape, length }) => shape === "all-open" && length >= 500_000,
};

const SEGMENT_SUBMISSIONS: Submissions = {
  "accepted/leftmost.py": () => true,
  "accepted/rightmost.py": () => true,
  "wrong_answer/wrong_place.py": hasInput("(()"),
  "time_limit_exceeded/every_segment.py": ({ length }) => length >= 5000,
};

function asset(folder: string, path: string, edit = (text: string): string => text): SuiteFile {
  return { path, text: [edit(readAsset(`suites/assets/${folder}/${path}`))] };
}

/** The output validator takes any other that is as long. */
function* firstLongest(c: PiecedCase): Generator<string> {
  // Read only now, since each reading makes the input afresh.
  const { input, expected } = c;
  const [start = 0] = startsOfLongest(input, expected);
  yield `${input.slice(start, start + expected)}\n`;
}

function files({ settings: { maxLength, task }, cases }: PiecedSuite): SuiteFile[] {
  const isSample = ({ shape }: PiecedCase): boolean => shape === "example";
  if (cases.every(isSample)) {
    throw new InputError("a Kattis package needs a secret case, and examples are samples; add another shape");
  }
  const isSegment = task === "segment";
  const own = isSegment ? "segment/kattis" : "kattis";
  const submissions = Object.entries(isSegment ? SEGMENT_SUBMISSIONS : SUBMISSIONS).filter(([, shows]) =>
    cases.some(shows),
  );
  return [
    asset(own, "problem.yaml"),
    asset(own, "problem_statement/problem.en.tex", (text) =>
      text.replace("30\\,000", formatCount(maxLength).replaceAll(",", "\\,")),
    ),
    asset("kattis", "input_validators/validate.py", (text) =>
      text.replace("MAX_LENGTH = 30000", `MAX_LENGTH = ${maxLength}`),
    ),
    ...(isSegment ? [asset(own, "output_validators/any_longest/validate.py")] : []),
    ...submissions.map(([path]) => asset(own, `submissions/${path}`)),
    ...cases.flatMap((c) =>
      pair(isSample(c) ? "data/sample" : "data/secret", c, "ans", isSegment ? firstLongest(c) : undefined),
    ),
  ];
}

/** The folder's name may hold only lower-case letters and digits, so it is not left to the user. */
export const kattis: PackageFormat = { folder: "balancedsegment", files };
