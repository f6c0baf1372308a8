// Runs a submission on chosen inputs, as a candidate does before submitting. It gives no verdict on the whole.

import { lbsl } from "../../core/linear.js";
import { messageOf } from "../errors/input-error.js";
import type { FaultCode } from "../failures/codes.js";
import type { Fault } from "../failures/fault.js";
import { DEFAULT_LIMITS } from "../rules/limits.js";
import type { Answer, Job, Runner } from "../runners/runner.js";
import type { Verdict } from "../schema/report.js";
import type { Submission } from "../schema/submission.js";
import type { Understood } from "./conventions/choose.js";
import { bestReading, type Findings } from "./readings.js";
import { verdictOfFault } from "./verdict.js";

export interface RunError {
  readonly verdict: Verdict;
  readonly code?: FaultCode;
  readonly message: string;
  readonly line?: number;
}

export interface InputResult {
  readonly input: string;
  readonly expected: number;
  /** Null if it ended with an error instead, or was not run. */
  readonly actual: Answer["value"] | null;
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

/** Once a run's calls have taken this many time limits, its other inputs are left out: others wait for its worker. */
const TIME_LIMITS_PER_RUN = 2;

function errorOf(fault: Fault): RunError {
  const { verdict, error } = verdictOfFault(fault);
  return { verdict, message: fault.message, ...error };
}

async function runEach(
  { program, takesEmpty, notes: conventions }: Understood,
  inputs: readonly string[],
  timeMs: number,
): Promise<Ran> {
  const results: InputResult[] = [];
  let firstFault: Fault | undefined;
  const notes = new Set([...program.info.notes, ...conventions]);
  let usedMs = 0;
  for (const input of inputs.filter((one) => takesEmpty || one !== "")) {
    if (usedMs >= TIME_LIMITS_PER_RUN * timeMs) {
      notes.add("The last inputs were not run, since the earlier ones took so long.");
      results.push({ input, expected: lbsl(input), actual: null, output: "" });
      continue;
    }
    const { answers, fault, output, notes: seen } = await program.run({ build: "timed", inputs: [input] });
    for (const note of seen) notes.add(note);
    if (fault?.onLoad) return { ...verdictOfFault(fault), fault, notes: [...notes] };
    firstFault ??= fault;
    usedMs += fault?.kind === "time" ? timeMs : (answers[0]?.ns ?? 0) / 1e6;
    const actual = answers[0]?.value ?? null;
    results.push({ input, expected: lbsl(input), actual, output, ...(fault && { error: errorOf(fault) }) });
  }
  const passed = results.filter(({ actual, expected }) => actual === expected).length;
  const { verdict = passed === results.length ? "accepted" : "wrong_answer", ...error } =
    results.find((one) => one.error)?.error ?? {};
  const groups = [{ name: "inputs", passed, total: results.length, runtimeMs: usedMs }];
  return { verdict, error: { message: "", ...error }, fault: firstFault, groups, results, notes: [...notes] };
}

/** It never rejects: a failure of the judge's own is an error with the verdict `judge_error`. */
export async function runInputs(
  { language, source, entry, limits }: Pick<Submission, "source" | "entry" | "limits"> & Pick<Job, "language">,
  runner: Runner,
  inputs: readonly string[],
): Promise<InputsRun> {
  const job = { language, source, entry, limits: { ...DEFAULT_LIMITS, ...limits } };
  const { timeMs } = job.limits;
  const reserved = runner.reserve?.();
  try {
    const ran: Ran = await bestReading(reserved ?? runner, job, (understood) => runEach(understood, inputs, timeMs));
    const { verdict, error, results, notes = [] } = ran;
    return results ? { results, notes } : { error: { verdict, message: "", ...error }, results: [], notes };
  } catch (error) {
    return { error: { verdict: "judge_error", message: messageOf(error) }, results: [], notes: [] };
  } finally {
    reserved?.release();
  }
}
