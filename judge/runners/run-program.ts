import { availableParallelism } from "node:os";
import { KEPT_OUTPUT_BYTES } from "../rules/limits.js";
import { runBare } from "./bare-program.js";
import type { Runnable } from "./build.js";
import { ProgramProcess } from "./program-process.js";
import type { RunResult } from "./runner.js";

/** One more than the cores, since each sandbox waits for a while as it starts. */
const BARE_AT_ONCE = Math.min(availableParallelism() + 1, 4);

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

  /** In order. With no harness, each case has a sandbox of its own, so under bubblewrap the next ones can run meanwhile. */
  async *#runEach(inputs: readonly string[], timeMs: number): AsyncGenerator<RunResult> {
    const { executable, placement } = this.#runnable;
    const atOnce = !executable.repeats && placement.sandbox.name === "bubblewrap" ? BARE_AT_ONCE : 1;
    const running: Promise<RunResult>[] = [];
    try {
      for (const input of inputs) {
        const run = this.#runOne(input, timeMs);
        // It rejects where it is awaited, in its turn.
        run.catch(() => {});
        if (running.push(run) === atOnce) yield await (running.shift() as Promise<RunResult>);
      }
      while (running.length > 0) yield await (running.shift() as Promise<RunResult>);
    } finally {
      await Promise.allSettled(running);
    }
  }

  async run(inputs: readonly string[], timeMs = this.#runnable.limits.timeMs): Promise<RunResult> {
    let all: RunResult = { answers: [], output: "", memoryBytes: 0, notes: [] };
    for await (const { answers, fault, output, memoryBytes, spentMs = 0, notes } of this.#runEach(inputs, timeMs)) {
      all = {
        answers: [...all.answers, ...answers],
        output: (all.output + output).slice(0, KEPT_OUTPUT_BYTES),
        memoryBytes: Math.max(all.memoryBytes, memoryBytes),
        spentMs: (all.spentMs ?? 0) + spentMs,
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
