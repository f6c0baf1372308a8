import { readAsset } from "../../installation/assets.js";
import { formatCount } from "../../text/quantities.js";
import type { PiecedCase, PiecedSuite } from "../generate.js";
import { CONSTRAINTS, HOW_POINTS_ARE_EARNED, type Subtask, subtasksOf } from "../subtasks.js";
import type { ManyFileFormat, SuiteFile } from "./format.js";
import { pair } from "./pair.js";
import { scoredSamples, subtaskValidator } from "./scored.js";

const DATA = "data";

const filesOf = ({ name }: PiecedCase, folder: string): string =>
  `in: ${folder}/${name}.in, out: ${folder}/${name}.out`;

/** DMOJ keeps a statement on its site and not in the problem's folder, so this is for pasting there. */
function statement({ settings, cases }: PiecedSuite, subtasks: readonly Subtask<PiecedCase>[]): string[] {
  const examples = cases.filter(({ shape, length }) => shape === "example" && length > 0);
  return [
    readAsset("suites/assets/subtasks/statement.md").replace("30,000", formatCount(settings.maxLength)),
    `\n## Scoring\n\n${HOW_POINTS_ARE_EARNED}\n\n| Subtask | Points | Constraints |\n| --- | --- | --- |\n`,
    ...subtasks.map(({ name, points }, i) => `| ${i + 1} | ${points} | ${CONSTRAINTS[name]} |\n`),
    ...examples.map(
      ({ input, expected }, i) =>
        `\n## Sample Input ${i + 1}\n\n    ${input}\n\n## Sample Output ${i + 1}\n\n    ${expected}\n`,
    ),
  ];
}

/** The examples count in their subtasks, since DMOJ stops at a failed case that is worth no points. */
function scoredFiles(suite: PiecedSuite): SuiteFile[] {
  const subtasks = subtasksOf(suite.cases);
  const batches = subtasks.flatMap(({ folder, points, cases }) => [
    `- points: ${points}\n  batched:\n`,
    ...cases.map((c) => `  - {${filesOf(c, `${DATA}/${folder}`)}}\n`),
  ]);
  return [
    { path: "init.yml", text: ["test_cases:\n", ...batches] },
    { path: "statement.md", text: statement(suite, subtasks) },
    subtaskValidator("validate.py", suite.settings),
    ...scoredSamples(suite.settings, subtasks),
    ...subtasks.flatMap(({ folder, cases }) => cases.flatMap((c) => pair(`${DATA}/${folder}`, c, "out"))),
  ];
}

export const dmoj: ManyFileFormat = {
  files(suite) {
    if (suite.settings.subtasks) return scoredFiles(suite);
    const entries = suite.cases.map((c) => `- {${filesOf(c, DATA)}, points: 1}\n`);
    return [
      { path: "init.yml", text: ["test_cases:\n", ...entries] },
      ...suite.cases.flatMap((c) => pair(DATA, c, "out")),
    ];
  },
};
