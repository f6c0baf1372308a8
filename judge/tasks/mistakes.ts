// The one catalogue of known mistakes. A report names the one that fits a solution's answers, an audit names those that
// a suite lets through, and a benchmark counts them. It is apart from the catalogue of tasks because it holds solutions,
// and a candidate's run can read all that the runner function bundles.

import type { Case } from "../cases/case.js";
import type { TaskId } from "./catalogue.js";
import { mistakes as length } from "./length/mistakes.js";
import { mistakes as segment } from "./segment/mistakes.js";
import type { Mistake } from "./task.js";

const OF_TASK: Readonly<Record<string, readonly Mistake[]>> = { length, segment } satisfies Partial<
  Record<TaskId, unknown>
>;

const OF_ANY_TASK: readonly Mistake[] = [
  {
    sentence: "It crashes on the empty string, and is right on every other short input.",
    fits: ({ input, expected, value }) => value === (input === "" ? null : expected),
  },
  {
    sentence: "It mishandles the empty string, and is right on every other short input.",
    fits: ({ input, expected, value }) => (input === "" ? value !== null && value !== expected : value === expected),
    failsOn: ({ input }) => input === "",
  },
];

export function knownMistakes(task: string): Mistake[] {
  return [...OF_ANY_TASK, ...(OF_TASK[task] ?? [])];
}

export type WrongSolution = Mistake & Required<Pick<Mistake, "failsOn">>;

/** The known mistakes that can be tried on a case. */
export function wrongSolutions(task: string): WrongSolution[] {
  return knownMistakes(task).filter((mistake): mistake is WrongSolution => mistake.failsOn !== undefined);
}

/** Those that pass every case. It is quickest with the shortest cases first. */
export function missedBy(cases: readonly Case[], task: string): WrongSolution[] {
  return wrongSolutions(task).filter(({ failsOn }) => !cases.some(failsOn));
}
