// Collects the timings that rule.ts classifies. It decides only what to time next, and stops once the class is plain.
import type { ShapeName } from "../../cases/shapes.js";
import { even } from "../../cases/strings.js";
import { MAX_LENGTH } from "../../rules/limits.js";
import type { Timing } from "../../schema/report.js";
import { type FailedCase, ranOutOfTimeOrMemory } from "../tester.js";
import { type Curve, curveOf, type Point, START_SIZE, startMs } from "./curve.js";
import { everyShape, GROWTH_SHAPES, type Sample } from "./inputs.js";
import { isCheap, isCostly, isLevel, isSuperlinear, LONG_CALL_MS, looksSuperlinear } from "./rule.js";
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

const sizeAt = (power: number): number => even(Math.floor(MAX_LENGTH * 2 ** power));
const powerOf = ({ size }: Point): number => Math.round(Math.log2(size / MAX_LENGTH));

export class Sampler {
  readonly #calls: (Sample & Pick<Lap, "ms" | "hostMs"> & { readonly memoryBytes: number })[] = [];
  #leftMs = BUDGET_MS;
  /** On an overlong input a right solution may loop for ever. Once it has, no input that long is tried again. */
  #largest = LARGEST;

  constructor(readonly stopwatch: Stopwatch) {}

  /** Rounded here, so that the report holds just what was classified. */
  get timings(): Timing[] {
    return this.#calls.map(({ shape, size, memoryBytes, ...lap }) => {
      return { shape, size, ms: Number(this.stopwatch.msOf(lap).toPrecision(3)), memoryBytes };
    });
  }

  #curve(shape: ShapeName): Curve {
    return curveOf(this.timings, shape);
  }

  #top(shape: ShapeName): Point {
    return this.#curve(shape).at(-1) as Point;
  }

  /** Makes one call, whose work may take `allowedMs`. */
  async #time(shape: ShapeName, power: number, allowedMs: number): Promise<FailedCase | undefined> {
    const { stopwatch } = this;
    const sample = { shape, size: sizeAt(power) };
    const timeMs = Math.ceil(allowedMs + 2 * startMs(this.timings) + stopwatch.overheadMs);
    const timed = await stopwatch.timeChecked([sample], timeMs);
    if ("failure" in timed) {
      if (timed.failure.fault?.kind === "time") {
        this.#leftMs -= timeMs;
        if (power > 0) this.#largest = Math.min(this.#largest, power - 1);
      }
      return timed.failure;
    }
    this.#leftMs -= stopwatch.msOf(timed);
    this.#calls.push({ ...sample, ms: timed.ms, hostMs: timed.hostMs, memoryBytes: timed.memoryBytes });
    return undefined;
  }

  /** Times sizes up to the longest so far. A failure only leaves a gap. */
  async #timeAgain(shape: ShapeName, ...powers: number[]): Promise<void> {
    const allowedMs = Math.max(4 * this.#top(shape).ms, this.stopwatch.tester.limits.timeMs);
    for (const power of powers) if (power >= SMALLEST && this.#leftMs > 0) await this.#time(shape, power, allowedMs);
  }

  /** Times an input twice as long as the longest so far, up to `most`. While calls are short, it takes longer steps. */
  #timeLonger(shape: ShapeName, most: number): Promise<FailedCase | undefined> {
    const top = this.#top(shape);
    const mayTurnCheap = powerOf(top) < 0 || isCheap({ ...top, size: 4 * top.size });
    const doublings = Math.min(most - powerOf(top), top.ms >= LONG_CALL_MS / 4 ? 1 : mayTurnCheap ? 2 : 3);
    // Enough for cubic work, which never gets as far as the overlong inputs, and there for quadratic work.
    const allowedMs = Math.min(top.ms * (most > 0 ? 6 : 12) ** doublings, this.#leftMs);
    return this.#time(shape, powerOf(top) + doublings, Math.max(allowedMs, this.stopwatch.tester.limits.timeMs));
  }

  /** If the longest call is costly, takes the further timings that the rule needs to call the shape superlinear. */
  async #provesSlow(shape: ShapeName): Promise<boolean> {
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
      this.#calls.push({ ...sample, ms: timed.ms, hostMs: timed.hostMs, memoryBytes: timed.memoryBytes });
    }
    this.stopwatch.allowForStarts(starts);
  }

  /** From the smallest size up to 30,000 characters, or until the shape proves slow. */
  async #climb(shape: ShapeName): Promise<FailedCase | undefined> {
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
    if (this.stopwatch.tester.program.info.mode === "program") await this.#timeStarts();
    for (const shape of GROWTH_SHAPES) {
      let failure = await this.#time(shape, 0, FIRST_CALL_MS);
      if (failure && ranOutOfTimeOrMemory(failure)) failure = await this.#climb(shape);
      if (failure) return failure;
      if (isSuperlinear(this.#curve(shape)) || (await this.#provesSlow(shape))) break;
    }
    return undefined;
  }

  async #isSettledAsLinear(shape: ShapeName): Promise<boolean> {
    const top = powerOf(this.#top(shape));
    if (isCheap(this.#top(shape))) return true;
    if (top < SURELY_LEVEL || !isLevel(this.#curve(shape))) return false;
    // A shorter call that was unlucky would make any curve look level.
    await this.#timeAgain(shape, top - 3);
    return isLevel(this.#curve(shape));
  }

  /** Goes on to longer inputs until the shape is plainly linear or slow, or until it fails on one. */
  async #settle(shape: ShapeName): Promise<void> {
    if (!isCheap(this.#top(shape))) await this.#timeAgain(shape, powerOf(this.#top(shape)));
    while (!(await this.#isSettledAsLinear(shape)) && !(await this.#provesSlow(shape))) {
      const top = powerOf(this.#top(shape));
      if (top < this.#largest && this.#leftMs > 0 && !(await this.#timeLonger(shape, this.#largest))) continue;
      // This is as far as it goes, so the class rests on the last steps.
      return this.#timeAgain(shape, top - 2, top, top - 3, top);
    }
  }

  /** Times inputs of any length. Nothing that goes wrong from here on counts against the solution. */
  async sampleBeyondLimit(): Promise<void> {
    await this.stopwatch.timeChecked(everyShape(MAX_LENGTH));
    const timed = GROWTH_SHAPES.filter((shape) => this.#curve(shape).length > 0);
    for (const shape of timed.toSorted((a, b) => this.#top(b).ns - this.#top(a).ns)) {
      await this.#settle(shape);
      if (isSuperlinear(this.#curve(shape))) return;
    }
  }

  /** Shorter calls on one shape, for the report's plot. */
  async sampleForPlot(shape: ShapeName): Promise<void> {
    const timed = this.#curve(shape).map(powerOf);
    if (timed.includes(0)) await this.#timeAgain(shape, ...[-2, -4, -6].filter((power) => !timed.includes(power)));
  }
}
