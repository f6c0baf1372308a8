// Growth is measured in two parts. What can decide a verdict comes before the long cases, and the rest after them,
// since nothing counts in a process that has had an overlong input.
import { MAX_LENGTH } from "../../cases/case.js";
import { even } from "../../cases/strings.js";
import type { Answer } from "../../runners/runner.js";
import type { Growth } from "../../schema/report.js";
import { formatCount } from "../../text/quantities.js";
import { type Failure, type Tester, totalMs } from "../tester.js";
import { classOf, isPlainAfterAll, isTooSlow } from "./climb.js";
import { checkedLap, DISAGREED, STEADY_MS } from "./clocks.js";
import { type Bench, Curve, OutOfBudget, overheadMs } from "./curve.js";
import { describe } from "./describe.js";
import { everyShape, GROWTH_SHAPES } from "./inputs.js";
import { measureRatio, NO_RATIO } from "./ratio.js";
import { LONG_CALL_MS, STEP } from "./rule.js";
import { Interrupted, type Lap, lapOf, Stopwatch } from "./stopwatch.js";

/** A suite whose inputs are all shorter says too little of growth. */
export const SHORTEST_FOR_GROWTH = 936;
/** For the calls of all shapes together. */
const BUDGET_MS = 30_000;
const STARTS = 5;

export interface Measured {
  readonly growth?: Growth;
  /** It is superlinear, and clearly so on the inputs that count. */
  readonly isSlow?: boolean;
  readonly failure?: Failure;
}

export interface GrowthMeter {
  /** Gives a growth only if it is slow. */
  begin(): Promise<Measured>;
  /** For one that `begin` found nothing against. */
  finish(): Promise<Measured>;
  /** The time of some calls: by the host's clock, if the submission's own timings proved false. */
  runtimeMs(answers: readonly Answer[]): number;
}

/** `longest` is the length of the longest input that counts. */
export function createGrowthMeter(tester: Tester, seed: string, longest: number): GrowthMeter {
  const top = even(Math.min(longest, MAX_LENGTH));
  const stopwatch = new Stopwatch(tester, seed, top);
  const starts: Lap[] = [];
  const bench: Bench = { stopwatch, top, starts, budgetMs: BUDGET_MS };
  const curves = GROWTH_SHAPES.map((shape) => new Curve(bench, shape));
  const sizeBelow = (steps: number): number => even(Math.floor(top / STEP ** steps));

  const slow = async (curve: Curve): Promise<Measured> => ({
    growth: await describe(curve, "superlinear"),
    isSlow: true,
  });

  async function findSlow(): Promise<Measured | undefined> {
    for (const curve of curves) {
      if (await isTooSlow(curve)) return slow(curve);
    }
    return undefined;
  }

  async function begin(): Promise<Measured> {
    while (tester.program.info.mode === "program" && starts.length < STARTS)
      starts.push(await stopwatch.time([{ shape: "flat", size: 2 }]));
    return (await findSlow()) ?? {};
  }

  async function finish(): Promise<Measured> {
    const distrustedBefore = stopwatch.distrusts;
    await checkedLap(stopwatch, everyShape(top), STEADY_MS + GROWTH_SHAPES.length * overheadMs(bench));
    // Only on the longest input does a quick program's work stand out from its start.
    const needsTop = starts.length > 0 && curves.every((curve) => curve.work(top).ms < LONG_CALL_MS);
    const ratioSize = needsTop ? top : sizeBelow(1);
    const ratio = tester.program.info.reference === false ? NO_RATIO : await measureRatio(bench, ratioSize);
    const caughtOut = stopwatch.distrusts && !distrustedBefore ? await findSlow() : undefined;
    if (caughtOut !== undefined) return caughtOut;

    for (const curve of curves) await curve.repeat(top, () => curve.times(top).length > 1);
    const slowestFirst = curves.toSorted((a, b) => b.whole(top).ms - a.whole(top).ms);
    const slowest = slowestFirst[0] as Curve;
    for (const steps of [1, 2, 3]) await slowest.repeat(sizeBelow(steps));
    let doubtful: Curve | undefined;
    for (const curve of slowestFirst) {
      const kind = await classOf(curve);
      if (kind === "unknown") doubtful ??= curve;
      if (kind !== "superlinear") continue;
      if (await isPlainAfterAll(curve)) return slow(curve);
      tester.notes.add(
        `Its time grows faster than its input, but that is clear only beyond ${formatCount(top)} characters, which do not count toward the verdict.`,
      );
      return { growth: await describe(curve, kind) };
    }
    return { growth: await describe(doubtful ?? slowest, doubtful ? "unknown" : "linear", ratio) };
  }

  /** A failure ends the measuring, and so does the end of its budget. */
  async function guarded(
    measure: () => Promise<Measured>,
    whenOutOfBudget: () => Promise<Measured>,
  ): Promise<Measured> {
    try {
      return await measure();
    } catch (error) {
      if (error instanceof Interrupted) return { failure: error.failure };
      if (error instanceof OutOfBudget) return whenOutOfBudget();
      throw error;
    } finally {
      if (stopwatch.distrusts) tester.notes.add(DISAGREED);
    }
  }

  const unknown = async (): Promise<Measured> => ({ growth: await describe(curves[0] as Curve, "unknown") });
  return {
    begin: () => guarded(begin, async () => ({})),
    finish: () => (bench.budgetMs < 0 ? unknown() : guarded(finish, unknown)),
    runtimeMs: (answers) => (stopwatch.distrusts ? (lapOf(answers).hostMs ?? 0) : totalMs(answers)),
  };
}
