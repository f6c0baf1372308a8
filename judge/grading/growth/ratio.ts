// Time beside the reference solution's. It is shown, and decides neither a verdict nor a rank. The two solutions take
// turns on calls so short that some are never interrupted.
import { MAX_LENGTH } from "../../rules/limits.js";
import type { Growth } from "../../schema/report.js";
import { workMs } from "./curve.js";
import { USUAL_SHAPES, usualShapes } from "./inputs.js";
import type { Lap, Stopwatch } from "./stopwatch.js";

/** A runtime compiles a function well only after many calls, which the submission has had and the reference has not. */
const WARM_UP = usualShapes(64, 100);
const TURNS = { function: 8, program: 2 };
/** Once the submission's calls have taken this long, two turns are enough. */
const BUDGET_MS = 30;
/**
 * The least range of a ratio. One process can be a tenth quicker than the next, a busy machine slows one kind of work
 * more than another, and a program's code is compiled anew in each run.
 */
const SPREAD = { quiet: 1.1, busy: 1.3, program: 2 };

const SHAPES = USUAL_SHAPES.length;

export type Ratio = Pick<Growth, "ratio" | "ratioRange">;

export const NO_RATIO: Ratio = { ratio: 0 };

const twoDigits = (value: number): number => Number(value.toPrecision(2));

export function ratioWithRange(ratio: number, spread = SPREAD.busy): Ratio {
  return { ratio: twoDigits(ratio), ratioRange: { low: twoDigits(ratio / spread), high: twoDigits(ratio * spread) } };
}

/** Each lap is one pass over the shapes, on the same inputs. */
interface Turn {
  readonly own: Lap;
  readonly reference: Lap;
}

/** Each shape at its quickest, or the quickest whole pass if every call was interrupted. */
function passMs(laps: readonly Lap[]): number {
  const quickest = USUAL_SHAPES.map((_, shape) => Math.min(...laps.map(({ eachMs }) => eachMs[shape] as number)));
  return Math.min(
    quickest.reduce((sum, ms) => sum + ms),
    ...laps.map(({ ms }) => ms),
  );
}

function timesOf(turns: readonly Turn[]) {
  const [own, reference] = [turns.map((turn) => turn.own), turns.map((turn) => turn.reference)];
  const hostMsOf = (laps: Lap[]): number => Math.min(...laps.map(({ hostMs }) => hostMs));
  // The reference is ours, so all that the host sees beyond its calls is the harness's work.
  const harnessMs = Math.max(0, hostMsOf(reference) - passMs(reference));
  return { ms: passMs(own), hostMs: hostMsOf(own) - harnessMs, referenceMs: passMs(reference), harnessMs };
}

/** `startMs` is what a program takes to start. There is no ratio if the submission fails on the way. */
export async function measureRatio(stopwatch: Stopwatch, startMs: number): Promise<Ratio> {
  const { mode, reference } = stopwatch.tester.program.info;
  if (reference === false) return NO_RATIO;
  // Only on the longest input does a quick program's work stand out from its start.
  const samples = usualShapes(mode === "program" ? MAX_LENGTH : MAX_LENGTH / 4);
  await stopwatch.timeReference(stopwatch.draw([...samples, ...WARM_UP]));

  const turns: Turn[] = [];
  for (let spentMs = 0; turns.length < TURNS[mode] && (turns.length < 2 || spentMs < BUDGET_MS); ) {
    const cases = stopwatch.draw(samples);
    const own = await stopwatch.time(cases);
    if ("failure" in own) return NO_RATIO;
    turns.push({ own, reference: await stopwatch.timeReference(cases) });
    spentMs += own.ms;
  }

  const all = timesOf(turns);
  // The reference shows what the harness costs, so this catches a smaller lie than the stopwatch can.
  const slackMs = 2 * all.harnessMs + all.referenceMs / 2 + SHAPES * stopwatch.overheadMs;
  if (turns.length > TURNS.program && all.hostMs > 2 * all.ms + slackMs) stopwatch.distrust();
  function ratioOf(some: readonly Turn[]): number {
    const times = timesOf(some);
    return workMs(stopwatch.msOf(times), SHAPES * startMs) / times.referenceMs;
  }
  const ratio = ratioOf(turns);
  const halves = [0, 1].map((parity) => ratioOf(turns.filter((_, i) => i % 2 === parity)));
  const isBusy = turns.some(({ reference }) => reference.waitedMs > reference.hostMs);
  const leastSpread = SPREAD[mode === "program" ? mode : isBusy ? "busy" : "quiet"];
  return ratioWithRange(ratio, Math.max(leastSpread, ...halves.flatMap((half) => [half / ratio, ratio / half])));
}
