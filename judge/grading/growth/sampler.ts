// Collects the timings that rule.ts classifies. It decides only what to time next, and stops once the class is plain.
import { even } from "../../cases/strings.js";
import { MAX_LENGTH } from "../../rules/limits.js";
import type { Timing } from "../../schema/report.js";
import { type FailedCase, ranOutOfTimeOrMemory } from "../tester.js";
import { type Curve, curveOf, curvesOf, type Point, START_SIZE, startMs } from "./curve.js";
import { GROWTH_SHAPES, type Sample, usualShapes } from "./inputs.js";
import {
  isCheap,
  isCostly,
  isCovered,
  isLevel,
  isLinear,
  isSuperlinear,
  LONG_CALL_MS,
  looksSuperlinear,
  SWING,
} from "./rule.js";
import type { Lap, Stopwatch } from "./stopwatch.js";

/** For all calls together, by their own times, so that a busy machine does not use it up. */
const BUDGET_MS = 20_000;
/** For the first call on 30,000 characters. A solution that needs longer is timed from short inputs up. */
const FIRST_CALL_MS = 150;
/** How many times a program is run on next to no input. */
const STARTS = 5;

/** Sizes are 30,000 times a power of two, and named by that power: from 28 characters to 1,920,000. */
const [SMALLEST, LARGEST] = [-10, 6];
/** 240,000 characters. Below that, a level curve may still hide cheap quadratic work. */
const SURELY_LEVEL = 3;

/** 1,874 characters: a size to compare 30,000 with, at a sixteenth of the cost. */
const SHORTER = -4;
/**
 * On how many of the most suspect shapes longer inputs are timed in any case. A program's start blurs its times on
 * 30,000 characters, so they point less surely to the right ones.
 */
const SUSPECTS = { function: 2, program: 6 };

/** Up to this many in all, a shape is timed further if a character's cost rises `STEEP` times by 30,000. */
const MOST_SUSPECTS = 6;
const STEEP = 1.4;
/** The most shapes to time again in looking for one suspect. Where all cost alike, each in turn would seem the dearest. */
const MAX_REPEATS = 4;

const sizeAt = (power: number): number => even(Math.floor(MAX_LENGTH * 2 ** power));
const powerOf = ({ size }: Point): number => Math.round(Math.log2(size / MAX_LENGTH));

type Call = Sample & Pick<Lap, "ms" | "hostMs"> & { readonly memoryBytes: number };

function timingOf({ shape, size, memoryBytes }: Call, ms: number): Timing {
  return { shape, size, ms: Number(ms.toPrecision(3)), memoryBytes };
}

export class Sampler {
  readonly #calls: (Call & { readonly timing: Timing })[] = [];
  /**
   * By shape, how many times as much a character cost in 30,000 as in a short input, at the least. Quadratic work shows
   * in this under any constant. Only calls that follow each other are compared, since a machine's speed drifts.
   */
  readonly #rises = new Map<string, number>();
  #leftMs = BUDGET_MS;
  /** On an overlong input a right solution may loop for ever. Once it has, no input that long is tried again. */
  #largest = LARGEST;
  /** Unless its curve is climbing: the very same copying can take twenty times as long where memory is aligned badly. */
  #overlongTries = 3;

  constructor(readonly stopwatch: Stopwatch) {}

  /** Rounded here, so that the report holds just what was classified. */
  get timings(): Timing[] {
    const { stopwatch } = this;
    return this.#calls.map((call) => (stopwatch.distrusts ? timingOf(call, stopwatch.msOf(call)) : call.timing));
  }

