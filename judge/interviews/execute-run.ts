import { runInputs } from "../grading/run-inputs.js";
import type { Runner } from "../runners/runner.js";
import { clipped } from "../text/printable.js";
import { KEPT_RUN_OUTPUT_LENGTH } from "./limits.js";
import type { RunJob, RunOutcome } from "./run.js";

/** Builds a run's code once, and gives it each input. */
export async function executeRun({ language, source, task, inputs }: RunJob, runner: Runner): Promise<RunOutcome> {
  const { results, ...outcome } = await runInputs({ language, source, task }, runner, inputs);
  return {
    ...outcome,
    results: results.map((one) => ({ ...one, output: clipped(one.output, KEPT_RUN_OUTPUT_LENGTH) })),
  };
}
