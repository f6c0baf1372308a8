import { PROCESSOR_TICK_MS } from "../rules/limits.js";

/** Looks come ten times as often. The rest of a longer gap is time in which the judge itself did not run. */
const LONGEST_GAP_MS = 100;
/** A process is given up on when it has been held up for this long, and this many times as long as it was not. */
const PATIENCE_MS = 60_000;
const PATIENCE_FACTOR = 20;

export interface Activity {
  /** So far, on all its threads. */
  readonly processorMs: number;
  /** Whether it wants to run, and waits for a processor or a disk. */
  isHeldUp(): boolean;
}

/**
 * The time that counts toward a limit: what a process spent running, or asleep by its own choice. A pause of the
 * judge and a wait for a busy machine do not count. Threads that crowd each other out do, since one of them runs.
 */
export class LimitClock {
  readonly #now: () => number;
  #lastLook: number;
  #processorMs = 0;
  #watchedMs = 0;
  /** Processor time comes in ticks, so a look may see more of it than has passed. The next one makes up for that. */
  #owedMs = 0;
  ms = 0;

  constructor(now: () => number = () => performance.now()) {
    this.#now = now;
    this.#lastLook = now();
  }

  /** Leaves out the time since the last look. */
  resume(): void {
    this.#lastLook = this.#now();
  }

  see({ processorMs, isHeldUp }: Activity): void {
    const now = this.#now();
    const gap = Math.min(now - this.#lastLook, LONGEST_GAP_MS);
    const ran = this.#owedMs + Math.max(0, processorMs - this.#processorMs);
    this.#lastLook = now;
    this.#processorMs = Math.max(this.#processorMs, processorMs);
    this.#watchedMs += gap;
    this.#owedMs = Math.min(Math.max(0, ran - gap), PROCESSOR_TICK_MS);
    if (ran > 0) this.ms += Math.min(ran, gap);
    else if (!isHeldUp()) this.ms += gap;
  }

  /** Whether it gets so little of the machine that waiting for its limit is hopeless. */
  get isStarved(): boolean {
    return this.#watchedMs - this.ms > PATIENCE_MS + PATIENCE_FACTOR * this.ms;
  }
}
