import { faultOf } from "../failures/fault.js";
import { KB, KEPT_MESSAGE_LENGTH, KEPT_OUTPUT_BYTES, type Limits, SCRATCH_BYTES } from "../rules/limits.js";
import { type Exit, Supervised } from "../sandbox/supervised.js";
import { clipped } from "../text/printable.js";
import type { Runnable } from "./build.js";
import { createExcerpt } from "./excerpt.js";
import { crashIn, faultOfBreach, faultOfExit, faultOfFrame, located } from "./faults.js";
import { createFrameReader, type Frame } from "./frames.js";
import type { Answer, Fault, RunResult } from "./runner.js";

/** Enough for the longest stack trace that a runtime prints. */
const STDERR_TAIL_BYTES = 128 * KB;
const MAX_NOTES = 3;

export interface Listener {
  /** Those that are neither faults nor notes. */
  frame(frame: Frame): void;
  stdout?(bytes: Buffer): void;
  withinLimits?(): void;
}

/** One process of a submission: what it prints, what its harness says, and why it ended. */
export class Execution {
  readonly process: Supervised;
  readonly ended: Promise<Exit>;
  readonly nonce: string;

  readonly #runnable: Runnable;
  readonly #output = createExcerpt("start", KEPT_OUTPUT_BYTES);
  readonly #stderr = createExcerpt("end", STDERR_TAIL_BYTES);
  #notes: string[] = [];
  #printedBytes = 0;
  #observedMs = 0;
  #reported: Fault | undefined;

  constructor(runnable: Runnable, listener: Listener) {
    this.#runnable = runnable;
    const { placement, recipe, executable, codeFolder, limits } = runnable;
    const frames = createFrameReader(
      (frame) => this.#onFrame(frame, listener),
      (bytes) => {
        this.#onPrinted(bytes);
        listener.stdout?.(bytes);
      },
    );
    this.nonce = frames.nonce;
    const reads = [...placement.toolchain.reads, ...recipe.reads];
    const command = {
      argv: executable.argv(codeFolder),
      env: { ONLINE_JUDGE: "true", ...executable.env },
      reads,
      codeFolder,
      scratchBytes: SCRATCH_BYTES,
    };
    this.process = new Supervised(placement.sandbox, command, limits.memoryBytes + executable.overheadBytes, {
      stdout: frames.read,
      stderr: (bytes) => {
        this.#stderr.add(bytes);
        this.#onPrinted(bytes);
      },
      withinLimits: listener.withinLimits,
    });
    this.ended = this.process.exit.finally(frames.end);
  }

  /** Tells the harness its nonce and its job. */
  greet(): void {
    const { job } = this.#runnable.executable;
    this.process.write(`${this.nonce}\n${job === undefined ? "" : `${JSON.stringify(job)}\n`}`);
  }

  #onPrinted(bytes: Buffer): void {
    this.#output.add(bytes);
    this.#printedBytes += bytes.length;
    if (this.#printedBytes > this.#runnable.limits.outputBytes) this.process.kill("output");
  }

  #onFrame(frame: Frame, listener: Listener): void {
    if (this.#reported !== undefined || this.process.breach === "output") return;
    this.#reported = faultOfFrame(frame);
    if (this.#reported !== undefined) {
      // A limit that it met may be why it failed: a fork or a write that was refused, say.
      this.process.measure();
      this.process.kill();
    } else if (frame.tag !== "N") {
      this.#printedBytes = 0;
      listener.frame(frame);
    } else if (this.#notes.length < MAX_NOTES) {
      const fault = faultOf("exception", located(frame.payload));
      const { line = "?" } = this.#runnable.recipe.review?.(fault) ?? fault;
      this.#notes.push(`Top-level code failed on line ${line} and was passed over: ${clipped(fault.message, 200)}`);
    }
  }

  /** The cause of its end, if any is known beyond the exit code. */
  cause(exit: Exit, limits: Limits): Fault | undefined {
    const { recipe, codeFolder } = this.#runnable;
    if (exit.breach !== undefined) return faultOfBreach(exit.breach, limits);
    const explained = this.#reported ?? (exit.code === 0 ? undefined : crashIn(this.#stderr.take(), recipe));
    if (explained === undefined) return exit.signal === undefined ? undefined : faultOfExit(exit);
    const fault = faultOf(explained.code, { ...explained, detail: explained.detail.replaceAll(`${codeFolder}/`, "") });
    return recipe.review?.(fault) ?? fault;
  }

  /** What one run of a program came to. */
  programResult(exit: Exit, limits: Limits, ran: Pick<Answer, "ns" | "usage" | "printed">): RunResult {
    const fault = this.cause(exit, limits);
    const answer = { value: "", exitCode: exit.code ?? 1, ...ran };
    return { answers: fault ? [] : [answer], fault, ...this.observations() };
  }

  /** What was seen since this was last asked. */
  observations(): Pick<RunResult, "output" | "memoryBytes" | "spentMs" | "notes"> {
    const spentMs = this.process.usedMs - this.#observedMs;
    this.#observedMs = this.process.usedMs;
    const notes = this.#notes;
    this.#notes = [];
    return {
      output: this.#output.take().replaceAll(`${this.#runnable.codeFolder}/`, ""),
      memoryBytes: this.process.peakBytes,
      spentMs,
      notes,
    };
  }

  /** For a process that ended before any of the submission's code ran: the judge's failure. */
  startError(exit: Exit): Error {
    const cause =
      this.#stderr.take().trim() || (exit.breach ? `it met the ${exit.breach} limit` : faultOfExit(exit).message);
    return new Error(
      `${this.#runnable.placement.toolchain.name} did not start: ${clipped(cause, KEPT_MESSAGE_LENGTH)}`,
    );
  }
}
