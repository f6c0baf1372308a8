interface Sample {
  /** Processor time. */
  readonly ms: number;
  readonly at: number;
}

/**
 * How long a process has worked: the lesser of time passed, which counts waiting for a busy processor,
 * and processor time, which counts a runtime's helper threads.
 */
export class WorkClock {
  readonly #now: () => number;
  #start: Sample;
  #lastRise: Sample;

  constructor(now: () => number = () => performance.now()) {
    this.#now = now;
    this.#start = { ms: 0, at: now() };
    this.#lastRise = this.#start;
  }

  /** Takes a reading of its processor time so far. With none, this is a plain clock. */
  see(ms: number): void {
    if (ms > this.#lastRise.ms) this.#lastRise = { ms, at: this.#now() };
  }

  restart(): void {
    this.#start = { ms: this.#lastRise.ms, at: this.#now() };
    this.#lastRise = this.#start;
  }

  /** It is taken to have been busy since its processor time was last seen to rise. */
  get ms(): number {
    const now = this.#now();
    return Math.min(now - this.#start.at, this.#lastRise.ms - this.#start.ms + now - this.#lastRise.at);
  }
}
