// Which result counts, where a file has several readings or several solutions.
import { compareRanks, type Rankable } from "../ranks/rank.js";
import { NO_POINTS } from "../ranks/score.js";
import { isNeverWrong } from "../rules/verdicts.js";
import type { Alternative } from "../schema/report.js";
import { verdictOf } from "./outcome.js";
import type { Found, Tried } from "./search.js";

function resultOf({ outcome }: Tried<unknown>): Rankable {
  return outcome.kind === "tested" ? outcome : { verdict: verdictOf(outcome), score: NO_POINTS };
}

/** The first of those that rank highest. */
function best<T extends Tried<unknown>>(all: readonly T[]): T {
  return all.reduce((first, next) => (compareRanks(resultOf(next), resultOf(first)) < 0 ? next : first));
}

function chooseReading<Results>(readings: readonly Tried<Results>[]): Tried<Results> {
  // Of two that are right and equally slow, the later has had its repairs.
  return best([...readings.filter((one) => isNeverWrong(resultOf(one))).reverse(), ...readings]);
}

export interface Chosen<Results> extends Tried<Results> {
  /** Every solution that was graded, if the file has several. */
  readonly alternatives?: readonly Alternative[];
  /** On the choice and on the reading, and then the outcome's own. */
  readonly notes: readonly string[];
}

/** The reading that a file's report is of. */
export function chooseSolution<Results>({ solutions, untried }: Found<Results>): Chosen<Results> {
  const graded = solutions.map(({ solution, readings }) => ({ solution, ...chooseReading(readings) }));
  const top = best(graded);
  const stands = isNeverWrong(resultOf(top)) || (top.outcome.kind === "tested" && top.outcome.answersOtherTask);
  // One that could not be graded may be right, so it stands before any that was rejected outright.
  const { solution, reading, outcome } = stands
    ? top
    : (graded.find((one) => verdictOf(one.outcome) === "judge_error") ?? top);
  const notes = [...new Set([...reading.notes, ...outcome.setup.notes])];
  if (solution === undefined) return { reading, outcome, notes };

  const alternatives = graded.flatMap((one) =>
    one.solution ? { ...one.solution, verdict: verdictOf(one.outcome) } : [],
  );
  const which = `Of its ${graded.length + untried} solutions, this is the report of ${solution.entry} on line ${solution.line}.`;
  const rest = untried > 0 ? ` The last ${untried} were not graded: --entry NAME@LINE grades one.` : "";
  return { reading, outcome, alternatives, notes: [which + rest, ...notes] };
}
