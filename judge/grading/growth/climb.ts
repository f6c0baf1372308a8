// Applies the rule to one shape, and measures only what the decision needs. Lengths are rungs of a ladder: rung 0 is
// the longest input that counts, each rung doubles the one below, and a step is two rungs.
import { MAX_LENGTH } from "../../cases/case.js";
import { even } from "../../cases/strings.js";
import type { Growth } from "../../schema/report.js";
import { ranOutOfTimeOrMemory } from "../tester.js";
import { type Curve, noiseMs, OutOfBudget } from "./curve.js";
import { isCheap, isCostly, LEVEL, LONG_CALL_MS, rise, STEEP, STEP } from "./rule.js";
import { Interrupted } from "./stopwatch.js";

const SMALLEST = 20;
/** 1,920,000 characters: far inside a remote runner's request. */
const LARGEST = MAX_LENGTH * STEP ** 3;
const PLAIN_STEPS = 2;

const sizeAt = ({ bench }: Curve, rung: number): number => even(Math.floor(bench.top * 2 ** rung));
const wholeAt = (curve: Curve, rung: number) => curve.whole(sizeAt(curve, rung));
const workAt = (curve: Curve, rung: number) => curve.work(sizeAt(curve, rung));

/** Whether a character's cost rises by `factor` between two rungs, however often it is measured. The shorter gets `benefitMs` more. */
async function rises(curve: Curve, from: number, to: number, factor: number, benefitMs = 0): Promise<boolean> {
  const [lower, upper] = [sizeAt(curve, from), sizeAt(curve, to)];
  if (lower < SMALLEST) return false;
  for (const size of [upper, lower]) await curve.repeat(size, () => true);
  for (;;) {
    const isRising = rise({ size: lower, ms: curve.work(lower).ms + benefitMs }, curve.work(upper)) >= factor;
    // Only a quicker call on one side could change the answer.
    const [doubted, other] = isRising ? [upper, lower] : [lower, upper];
    if (curve.isSettled(doubted, other)) return isRising;
    await curve.time(doubted);
  }
}

/** Whether so many steps in a row, up to `rung`, are steep. */
async function isSteep(curve: Curve, rung: number, steps: number): Promise<boolean> {
  if (steps === 0) return true;
  return (await rises(curve, rung - 2, rung, STEEP, noiseMs(curve.bench))) && isSteep(curve, rung - 2, steps - 1);
}

async function isLevel(curve: Curve, rung: number): Promise<boolean> {
  return !(await rises(curve, rung - 2, rung, LEVEL)) && !curve.isNoise(sizeAt(curve, rung - 2));
}

/** Whether so many steps up to `rung` are no single jump: both halves of the way rise. */
async function isGradual(curve: Curve, rung: number, steps = 1): Promise<boolean> {
  const middle = rung - steps;
  return (await rises(curve, middle - steps, middle, LEVEL)) && rises(curve, middle, rung, LEVEL);
}

/** Whether so many steps up to `rung` are steep as a whole, and gradual. */
async function climbs(curve: Curve, rung: number, steps: number): Promise<boolean> {
  const isSteepInAll = await rises(curve, rung - 2 * steps, rung, STEEP ** steps, noiseMs(curve.bench));
  return isSteepInAll && isGradual(curve, rung, steps);
}

/** A long call ends a steep and gradual step. */
async function isSlow(curve: Curve, rung: number): Promise<boolean> {
  const isLong = (): boolean => workAt(curve, rung).ms >= LONG_CALL_MS;
  return (
    isLong() &&
    (await climbs(curve, rung, 1)) &&
    isLong() &&
    // A heap that grows with an overlong input can do all that, but neither of these.
    (isCostly(wholeAt(curve, rung)) || isSteep(curve, rung, 3))
  );
}

/** Whether a climb ends in a call that is slow enough to be quadratic. Measuring the climb may show that it is not. */
async function endsCostly(curve: Curve, rung: number, isClimb: () => Promise<boolean>): Promise<boolean> {
  return isCostly(wholeAt(curve, rung)) && (await isClimb()) && isCostly(wholeAt(curve, rung));
}

/** Whether the inputs that count show a climb. Taken as a whole, two steps leave room for a machine that halves its speed. */
function isPlain(curve: Curve): Promise<boolean> {
  return endsCostly(curve, 0, () => climbs(curve, 0, PLAIN_STEPS));
}

/** A whole step, unless that would take a quadratic solution far past a long call. */
function nextRung(curve: Curve, rung: number): number {
  return rung + (workAt(curve, rung).ms * STEP ** 2 < 2 * LONG_CALL_MS ? 2 : 1);
}

