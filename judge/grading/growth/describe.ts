import type { Growth, GrowthPoint } from "../../schema/report.js";
import { median } from "../median.js";
import type { Curve } from "./curve.js";
import { NO_RATIO, type Ratio, ratioWithRange } from "./ratio.js";
import { exponent } from "./rule.js";

const REFERENCE_PASSES = 3;

const rounded = (value: number): number => Number(value.toPrecision(3));

async function referenceMsAt({ bench: { stopwatch }, shape }: Curve, size: number): Promise<number> {
  if (stopwatch.tester.program.info.reference === false) return 0;
  const { eachMs, ms } = await stopwatch.timeReference(
    Array.from({ length: REFERENCE_PASSES }, () => ({ shape, size })),
  );
  return Math.min(...eachMs, ms / REFERENCE_PASSES);
}

/** A climb is steepest at its end. A linear curve gets its median slope, which a jump at one size does not move. */
function exponentOf(curve: Curve, kind: Growth["class"]): number {
  const timings = curve.sizes.map((size) => curve.work(size));
  const clear = timings.filter(({ size }) => !curve.isNoise(size));
  const used = kind !== "linear" ? timings.slice(-2) : clear.length > 1 ? clear : timings;
  return median(used.flatMap((to, i) => used.slice(0, i).map((from) => exponent(from, to))));
}

/** Of a superlinear curve, at its last point. */
function ratioAt(curve: Curve, { size, ms, referenceMs }: GrowthPoint): Ratio {
  if (referenceMs === 0) return NO_RATIO;
  const [least = ms, next = least] = curve.times(size);
  return ratioWithRange(ms / referenceMs, [(ms + next - least) / referenceMs]);
}

/** `ratio` is the one over all shapes. */
export async function describe(curve: Curve, kind: Growth["class"], ratio = NO_RATIO): Promise<Growth> {
  const points: GrowthPoint[] = [];
  // Overlong inputs are shown only where they are the evidence.
  const sizes = curve.sizes.filter((size) => kind !== "linear" || size <= curve.bench.stopwatch.longest);
  // Largest first, which warms the reference for the rest.
  for (const size of sizes.reverse())
    points.unshift({ size, ms: rounded(curve.work(size).ms), referenceMs: rounded(await referenceMsAt(curve, size)) });
  const last = points.at(-1);
  return {
    class: kind,
    exponent: rounded(exponentOf(curve, kind)),
    shape: curve.shape,
    points,
    ...(kind === "superlinear" && last ? ratioAt(curve, last) : ratio),
  };
}
