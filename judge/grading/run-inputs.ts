// Runs a submission on chosen inputs, as a candidate does before submitting. It gives no verdict on the whole.

import { lbsSpan } from "../../core/span.js";
import { messageOf } from "../errors/input-error.js";
import type { FaultCode } from "../failures/codes.js";
import type { Fault } from "../failures/fault.js";
import { DEFAULT_LIMITS } from "../rules/limits.js";
import type { Answer, Job, Runner } from "../runners/runner.js";
import type { Verdict } from "../schema/report.js";
import type { Submission } from "../schema/submission.js";
import type { Understood } from "./formats/understand.js";
import { bestReading, type Findings } from "./readings.js";
import { withRunBudget } from "./run-budget.js";
import { verdictOfFault } from "./verdict.js";

export interface RunError {
  readonly verdict: Verdict;
  readonly code?: FaultCode;
  readonly message: string;
  readonly line?: number;
}

export interface InputResult {
  readonly input: string;
  /** The length of the longest balanced segment. */
  readonly expected: number;
  /** The length that its answer stands for, or else the answer as text. Null if it ended with an error, or was not run. */
  readonly actual: Answer["value"] | null;
  /** A right answer and its own, for a reader, where the task asks for more than a length. */
  readonly shown?: { readonly expected: string; readonly actual?: string };
  readonly output: string;
  readonly error?: RunError;
}

export interface InputsRun {
  /** Why nothing could be run. */
  readonly error?: RunError;
  readonly results: readonly InputResult[];
  readonly notes: readonly string[];
}

/** With the verdict that these inputs alone would give, by which a reading is chosen. */
type Ran = Findings & Partial<Pick<InputsRun, "results">>;

function errorOf(fault: Fault): RunError {
  const { verdict, error } = verdictOfFault(fault);
  return { verdict, message: fault.message, ...error };
}

async function runEach(
  { program, task, takesEmpty, notes: ofFormat }: Understood,
  inputs: readonly string[],
): Promise<Ran> {
  const results: InputResult[] = [];
  let firstFault: Fault | undefined;
  const notes = new Set([...program.info.notes, ...ofFormat]);
  for (const input of inputs.filter((one) => takesEmpty || one !== "")) {
    const { answers, fault, output, notes: seen } = await program.run({ build: "timed", inputs: [input] });
    for (const note of seen) notes.add(note);
    if (fault?.onLoad) return { ...verdictOfFault(fault), fault, notes: [...notes] };
    const span = lbsSpan(input);
    const { value = null, given } = answers[0] ?? {};
    const shown = task.returns !== "integer" && { shown: { expected: task.show(input, span), actual: given?.shown } };
    const wasLeftOut = fault?.code === "run_out_of_time" && results.length > 0;
    if (wasLeftOut) notes.add("The last inputs were not run, since the earlier ones took so long.");
    else firstFault ??= fault;
    const error = fault && !wasLeftOut && { error: errorOf(fault) };
    results.push({ input, expected: span.length, actual: value, ...shown, output, ...error });
  }
  const passed = results.filter(({ actual, expected }) => actual === expected).length;
  const { verdict = passed === results.length ? "accepted" : "wrong_answer", ...error } =
    results.find((one) => one.error)?.error ?? {};
  const score = { points: Math.floor((100 * passed) / Math.max(1, results.length)), parts: [] };
  return { verdict, error: { message: "", ...error }, fault: firstFault, score, results, notes: [...notes] };
}

/** It never rejects: a failure of the judge's own is an error with the verdict `judge_error`. */
export async function runInputs(
  {
    language,
    source,
    entry,
    task,
    ...job
  }: Pick<Submission, "source" | "entry" | "task" | "limits"> & Pick<Job, "language">,
  runner: Runner,
  inputs: readonly string[],
): Promise<InputsRun> {
  const limits = { ...DEFAULT_LIMITS, ...job.limits };
  const reserved = runner.reserve?.();
  try {
    const reader = { source, entry, task, limits, examine: (understood: Understood) => runEach(understood, inputs) };
    const ran: Ran = await bestReading(withRunBudget(reserved ?? runner, limits), language, reader);
    const { verdict, error, results, notes = [] } = ran;
    return results ? { results, notes } : { error: { verdict, message: "", ...error }, results: [], notes };
  } catch (error) {
    return { error: { verdict: "judge_error", message: messageOf(error) }, results: [], notes: [] };
  } finally {
    reserved?.release();
  }
}
