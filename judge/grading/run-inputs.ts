// Runs a submission on chosen inputs, as a candidate does before submitting. It gives no verdict on the whole.

import { lbsSpan } from "../../core/span.js";
import { messageOf } from "../errors/input-error.js";
import type { FaultCode } from "../failures/codes.js";
import type { Fault } from "../failures/fault.js";
import { DEFAULT_LIMITS } from "../rules/limits.js";
import type { Answer, Job, Opened, Runner } from "../runners/runner.js";
import type { Verdict } from "../schema/report.js";
import type { Submission } from "../schema/submission.js";
import { taskOf } from "../tasks/catalogue.js";
import type { Task } from "../tasks/task.js";
import { chooseSolution } from "./choose.js";
import { understand } from "./formats/understand.js";
import { ReadingOpener, setupOf } from "./open-reading.js";
import { errorOf, type Judged, stopped, symptomOf, verdictOfFault } from "./outcome.js";
import { withRunBudget } from "./run-budget.js";
import { searchReadings } from "./search.js";

/** A fault as the API gives it. */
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

const runErrorOf = (fault: Fault): RunError => ({ verdict: verdictOfFault(fault), ...errorOf(fault) });

/** The outcome has the verdict that these inputs alone would give, by which a reading is chosen. */
async function runEach(
  opened: Opened,
  source: string,
  task: Task,
  inputs: readonly string[],
): Promise<Judged<InputResult[]>> {
  if (opened.status === "failed") return stopped(opened.setup, opened.fault);
  const understood = await understand(opened.program, source, task);
  if ("kind" in understood) return stopped(setupOf(opened), understood);

  const { program, takesEmpty, notes: ofFormat } = understood;
  const results: InputResult[] = [];
  let firstFault: Fault | undefined;
  const notes = new Set([...program.info.notes, ...ofFormat]);
  for (const input of inputs.filter((one) => takesEmpty || one !== "")) {
    const { answers, fault, output, notes: seen } = await program.run({ build: "timed", inputs: [input] });
    for (const note of seen) notes.add(note);
    if (fault?.onLoad) return stopped({ ...program.info, notes: [...notes] }, fault);
    const span = lbsSpan(input);
    const { value = null, given } = answers[0] ?? {};
    const shown = task.returns !== "integer" && { shown: { expected: task.show(input, span), actual: given?.shown } };
    const wasLeftOut = fault?.code === "run_out_of_time" && results.length > 0;
    if (wasLeftOut) notes.add("The last inputs were not run, since the earlier ones took so long.");
    else firstFault ??= fault;
    const error = fault && !wasLeftOut && { error: runErrorOf(fault) };
    results.push({ input, expected: span.length, actual: value, ...shown, output, ...error });
  }
  const passed = results.filter(({ actual, expected }) => actual === expected).length;
  const isRight = passed === results.length;
  return {
    kind: "tested",
    setup: { ...program.info, notes: [...notes] },
    entry: program.info.entry,
    verdict: firstFault ? verdictOfFault(firstFault) : isRight ? "accepted" : "wrong_answer",
    score: { points: Math.floor((100 * passed) / Math.max(1, results.length)), parts: [] },
    fault: firstFault,
    symptom: isRight ? undefined : symptomOf(firstFault),
    answersOtherTask: false,
    output: "",
    results,
  };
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
  const opener = new ReadingOpener(withRunBudget(reserved ?? runner, limits), limits);
  try {
    const search = searchReadings<InputResult[]>(language, { source, entry, task });
    let step = await search.next();
    while (!step.done) {
      const { reading } = step.value;
      step = await search.next(await runEach(await opener.open(reading), reading.source, taskOf({ task }), inputs));
    }
    const { outcome, notes } = chooseSolution(step.value, true);
    return outcome.kind === "tested"
      ? { results: outcome.results, notes }
      : { error: runErrorOf(outcome.fault), results: [], notes };
  } catch (error) {
    return { error: { verdict: "judge_error", message: messageOf(error) }, results: [], notes: [] };
  } finally {
    await opener.close().finally(() => reserved?.release());
  }
}
