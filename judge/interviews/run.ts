import type { InputResult, InputsRun, RunError } from "../grading/run-inputs.js";
import type { Leased } from "../records/leases.js";
import type { TaskId } from "../tasks/catalogue.js";
import type { Code } from "./invite.js";

/** The statement's own. A run takes these unless it is given inputs. */
export const EXAMPLES: readonly string[] = ["())(())(", "(()()", "))(("];

export type { InputResult, RunError };

export type RunOutcome = InputsRun;

/** All that a worker is told: neither the seed nor the candidate's name. */
export interface RunJob extends Code {
  readonly id: string;
  readonly invite: string;
  readonly task?: TaskId;
  readonly inputs: readonly string[];
}

export interface Run extends RunJob, Leased {
  readonly at: string;
  /** True while its runner is busy or waking. */
  readonly waiting?: boolean;
  /** Present once the status is `done`. */
  readonly outcome?: RunOutcome;
}

export function isRight({ actual, expected, error }: InputResult): boolean {
  return error === undefined && actual === expected;
}

/** The line of a run's first error, if it has one. */
export function faultyLineOf({ error, results }: Partial<RunOutcome>): number | undefined {
  return (error ?? results?.find((result) => result.error)?.error)?.line;
}

/** The outcome of a run that the judge could not carry out. */
export function notRun(message: string): RunOutcome {
  return { error: { verdict: "judge_error", message }, results: [], notes: [] };
}