/** A short call's repeats all fall in one moment, when the machine may have been slow. This gives each rung another. */
async function timeAnew(curve: Curve, rungs: readonly number[]): Promise<void> {
  for (const rung of rungs) if (sizeAt(curve, rung) >= SMALLEST) await curve.time(sizeAt(curve, rung));
}

/** Whether growth explains a limit that was met at `next`, after a call at `rung`. */
async function climbedToLimit(curve: Curve, rung: number, next: number): Promise<boolean> {
  if (!isCostly(wholeAt(curve, rung))) return false;
  if ((await isSteep(curve, rung, 3)) || (await isGradual(curve, next))) return true;
  await timeAnew(curve, [rung - 1, rung - 2]);
  return isSlow(curve, rung);
}

/** From the shortest inputs up to rung 0. True if it proves slow on the way. */
async function climbsSlowly(curve: Curve): Promise<boolean> {
  let rung = 0;
  while (sizeAt(curve, rung - 2) >= SMALLEST) rung -= 2;
  await curve.time(sizeAt(curve, rung));
  while (rung < 0) {
    const next = Math.min(0, nextRung(curve, rung));
    try {
      await curve.time(sizeAt(curve, next));
      if (await isSlow(curve, next)) return true;
    } catch (error) {
      // It fails either way, and its growth may be the better reason.
      const metLimit = error instanceof Interrupted && ranOutOfTimeOrMemory(error.failure);
      if (metLimit && (await climbedToLimit(curve, rung, next))) return true;
      throw error;
    }
    rung = next;
  }
  return false;
}

/** Gives nothing for a failure that may not be held against it. */
function excuse(error: unknown): undefined {
  if (!(error instanceof OutOfBudget || (error instanceof Interrupted && !error.counts))) throw error;
}

async function classAt(curve: Curve, rung: number): Promise<Growth["class"] | undefined> {
  const size = sizeAt(curve, rung);
  const isCleared = (): boolean => size >= MAX_LENGTH && isCheap(wholeAt(curve, rung));
  if (isCleared() || (size > 2 * MAX_LENGTH && (await isLevel(curve, rung))) || isCleared()) return "linear";
  return (await isSlow(curve, rung)) ? "superlinear" : undefined;
}

/** Where it can go no further. */
async function classAtLast(curve: Curve, rung: number): Promise<Growth["class"]> {
  await curve.bench.stopwatch.cleanUp();
  // Three steep steps stand for the long call, where none can be made.
  if (await endsCostly(curve, rung, () => isSteep(curve, rung, 3))) return "superlinear";
  const isInDoubt = isCostly(wholeAt(curve, rung)) ? !(await isLevel(curve, rung)) : await isSteep(curve, rung, 2);
  return isInDoubt ? "unknown" : "linear";
}

/** From rung 0, which has been timed, up through inputs that never count toward a verdict. */
export async function classOf(curve: Curve): Promise<Growth["class"]> {
  let rung = 0;
  try {
    for (;;) {
      const kind = await classAt(curve, rung);
      if (kind !== undefined) return kind;
      const next = nextRung(curve, rung);
      if (sizeAt(curve, next) > LARGEST) break;
      // An overlong input may send a right solution into an endless loop. No quadratic one takes this long.
      await curve.time(
        sizeAt(curve, next),
        STEP * Math.max(LONG_CALL_MS, STEP ** (next - rung) * workAt(curve, rung).ms),
      );
      rung = next;
    }
  } catch (error) {
    excuse(error);
  }
  return (await classAtLast(curve, rung).catch(excuse)) ?? "unknown";
}

/** Whether it is clearly slow on the inputs that count. Longer ones can only clear it. */
export async function isTooSlow(curve: Curve): Promise<boolean> {
  try {
    // Starting from the top spares a quick solution the climb, and one that uses brute force only on short input.
    await curve.time(curve.bench.top, LONG_CALL_MS);
    if (await isSlow(curve, 0)) return true;
  } catch (error) {
    if (!(error instanceof Interrupted) || error.failure.fault?.onLoad) throw error;
    // The climb also finds the shortest size that fails.
    if (await climbsSlowly(curve)) return true;
    if (!ranOutOfTimeOrMemory(error.failure)) throw error;
  }
  if (!(await isPlain(curve))) return false;
  const kind = await classOf(curve);
  await curve.bench.stopwatch.cleanUp();
  return kind === "superlinear";
}

/** For a curve that proved superlinear later on. */
export async function isPlainAfterAll(curve: Curve): Promise<boolean> {
  try {
    await timeAnew(curve, [0, -PLAIN_STEPS, -2 * PLAIN_STEPS]);
    return (await isSlow(curve, 0)) || (await isPlain(curve));
  } catch (error) {
    return excuse(error) ?? false;
  }
}
