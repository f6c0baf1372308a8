import type { ShapeName } from "../../cases/shapes.js";
import { median } from "../median.js";
import { BURST_MS, checkedLap } from "./clocks.js";
import { LONG_CALL_MS, type Timing } from "./rule.js";
import { Interrupted, type Lap, LEAST_MS, type Stopwatch } from "./stopwatch.js";

/** Under this share of a program's start, what is left of a time is noise. */
const START_NOISE = 0.5;

/** What the curves of one submission share. */
export interface Bench {
  readonly stopwatch: Stopwatch;
  /** The longest input that is timed for a verdict. */
  readonly top: number;
  /** Calls on next to no input. A function has none: its time starts at its call. */
  readonly starts: readonly Lap[];
  /** What is left of the time for measuring, by the calls' own times, so that a busy machine does not use it up. */
  budgetMs: number;
}

export class OutOfBudget extends Error {}

function msOf({ stopwatch }: Bench, { ms, hostMs = ms }: Lap): number {
  return Math.max(LEAST_MS, ms, stopwatch.distrusts ? hostMs : 0);
}

/** What a call costs before it does any work. */
export function startMs(bench: Bench): number {
  return median(bench.starts.map((lap) => msOf(bench, lap)));
}

/** What the host may see of each run of a program beyond its own time: making fresh state, and compiling it anew. */
export function overheadMs({ starts }: Bench): number {
  return starts.length === 0 ? 0 : BURST_MS / 2 + 2 * Math.min(BURST_MS, ...starts.map(({ hostMs = 0 }) => hostMs));
}

/** By how much a time may be wrong, either way, once the start is taken off. */
export function noiseMs(bench: Bench): number {
  return START_NOISE * startMs(bench);
}

/** A time less the start. Noise is taken at the most that it could be, which only flattens a climb. */
export function workMs(bench: Bench, ms: number): number {
  return Math.max(ms - startMs(bench), noiseMs(bench));
}

/** One shape's time against size, as far as it has been measured. */
export class Curve {
  /** In the order in which they were made. */
  readonly #calls: { readonly size: number; readonly lap: Lap }[] = [];
  /** By size, the time that a call was given and did not make do with. */
  readonly #missedMs = new Map<number, number>();

  constructor(
    readonly bench: Bench,
    readonly shape: ShapeName,
  ) {}

  /** Smallest first. */
  get sizes(): number[] {
    return [...new Set(this.#calls.map(({ size }) => size))].sort((a, b) => a - b);
  }

  /** Least first. */
  times(size: number): number[] {
    return this.#calls.flatMap((call) => (call.size === size ? msOf(this.bench, call.lap) : [])).sort((a, b) => a - b);
  }

  /** The least time seen. With none, what it is known to take at least. */
  whole(size: number): Timing {
    return { size, ms: this.times(size)[0] ?? this.#missedMs.get(size) ?? 0 };
  }

  work(size: number): Timing {
    return { size, ms: workMs(this.bench, this.whole(size).ms) };
  }

  isNoise(size: number): boolean {
    return this.work(size).ms > this.whole(size).ms - startMs(this.bench);
  }

  /** Makes one more call, whose work may take `allowedMs`. The time limit holds too, where the input counts. */
  async time(size: number, allowedMs = Number.POSITIVE_INFINITY): Promise<void> {
    const { bench, shape } = this;
    const { stopwatch } = bench;
    if (bench.budgetMs < 0) throw new OutOfBudget();
    const limitMs = size <= stopwatch.longest ? stopwatch.tester.limits.timeMs : bench.budgetMs + LONG_CALL_MS;
    const timeMs = Math.ceil(Math.min(limitMs, allowedMs + 2 * startMs(bench) + overheadMs(bench)));
    const lap = await checkedLap(stopwatch, [{ shape, size }], BURST_MS + overheadMs(bench), timeMs).catch((error) => {
      const isTimeOut = error instanceof Interrupted && error.failure.fault?.kind === "time";
      if (isTimeOut && error.counts && timeMs >= limitMs) this.#missedMs.set(size, timeMs);
      throw error;
    });
    bench.budgetMs -= msOf(bench, lap);
    this.#calls.push({ size, lap });
  }

  #isWorthRepeating(size: number): boolean {
    return !this.#missedMs.has(size) && this.times(size).length < (this.whole(size).ms < LONG_CALL_MS / 4 ? 3 : 2);
  }

  /** Makes the call, and repeats it until `isEnough`, or until more repeats are not worth their time. */
  async repeat(size: number, isEnough: () => boolean = () => false): Promise<void> {
    while (this.#isWorthRepeating(size) && (this.times(size).length === 0 || !isEnough())) await this.time(size);
  }

  /** Whether it has been repeated enough, and last when at least as warm as `other` was at its quickest. */
  isSettled(size: number, other: number): boolean {
    const least = this.whole(other).ms;
    const quickestAt = this.#calls.findIndex((call) => call.size === other && msOf(this.bench, call.lap) === least);
    const isAsWarm = this.#calls.findLastIndex((call) => call.size === size) > quickestAt;
    return this.#missedMs.has(size) || (isAsWarm && !this.#isWorthRepeating(size));
  }
}
