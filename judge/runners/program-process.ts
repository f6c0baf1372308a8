import { LOAD_TIME_MS, START_TIME_MS } from "../rules/limits.js";
import type { Exit } from "../sandbox/supervised.js";
import type { Usage } from "../sandbox/usage.js";
import type { Runnable } from "./build.js";
import { createBothEnds } from "./excerpt.js";
import { Execution } from "./execution.js";
import type { Frame } from "./frames.js";
import { PRINTED_END_BYTES, type RunResult } from "./runner.js";

/** A harness that runs a program on one input after another, each time from fresh state. */
export class ProgramProcess {
  /** Whether the next case would start as the first did. */
  isReusable = true;
  hasStarted = false;

  readonly #runnable: Runnable;
  readonly #execution: Execution;
  #stdout = createBothEnds(PRINTED_END_BYTES);
  /** What its sandbox held before any case. */
  #footprint: string | undefined;
  #ns: number | undefined;
  /** The host's own count of this case's processor time. It is read at each look, since it goes with the process. */
  #usage: (() => Usage) | undefined;
  #ranMs = 0;
  #awaited: { tag: string; resolve(): void } | undefined;

  constructor(runnable: Runnable) {
    this.#runnable = runnable;
    this.#execution = new Execution(runnable, {
      frame: (frame) => this.#onFrame(frame),
      stdout: (bytes) => this.#stdout.add(bytes),
      withinLimits: () => {
        this.#ranMs = Math.max(this.#ranMs, this.#usage?.().ranMs ?? 0);
      },
    });
  }

  #onFrame({ tag, payload }: Frame): void {
    if (tag === "S" && !this.hasStarted) {
      this.hasStarted = true;
      this.#execution.process.allow(this.#runnable.limits.timeMs + LOAD_TIME_MS);
    }
    if (tag === "T" && /^\d{1,15}$/.test(payload)) this.#ns = Number(payload);
    if (tag === this.#awaited?.tag) this.#awaited.resolve();
  }

  /** Waits for a reply, and gives the end of the process if that came first. */
  async #until(tag: string): Promise<Exit | undefined> {
    const { process, ended } = this.#execution;
    const replied = new Promise<undefined>((resolve) => {
      this.#awaited = { tag, resolve: () => resolve(undefined) };
    });
    const exit = await Promise.race([replied, ended]);
    process.allow(Number.POSITIVE_INFINITY);
    process.measure();
    return exit ?? (process.breach === undefined ? undefined : ended);
  }

  async #start(): Promise<Exit | undefined> {
    const execution = this.#execution;
    execution.process.allow(START_TIME_MS);
    execution.greet();
    const exit = await this.#until("R");
    if (exit !== undefined && !this.hasStarted) throw execution.startError(exit);
    this.#footprint = execution.process.footprint;
    return exit;
  }

  async run(input: string, timeMs: number): Promise<RunResult> {
    const { process } = this.#execution;
    this.isReusable = false;
    this.#ns = undefined;
    this.#stdout = createBothEnds(PRINTED_END_BYTES + input.length);
    this.#ranMs = 0;
    let exit = this.hasStarted ? undefined : await this.#start();
    if (exit === undefined) {
      process.allow(timeMs);
      process.clock.restart();
      this.#usage = process.countUsage();
      process.write(`${input.replaceAll("\n", "\v")}\n`);
      exit = await this.#until("X");
      this.#usage = undefined;
    }
    // A file or a process that this case left behind goes with the sandbox.
    this.isReusable = exit === undefined && process.footprint === this.#footprint;
    const ns = this.#ns ?? Math.round(process.clock.ms * 1e6);
    const limits = { ...this.#runnable.limits, timeMs };
    // Its own time is processor time too, so there is no waiting to take off.
    const ran = { ns, usage: { ranMs: this.#ranMs, waitedMs: 0 }, printed: this.#stdout.take() };
    return this.#execution.programResult(exit ?? { code: 0 }, limits, ran);
  }

  async close(): Promise<void> {
    this.#execution.process.kill();
    // If it was starved, the request that was waiting has said so.
    await this.#execution.ended.catch(() => {});
  }
}
