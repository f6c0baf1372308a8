// Which result counts: among the readings of a solution, the solutions in a file, a person's files, and the versions of an interview.
import type { FaultCode } from "../failures/codes.js";
import { faultOf } from "../failures/fault.js";
import { compareRanks, type Rankable } from "../ranks/rank.js";
import { NO_POINTS, pointsOf } from "../ranks/score.js";
import { isNeverWrong } from "../rules/verdicts.js";
import type { Alternative } from "../schema/report.js";
import { stopped, verdictOf } from "./outcome.js";
import type { Found, Tried } from "./search.js";

/** A report, or as much of one as the choice needs. */
export type Result = Rankable & { readonly error?: { readonly code?: FaultCode } };

/** The first of those that rank highest. */
function best<T>(all: readonly T[], resultOf: (one: T) => Result): T {
  return all.reduce((first, next) => (compareRanks(resultOf(next), resultOf(first)) < 0 ? next : first));
}

/** Whether `other` has no verdict, and might have done better than `top` if it had. */
function mightOutdo(other: Result, top: Result): boolean {
  // Where the judge sees no function at all, it is no rival to a solution that has earned something.
  const isScrap = other.error?.code === "nothing_to_call" && (pointsOf(top) ?? 0) > 0;
  return other.verdict === "judge_error" && top.verdict !== "accepted" && !isScrap;
}

/**
 * The one rule: the best result counts, and a rejection stands only if everything that might have done better was
 * graded. Otherwise the choice is the first that was not, so that there is no verdict.
 */
export function choose<T>(all: readonly T[], resultOf: (one: T) => Result): T {
  const top = best(all, resultOf);
  return all.find((one) => mightOutdo(resultOf(one), resultOf(top))) ?? top;
}

function resultOf({ outcome }: Tried<unknown>): Result {
  return outcome.kind === "tested"
    ? { ...outcome, error: outcome.fault }
    : { verdict: verdictOf(outcome), score: NO_POINTS, error: outcome.fault };
}

function chooseReading<Results>(readings: readonly Tried<Results>[]): Tried<Results> {
  // The readings are ways to run the same code. One that turned out to be no way to run it is no rival to the rest.
  const isRival = (one: Tried<Results>): boolean =>
    verdictOf(one.outcome) !== "judge_error" || one.outcome.fault?.code === "grading_out_of_time";
  const rivals = readings.some(isRival) ? readings.filter(isRival) : readings;
  // Of two that are right and equally slow, the later has had its repairs.
  return choose([...rivals.filter((one) => isNeverWrong(resultOf(one))).reverse(), ...rivals], resultOf);
}

export interface Chosen<Results> extends Tried<Results> {
  /** Every solution that was graded, if the file has several. */
  readonly alternatives?: readonly Alternative[];
  /** On the choice and on the reading, and then the outcome's own. */
  readonly notes: readonly string[];
}

/** The reading that a file's report is of. A candidate's own run is no verdict, so with `isRun` the best always counts. */
export function chooseSolution<Results>({ solutions, untried }: Found<Results>, isRun = false): Chosen<Results> {
  const graded = solutions.map(({ solution, readings }) => ({ solution, ...chooseReading(readings) }));
  const top = best(graded, resultOf);
  // What rightly answers another task is surely the solution, and the other functions are its helpers.
  const isSure = isRun || (top.outcome.kind === "tested" && top.outcome.answersOtherTask);
  const { solution, reading, outcome } = isSure ? top : choose(graded, resultOf);
  const notes = [...new Set([...reading.notes, ...outcome.setup.notes])];
  if (solution === undefined) return { reading, outcome, notes };

  const alternatives = graded.flatMap((one) =>
    one.solution ? { ...one.solution, verdict: verdictOf(one.outcome) } : [],
  );
  const which = `Of its ${graded.length + untried} solutions, this is the report of ${solution.entry} on line ${solution.line}.`;
  const rest =
    untried > 0 ? ` The last ${untried} were not graded. To grade one, give NAME@LINE as the function to call.` : "";
  const chosen = { reading, outcome, alternatives, notes: [which + rest, ...notes] };
  if (isSure || untried === 0 || ["accepted", "judge_error"].includes(verdictOf(outcome))) return chosen;
  return {
    ...chosen,
    outcome: stopped(outcome.setup, faultOf("too_many_solutions", { subject: String(graded.length) })),
  };
}
