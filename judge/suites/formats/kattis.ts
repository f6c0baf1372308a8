// A problem package in the "legacy" version of the format.

import { InputError } from "../../errors/input-error.js";
import { readAsset } from "../../installation/assets.js";
import { formatCount } from "../../text/quantities.js";
import type { PiecedCase, PiecedSuite } from "../generate.js";
import { CONSTRAINTS, HOW_POINTS_ARE_EARNED, subtasksOf } from "../subtasks.js";
import type { PackageFormat, SuiteFile } from "./format.js";
import { pair } from "./pair.js";
import { scoredSamples, subtaskValidator } from "./scored.js";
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

const isExample = ({ shape }: PiecedCase): boolean => shape === "example";

/** What differs between a package with subtasks and one without. */
interface Layout {
  /** Added to problem.yaml, and to the statement. */
  readonly settings: string;
  readonly scoring: string;
  readonly validator: SuiteFile;
  readonly submissions: readonly SuiteFile[];
  readonly groups: readonly SuiteFile[];
  folderOf(c: PiecedCase): string;
}

const VALIDATOR = "input_validators/validate.py";

function flatLayout({ settings: { maxLength, task }, cases }: PiecedSuite, own: string): Layout {
  if (cases.every(isExample)) {
    throw new InputError("a Kattis package needs a secret case, and examples are samples; add another shape");
  }
  return {
    settings: "",
    scoring: "",
    validator: asset("kattis", VALIDATOR, (text) => text.replace("MAX_LENGTH = 30000", `MAX_LENGTH = ${maxLength}`)),
    submissions: Object.entries(task === "segment" ? SEGMENT_SUBMISSIONS : SUBMISSIONS)
      .filter(([, shows]) => cases.some(shows))
      .map(([path]) => asset(own, `submissions/${path}`)),
    groups: [],
    folderOf: (c) => (isExample(c) ? "data/sample" : "data/secret"),
  };
}

const tex = (text: string): string => text.replace(/`(.+?)`/g, "\\texttt{$1}").replace(/(?<=\d),(?=\d)/g, "\\,");

function scoredLayout({ settings, cases }: PiecedSuite): Layout {
  // An example is a sample, unless its subtask has no other case.
  const subtasks = subtasksOf(cases).map((subtask) =>
    subtask.cases.every(isExample) ? subtask : { ...subtask, cases: subtask.cases.filter((c) => !isExample(c)) },
  );
  const folders = new Map(subtasks.flatMap(({ folder, cases }) => cases.map((c) => [c, `data/secret/${folder}`])));
  const group = (folder: string, lines: string[]): SuiteFile => ({
    path: `${folder}/testdata.yaml`,
    text: lines.map((line) => `${line}\n`),
  });
  const rows = subtasks.map(({ name, points }, i) => `${i + 1} & ${points} & ${tex(CONSTRAINTS[name])} \\\\ \\hline\n`);
  const table = `\\begin{tabular}{|l|l|p{11cm}|}\n\\hline\nSubtask & Points & Constraints \\\\ \\hline\n${rows.join("")}\\end{tabular}\n`;
  return {
    settings: "type: scoring\ngrading:\n  show_test_data_groups: true\n",
    scoring: `\n\\section*{Scoring}\n\n${tex(HOW_POINTS_ARE_EARNED)}\n\n\\noindent\n${table}`,
    validator: subtaskValidator(VALIDATOR, settings),
    submissions: scoredSamples(settings, subtasks),
    groups: [
      group("data", ["on_reject: continue", "range: 0 100", "grader_flags: ignore_sample"]),
      group("data/sample", ["on_reject: continue", "accept_score: 0", "range: 0 0", "grader_flags: first_error"]),
      group("data/secret", ["on_reject: continue", "range: 0 100", "grader_flags: first_error accept_if_any_accepted"]),
      ...subtasks.map(({ folder, flag, points }) =>
        group(`data/secret/${folder}`, [
          "on_reject: break",
          `accept_score: ${points}`,
          `range: 0 ${points}`,
          "grader_flags: min",
          `input_validator_flags: ${flag}`,
        ]),
      ),
    ],
    folderOf: (c) => folders.get(c) ?? "data/sample",
  };
}

function files(suite: PiecedSuite): SuiteFile[] {
  const { maxLength, task, subtasks } = suite.settings;
  const isSegment = task === "segment";
  const own = isSegment ? "segment/kattis" : "kattis";
  const layout = subtasks ? scoredLayout(suite) : flatLayout(suite, own);
  return [
    asset(own, "problem.yaml", (text) => text + layout.settings),
    asset(
      own,
      "problem_statement/problem.en.tex",
      (text) => text.replace("30\\,000", tex(formatCount(maxLength))) + layout.scoring,
    ),
    layout.validator,
    ...(isSegment ? [asset(own, "output_validators/any_longest/validate.py")] : []),
    ...layout.submissions,
    ...layout.groups,
    ...suite.cases.flatMap((c) => pair(layout.folderOf(c), c, "ans", isSegment ? firstLongest(c) : undefined)),
  ];
}

/** The folder's name may hold only lower-case letters and digits, so it is not left to the user. */
export const kattis: PackageFormat = { folder: "balancedsegment", files };
