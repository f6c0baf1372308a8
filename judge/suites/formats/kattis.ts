// A problem package in the "legacy" version of the format.

import { InputError } from "../../errors/input-error.js";
import { readAsset } from "../../installation/assets.js";
import { formatCount } from "../../text/quantities.js";
import type { PiecedCase, PiecedSuite } from "../generate.js";
import type { PackageFormat, SuiteFile } from "./format.js";
import { pair } from "./pair.js";

function hasInput(witness: string): (c: PiecedCase) => boolean {
  return (c) => c.length === witness.length && c.input === witness;
}

/**
 * Each submission, and a case that is sure to give it its folder's verdict. A package whose
 * submission gets another verdict is invalid, so a suite without such a case goes without it.
 */
const SUBMISSIONS: Readonly<Record<string, (c: PiecedCase) => boolean>> = {
  "accepted/stack_of_sizes.py": () => true,
  "accepted/two_sweeps.cpp": () => true,
  "wrong_answer/all_pairs.py": hasInput("()(()"),
  "wrong_answer/one_sweep.py": hasInput("(()"),
  "wrong_answer/byte_lengths.cpp": ({ expected }) => expected > 255,
  // Each needs over 10^10 steps here, which no machine does in the second or two that Kattis would allow.
  "time_limit_exceeded/every_segment.py": ({ length }) => length >= 5000,
  "time_limit_exceeded/every_start.py": ({ shape, length }) => shape === "all-open" && length >= 500_000,
};

function asset(path: string, edit = (text: string): string => text): SuiteFile {
  return { path, text: [edit(readAsset(`suites/assets/kattis/${path}`))] };
}

function files({ settings: { maxLength }, cases }: PiecedSuite): SuiteFile[] {
  const isSample = ({ shape }: PiecedCase): boolean => shape === "example";
  if (cases.every(isSample)) {
    throw new InputError("a Kattis package needs a secret case, and examples are samples; add another shape");
  }
  const submissions = Object.entries(SUBMISSIONS).filter(([, shows]) => cases.some(shows));
  return [
    asset("problem.yaml"),
    asset("problem_statement/problem.en.tex", (text) =>
      text.replace("30\\,000", formatCount(maxLength).replaceAll(",", "\\,")),
    ),
    asset("input_validators/validate.py", (text) => text.replace("MAX_LENGTH = 30000", `MAX_LENGTH = ${maxLength}`)),
    ...submissions.map(([path]) => asset(`submissions/${path}`)),
    ...cases.flatMap((c) => pair(isSample(c) ? "data/sample" : "data/secret", c, "ans")),
  ];
}

/** The folder's name may hold only lower-case letters and digits, so it is not left to the user. */
export const kattis: PackageFormat = { folder: "balancedsegment", files };
