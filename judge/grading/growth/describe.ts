// A report's account of growth: the class, and the curve of the worst shape beside the reference solution's.
import { MAX_LENGTH } from "../../rules/limits.js";
import type { Growth, Timing } from "../../schema/report.js";
import { median } from "../median.js";
import { type Curve, curveOf, curvesOf, type Point } from "./curve.js";
import { NO_RATIO, type Ratio, ratioWithRange } from "./ratio.js";
import { classifyGrowth, fullLengthNs, isCovered, isLinear, isSuperlinear } from "./rule.js";
import type { Sampler } from "./sampler.js";
import type { Stopwatch } from "./stopwatch.js";

const rounded = (value: number): number => Number(value.toPrecision(3));

/** The shape that decided the class, or of linear ones the costliest on 30,000 characters. */
function worstShape(timings: readonly Timing[]): string {
  const all = [...curvesOf(timings)].sort(([, a], [, b]) => fullLengthNs(b) - fullLengthNs(a));
  const curves = all.map(([, curve]) => curve);
  const worst =
    all.find(([, curve]) => isSuperlinear(curve)) ??
    all.find(([, curve]) => !isLinear(curve) && !isCovered(curve, curves)) ??
    all.find(([, curve]) => isLinear(curve));
  return worst?.[0] ?? "flat";
}

/** A climb is steepest at its end. A linear curve gets its median slope, which a jump at one size does not move. */
function exponentOf(curve: Curve, kind: Growth["class"]): number {
  const slope = (from: Point, to: Point): number => Math.log(to.ms / from.ms) / Math.log(to.size / from.size);
  const clear = curve.filter(({ isNoise }) => !isNoise);
  const used = kind !== "linear" ? curve.slice(-2) : clear.length > 1 ? clear : curve;
  return median(used.flatMap((to, i) => used.slice(0, i).map((from) => slope(from, to))));
}

/** The least of three calls at each size. The largest go first, which warms the runtime for the rest. */
async function referenceTimes(stopwatch: Stopwatch, shape: string, curve: Curve): Promise<number[]> {
  if (stopwatch.tester.program.info.reference === false) return [];
  const cases = stopwatch.draw(curve.map(({ size }) => ({ shape, size }))).reverse();
  const { eachMs } = await stopwatch.timeReference([...cases, ...cases, ...cases]);
  return cases.map((_, i) => Math.min(...eachMs.filter((_, call) => call % cases.length === i))).reverse();
}

/** `ratio` is the one over all shapes. A superlinear solution gets the one at its longest input instead. */
export async function describeGrowth(sampler: Sampler, ratio: Ratio = NO_RATIO): Promise<Growth> {
  const shape = worstShape(sampler.timings);
  if (classifyGrowth(sampler.timings) === "linear") await sampler.sampleForPlot(shape);
  const { timings } = sampler;
  const kind = classifyGrowth(timings);
  const curve = curveOf(timings, shape);
  // Overlong inputs are shown only where they are the evidence.
  const shown = curve.filter(({ size }) => kind !== "linear" || size <= MAX_LENGTH);
  const reference = await referenceTimes(sampler.stopwatch, shape, shown);
  const points = shown.map(({ size, ms }, i) => ({ size, ms: rounded(ms), referenceMs: rounded(reference[i] ?? 0) }));
  const last = points.at(-1);
  const ratioAtLast = last?.referenceMs ? ratioWithRange(last.ms / last.referenceMs) : NO_RATIO;
  const exponent = rounded(exponentOf(curve, kind));
  return { class: kind, exponent, shape, points, ...(kind === "superlinear" ? ratioAtLast : ratio), timings };
}
