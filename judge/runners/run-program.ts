import { KEPT_OUTPUT_BYTES } from "../rules/limits.js";
import { runBare } from "./bare-program.js";
import type { Runnable } from "./build.js";
import { ProgramProcess } from "./program-process.js";
import type { RunResult } from "./runner.js";

/** Runs a submission that reads its input and prints its answer. No case sees anything of another. */
export class ProgramRuns {
  /** It replaces its own processes. */
  readonly spent = false;

  readonly #runnable: Runnable;
  #process: ProgramProcess | undefined;

  constructor(runnable: Runnable) {
    this.#runnable = runnable;
    if (runnable.executable.repeats) this.#process = new ProgramProcess(runnable);
  }

  async #runOne(input: string, timeMs: number): Promise<RunResult> {
    if (!this.#runnable.executable.repeats) return runBare(this.#runnable, input, timeMs);
    this.#process ??= new ProgramProcess(this.#runnable);
    const process = this.#process;
    const isUsed = process.hasStarted;
    const result = await process.run(input, timeMs);
    if (!process.isReusable) await this.close();
    // The garbage of earlier cases is not this one's.
    return isUsed && result.fault?.kind === "memory" ? this.#runOne(input, timeMs) : result;
  }

  async run(inputs: readonly string[], timeMs = this.#runnable.limits.timeMs): Promise<RunResult> {
    let all: RunResult = { answers: [], output: "", memoryBytes: 0, notes: [] };
    for (const input of inputs) {
      const { answers, fault, output, memoryBytes, notes } = await this.#runOne(input, timeMs);
      all = {
        answers: [...all.answers, ...answers],
        output: (all.output + output).slice(0, KEPT_OUTPUT_BYTES),
        memoryBytes: Math.max(all.memoryBytes, memoryBytes),
        notes,
      };
      if (fault !== undefined) return { ...all, fault };
    }
    return all;
  }

  async close(): Promise<void> {
    const process = this.#process;
    this.#process = undefined;
    await process?.close();
  }
}
