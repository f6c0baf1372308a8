// What examining one reading of a file came to. The search and the choice know no more than this.
import type { Fault } from "../failures/fault.js";
import type { Symptom } from "../languages/repair.js";
import type { Setup } from "../runners/runner.js";
import type { Report, Score, Space, Verdict } from "../schema/report.js";

/** It could not be built, or the judge could not tell how to run it. */
export interface Stopped {
  readonly kind: "stopped";
  readonly setup: Setup;
  readonly entry?: string;
  readonly fault: Fault;
}

/** It is right on the short cases, and prints so much that long inputs would time its printing and not its work. */
export interface PrintsInLoop {
  readonly kind: "prints_in_loop";
  readonly output: string;
}

/** It was given cases. `Results` are a grading's, or those of a candidate's own run. */
export interface Tested<Results> {
  readonly kind: "tested";
  readonly setup: Setup;
  readonly entry: string;
  readonly verdict: Verdict;
  readonly score: Score;
  readonly space?: Space;
  /** The one behind the verdict, if any. */
  readonly fault?: Fault;
  /** What another reading might do better, if anything. */
  readonly symptom?: Symptom;
  /** It gives the right answer to another task, so what was called is surely the solution. */
  readonly answersOtherTask: boolean;
  /** The start of what it printed. */
  readonly output: string;
  readonly results: Results;
}

/** An outcome that has a verdict. */
export type Judged<Results> = Stopped | Tested<Results>;
export type Outcome<Results> = Judged<Results> | PrintsInLoop;

export const stopped = (setup: Setup, fault: Fault, entry?: string): Stopped => ({
  kind: "stopped",
  setup,
  entry,
  fault,
});

const VERDICTS: Readonly<Record<Fault["kind"], Verdict>> = {
  compile: "compile_error",
  crash: "runtime_error",
  time: "time_limit_exceeded",
  memory: "memory_limit_exceeded",
  output: "output_limit_exceeded",
  not_gradable: "judge_error",
};

export const verdictOfFault = ({ kind }: Fault): Verdict => VERDICTS[kind];

export function verdictOf(outcome: Judged<unknown>): Verdict {
  return outcome.kind === "tested" ? outcome.verdict : verdictOfFault(outcome.fault);
}

/** A fault as a report gives it. */
export function errorOf({ code, kind, message, line, onLoad }: Fault): NonNullable<Report["error"]> {
  const when = onLoad && kind !== "compile" && kind !== "not_gradable" ? ", while the file was loading" : "";
  return { code, message: message + when, ...(line === undefined ? {} : { line }) };
}

/** No fault means a wrong answer. */
export function symptomOf(fault: Fault | undefined): Symptom {
  if (fault === undefined) return { kind: "wrong", detail: "" };
  const { kind } = fault;
  return { ...fault, kind: kind === "time" || kind === "memory" || kind === "output" ? "slow" : kind };
}