  #curve(shape: string): Curve {
    return curveOf(this.timings, shape);
  }

  #top(shape: string): Point {
    return this.#curve(shape).at(-1) as Point;
  }

  #record(sample: Sample, { ms, hostMs, memoryBytes }: Omit<Call, keyof Sample>): void {
    const call = { ...sample, ms, hostMs, memoryBytes };
    this.#calls.push({ ...call, timing: timingOf(call, ms) });
  }

  /** Makes one call, whose work may take `allowedMs`. */
  async #time(shape: string, power: number, allowedMs: number): Promise<FailedCase | undefined> {
    const { stopwatch } = this;
    const sample = { shape, size: sizeAt(power) };
    const timeMs = Math.ceil(allowedMs + 2 * startMs(this.timings) + stopwatch.overheadMs);
    const timed = await stopwatch.timeChecked([sample], timeMs);
    if ("failure" in timed) {
      if (timed.failure.fault?.kind === "time") {
        this.#leftMs -= timeMs;
        const isLastTry = power > 0 && (isLinear(this.#curve(shape)) || --this.#overlongTries <= 0);
        if (isLastTry) this.#largest = Math.min(this.#largest, power - 1);
      }
      return timed.failure;
    }
    this.#leftMs -= stopwatch.msOf(timed);
    this.#record(sample, timed);
    return undefined;
  }

  /** Times sizes up to the longest so far. A failure only leaves a gap. */
  async #timeAgain(shape: string, ...powers: number[]): Promise<void> {
    const allowedMs = Math.max(4 * this.#top(shape).ms, this.stopwatch.tester.limits.timeMs);
    for (const power of powers) if (power >= SMALLEST && this.#leftMs > 0) await this.#time(shape, power, allowedMs);
  }

  /** Times an input twice as long as the longest so far, up to `most`. While calls are short, it takes longer steps. */
  #timeLonger(shape: string, most: number): Promise<FailedCase | undefined> {
    const top = this.#top(shape);
    const mayTurnCheap = powerOf(top) < 0 || isCheap({ ...top, size: 4 * top.size });
    const cautious = top.ms >= LONG_CALL_MS / 4 ? 1 : mayTurnCheap ? 2 : 3;
    // A curve that is level so far is surely no worse than quadratic, however slow its runtime.
    const toSurelyLevel = !mayTurnCheap && isLevel(this.#curve(shape)) ? SURELY_LEVEL - powerOf(top) : 0;
    const doublings = Math.min(most - powerOf(top), Math.max(cautious, toSurelyLevel));
    // Enough for cubic work, which never gets as far as the overlong inputs, and there for quadratic work. One step may
    // cost four times that, as the work outgrows a cache: a call that is cut short is evidence of nothing.
    const allowedMs = Math.min(16 * top.ms * (most > 0 ? 4 : 12) ** (doublings - 1), this.#leftMs);
    return this.#time(shape, powerOf(top) + doublings, Math.max(allowedMs, this.stopwatch.tester.limits.timeMs));
  }

  /** If the longest call is costly, takes the further timings that the rule needs to call the shape superlinear. */
  async #provesSlow(shape: string): Promise<boolean> {
    if (!isCostly(this.#top(shape))) return false;
    const top = powerOf(this.#top(shape));
    const timed = this.#curve(shape).map(powerOf);
    // The shortest are timed each time, since a runtime is still warming up at first.
    await this.#timeAgain(shape, ...[top - 1, top - 2].filter((power) => !timed.includes(power)), top - 4, top - 6);
    if (looksSuperlinear(this.#curve(shape))) await this.#timeAgain(shape, top - 2, top - 1, top);
    return isSuperlinear(this.#curve(shape));
  }

  async #timeStarts(): Promise<void> {
    const sample = { shape: "flat", size: START_SIZE } as const;
    const starts: Lap[] = [];
    for (let i = 0; i < STARTS; i++) {
      const timed = await this.stopwatch.time(this.stopwatch.draw([sample]));
      if ("failure" in timed) continue;
      starts.push(timed);
      this.#record(sample, timed);
    }
    this.stopwatch.allowForStarts(starts);
  }

  /** From the smallest size up to 30,000 characters, or until the shape proves slow. */
  async #climb(shape: string): Promise<FailedCase | undefined> {
    let failure = await this.#time(shape, SMALLEST, this.stopwatch.tester.limits.timeMs);
    while (failure === undefined && powerOf(this.#top(shape)) < 0 && this.#leftMs > 0) {
      // A solution may use brute force on short input alone, so the longest gets one more chance.
      if (await this.#provesSlow(shape)) return void (await this.#time(shape, 0, FIRST_CALL_MS));
      failure = await this.#timeLonger(shape, 0);
    }
    return failure;
  }

  /**
   * Times every shape on up to 30,000 characters, so that a slow solution is known before it gets the long cases.
   * Gives the first failure on those inputs, which counts as any other does.
   */
  async sampleWithinLimit(): Promise<FailedCase | undefined> {
    const { program, limits } = this.stopwatch.tester;
    const mostMs = Math.max(FIRST_CALL_MS, limits.timeMs);
    if (program.info.mode === "program") await this.#timeStarts();
    /** The dearest call on 30,000 characters that was looked into, and did not prove slow. */
    let clearedMs = 0;
    for (const shape of GROWTH_SHAPES) {
      let failure = await this.#time(shape, 0, Math.min(mostMs, Math.max(FIRST_CALL_MS, 2 * SWING * clearedMs)));
      if (failure && ranOutOfTimeOrMemory(failure)) failure = await this.#climb(shape);
      if (failure) return failure;
      if (isSuperlinear(this.#curve(shape)) || this.#leftMs <= 0) break;
      await this.#timeShorter(shape);
      if (this.#top(shape).ms <= SWING * clearedMs) continue;
      if (await this.#provesSlow(shape)) break;
      if (isCostly(this.#top(shape))) clearedMs = this.#top(shape).ms;
    }
    return undefined;
  }

  async #isSettledAsLinear(shape: string): Promise<boolean> {
    const top = powerOf(this.#top(shape));
    if (isCheap(this.#top(shape))) return true;
    if (top < SURELY_LEVEL || !isLevel(this.#curve(shape))) return false;
    // A shorter call that was unlucky would make any curve look level.
    await this.#timeAgain(shape, top - 3);
    return isLevel(this.#curve(shape));
  }

  /** Goes on to longer inputs until the shape is plainly linear or slow, or until it fails on one. */
  async #settle(shape: string): Promise<void> {
    while (!(await this.#isSettledAsLinear(shape)) && !(await this.#provesSlow(shape))) {
      const top = powerOf(this.#top(shape));
      if (top < this.#largest && this.#leftMs > 0) {
        const failure = await this.#timeLonger(shape, this.#largest);
        if (failure === undefined || (failure.fault?.kind === "time" && top >= 0)) continue;
      }
      // This is as far as it goes, so the class rests on the last steps.
      return this.#timeAgain(shape, top - 2, top, top - 3, top);
    }
  }

  /** Times a short input right after one of 30,000 characters, unless that was plainly linear. */
  async #timeShorter(shape: string): Promise<void> {
    const top = this.#top(shape);
    // A program's work on a short input is lost in its start.
    if (this.stopwatch.tester.program.info.mode === "program" || top.size !== MAX_LENGTH || isCheap(top)) return;
    const full = this.#calls.at(-1);
    await this.#timeAgain(shape, SHORTER);
    const short = this.#calls.at(-1);
    if (!full || !short || full.shape !== shape || full.size !== MAX_LENGTH || short === full) return;
    const rise = this.stopwatch.msOf(full) / full.size / (this.stopwatch.msOf(short) / short.size);
    this.#rises.set(shape, Math.min(rise, this.#rise(shape)));
  }

  #rise(shape: string): number {
    return this.#rises.get(shape) ?? Number.POSITIVE_INFINITY;
  }

  /** The one of `shapes` that is highest by `measure`, which a second call has borne out: one call may be unlucky. */
  async #highest(shapes: readonly string[], measure: (shape: string) => number): Promise<string | undefined> {
    const measures = new Map(shapes.map((shape) => [shape, measure(shape)]));
    for (const repeated = new Set<string>(); ; ) {
      const [shape] = [...measures].sort(([, a], [, b]) => b - a)[0] ?? [];
      if (shape === undefined || repeated.has(shape) || repeated.size === MAX_REPEATS) return shape;
      repeated.add(shape);
      await this.#timeAgain(shape, powerOf(this.#top(shape)));
      await this.#timeShorter(shape);
      measures.set(shape, measure(shape));
    }
  }

  /**
   * Times inputs of any length, on the shapes that might be slow: the dearest, those whose cost rises most, and then
   * any that are still in doubt. Nothing that goes wrong from here on counts against the solution.
   */
  async sampleBeyondLimit(): Promise<void> {
    const { mode } = this.stopwatch.tester.program.info;
    await this.stopwatch.timeChecked(usualShapes(MAX_LENGTH));
    let left = [...curvesOf(this.timings)].flatMap(([shape, curve]) => (curve.some(isCheap) ? [] : shape));

    for (let settled = 0; this.#leftMs > 0; ) {
      const curves = [...curvesOf(this.timings).values()];
      const isSuspect = (shape: string): boolean => {
        const curve = this.#curve(shape);
        // The second half of the time is kept for finishing with those that are in doubt.
        const hasTime = settled === 0 || this.#leftMs > BUDGET_MS / 2;
        if (hasTime && settled < SUSPECTS[mode]) return true;
        const isSteep = hasTime && settled < MOST_SUSPECTS && this.#rise(shape) > STEEP;
        return isSteep || !(isLinear(curve) || isCovered(curve, curves));
      };
      const shape = await this.#highest(left.filter(isSuspect), (one) =>
        settled > 0 && this.#rises.has(one) ? this.#rise(one) : this.#top(one).ns,
      );
      if (shape === undefined) return;
      left = left.filter((other) => other !== shape);
      // Its second call may have cleared it.
      if (!isSuspect(shape)) continue;
      await this.#settle(shape);
      if (isSuperlinear(this.#curve(shape))) return;
      settled++;
    }
  }

  /** Shorter calls on one shape, for the report's plot. */
  async sampleForPlot(shape: string): Promise<void> {
    const timed = this.#curve(shape).map(powerOf);
    if (timed.includes(0)) await this.#timeAgain(shape, ...[-2, -4, -6].filter((power) => !timed.includes(power)));
  }
}
