// The growth rule. The judge times a solution on ever longer inputs of several shapes, and looks at what one character
// costs. If on some shape that cost has more than quadrupled and is still climbing, by more than a deep stack or a
// growing heap explains, the class is `superlinear`. If on every shape it has levelled off, or is too small to hide
// quadratic work, the class is `linear`; anything else is `unknown`. Most shapes are timed only up to 30,000 characters:
// one that is in doubt there counts as linear if a shape that cost as much proved linear on longer inputs.
import { MAX_LENGTH } from "../../rules/limits.js";
import type { Growth, Timing } from "../../schema/report.js";
import { type Curve, curvesOf, type Point } from "./curve.js";

/** A shorter call may be all noise. */
export const LONG_CALL_MS = 50;
/** What outgrowing the processor's caches can add to a character's cost. */
const CACHE_NS = 1500;
/** What each megabyte of new heap or stack can add to it. */
const NS_PER_MB = 50;
/** The quickest quadratic work there is, moving memory, costs a character several times this. */
const quadraticNs = (size: number): number => size / 1000;

/** Whether cost rose at least 1.3 times for each doubling. Quadratic work doubles it, and n log n adds under a tenth. */
const climbs = (from: Point, to: Point): boolean => to.ns / from.ns >= 1.3 ** Math.log2(to.size / from.size);

/** Whether the longest call cost enough to be quadratic, however quick the shorter ones turn out. */
export const isCostly = (top: Point): boolean => top.ms >= LONG_CALL_MS && top.ns > CACHE_NS;

export function looksSuperlinear(curve: Curve): boolean {
  const [top, second, third] = curve.toReversed();
  if (!top || !second || !third) return false;
  const mostIfLinear = 4 * Math.min(...curve.map(({ ns }) => ns)) + CACHE_NS + NS_PER_MB * top.grownMB;
  return isCostly(top) && top.ns > mostIfLinear && climbs(third, second) && climbs(second, top);
}

/** One call may have been unlucky, so the longest must have been repeated. */
export const isSuperlinear = (curve: Curve): boolean => looksSuperlinear(curve) && (curve.at(-1)?.calls ?? 0) > 1;

export const isCheap = ({ size, ns }: Point): boolean => size >= MAX_LENGTH && ns <= quadraticNs(size);

/** Whether a character of the longest input costs about what it did in one 4 to 16 times shorter. */
export function isLevel(curve: Curve): boolean {
  const top = curve.at(-1);
  if (!top || top.size < MAX_LENGTH) return false;
  const earlier = curve.filter(({ size, isNoise }) => !isNoise && size <= top.size / 4 && size > top.size / 17);
  const base = Math.min(...earlier.map(({ ns }) => ns));
  return earlier.length > 0 && top.ns <= Math.max(1.4 * base, base + quadraticNs(top.size)) + NS_PER_MB * top.grownMB;
}

export const isLinear = (curve: Curve): boolean => curve.some(isCheap) || isLevel(curve);

/** The cost of a character on the problem's longest input, or 0 if that was not timed. */
export const fullLengthNs = (curve: Curve): number => curve.find(({ size }) => size === MAX_LENGTH)?.ns ?? 0;

/** One call's time can be twice the next one's, on a machine that is shared. */
export const SWING = 2;

/** Whether a shape that was timed no further than 30,000 characters cost no more there than one that proved linear beyond. */
export function isCovered(curve: Curve, all: readonly Curve[]): boolean {
  const covers = (other: Curve): boolean =>
    (other.at(-1)?.size ?? 0) > MAX_LENGTH && isLinear(other) && fullLengthNs(curve) <= SWING * fullLengthNs(other);
  return curve.at(-1)?.size === MAX_LENGTH && all.some(covers);
}

/** The class of growth that a report's `growth.timings` show. */
export function classifyGrowth(timings: readonly Timing[] = []): Growth["class"] {
  const curves = [...curvesOf(timings).values()];
  if (curves.some(isSuperlinear)) return "superlinear";
  return curves.length > 0 && curves.every((curve) => isLinear(curve) || isCovered(curve, curves))
    ? "linear"
    : "unknown";
}
