// Time beside the reference solution's. The two take turns on calls so short that some are never interrupted.
import type { Growth } from "../../schema/report.js";
import { median } from "../median.js";
import { disagree } from "./clocks.js";
import { type Bench, overheadMs, workMs } from "./curve.js";
import { everyShape, GROWTH_SHAPES } from "./inputs.js";
import type { Lap } from "./stopwatch.js";

/** A runtime compiles a function well only after many calls, and keeps that code only if it has seen long inputs too. */
const SHORT_CALLS = everyShape(64, 100);
/** Turns come in sets. A ratio stands once a set brings no quicker calls, and its estimates agree. */
const TURNS_IN_A_SET = 4;
const MAX_SETS = 6;
const STEADY = 1.07;
/** A whole machine can be this much slower for a while, as when a core is shared. A set that is slower still was disturbed. */
const MACHINE_SWING = 1.5;
/** A turn passes over the shapes as often as fits in this. */
const TURN_MS = 5;
const MAX_PASSES = 4;
/** No more sets are begun once the submission's calls have taken this long. */
const BUDGET_MS = 500;
/** One process can be this much quicker than the next, which no repeat inside it shows. */
const LEAST_SPREAD = 1.1;
/** A busy machine slows one kind of work more than another, and may keep the two on different cores. More sets help. */
const BUSY_SPREAD = 1.3;
const BUSY_SETS = 4;
/** A program's code is compiled anew in each run, and how soon is a race that one process wins and the next loses. */
const PROGRAM_SPREAD = 2;

export type Ratio = Pick<Growth, "ratio" | "ratioRange">;

export const NO_RATIO: Ratio = { ratio: 0 };

const twoDigits = (value: number): number => Number(value.toPrecision(2));

/** `repeats` are other measurements of the same ratio. */
export function ratioWithRange(ratio: number, repeats: readonly number[], leastSpread = LEAST_SPREAD): Ratio {
  const spread = Math.max(leastSpread, ...repeats.flatMap((other) => [other / ratio, ratio / other]));
  return { ratio: twoDigits(ratio), ratioRange: { low: twoDigits(ratio / spread), high: twoDigits(ratio * spread) } };
}

const SHAPES = GROWTH_SHAPES.length;
const perPass = (lap: Lap, ms: number): number => (ms * SHAPES) / lap.eachMs.length;

/** One pass over the shapes: each at its quickest, or the quickest whole pass if every call was interrupted. */
function passMs(laps: readonly Lap[]): number {
  const quickest = GROWTH_SHAPES.map((_, shape) =>
    Math.min(...laps.flatMap(({ eachMs }) => eachMs.filter((_, i) => i % SHAPES === shape))),
  );
  const sum = quickest.reduce((total, ms) => total + ms);
  return Math.min(sum, ...laps.map((lap) => perPass(lap, lap.ms)));
}

function hostPassMs(laps: readonly Lap[]): number {
  return Math.min(...laps.map((lap) => perPass(lap, lap.hostMs ?? lap.ms)));
}

interface Turn {
  readonly own: Lap;
  readonly reference: Lap;
}

function timesOf(turns: readonly Turn[]) {
  const [own, reference] = [turns.map((turn) => turn.own), turns.map((turn) => turn.reference)];
  // The reference is ours, so all that the host sees beyond its calls is the harness's work.
  const harnessMs = Math.max(0, hostPassMs(reference) - passMs(reference));
  return { ms: passMs(own), hostMs: hostPassMs(own) - harnessMs, referenceMs: passMs(reference), harnessMs };
}

function ratioOf(bench: Bench, turns: readonly Turn[]): number {
  const { ms, hostMs, referenceMs } = timesOf(turns);
  return (SHAPES * workMs(bench, (bench.stopwatch.distrusts ? Math.max(ms, hostMs) : ms) / SHAPES)) / referenceMs;
}

function isBusy(turns: readonly Turn[]): boolean {
  const sum = (key: "hostMs" | "waitedMs"): number =>
    turns.reduce((ms, { reference }) => ms + (reference[key] ?? 0), 0);
  return 2 * sum("waitedMs") > sum("hostMs");
}

/** The quickest calls of the two may come from moments when the machine's speed differed, so each clean set has a say. */
function pairedRatio(bench: Bench, turns: readonly Turn[]): number {
  const best = timesOf(turns);
  const sets = Array.from({ length: turns.length / TURNS_IN_A_SET }, (_, i) =>
    turns.slice(i * TURNS_IN_A_SET, (i + 1) * TURNS_IN_A_SET),
  );
  const clean = sets.filter((set) => {
    const { ms, referenceMs } = timesOf(set);
    return Math.max(ms / best.ms, referenceMs / best.referenceMs) < MACHINE_SWING;
  });
  return median([turns, ...clean].map((some) => ratioOf(bench, some)));
}

export async function measureRatio(bench: Bench, size: number): Promise<Ratio> {
  const { stopwatch } = bench;
  const isFunction = stopwatch.tester.program.info.mode === "function";
  const warmUp = [...everyShape(size), ...SHORT_CALLS];
  if (isFunction) await stopwatch.time(warmUp);
  await stopwatch.timeReference(warmUp);
  const turns: Turn[] = [];
  const halves = (): number[] =>
    [0, 1].map((parity) =>
      ratioOf(
        bench,
        turns.filter((_, i) => i % 2 === parity),
      ),
    );
  function isSteady(): boolean {
    const [now, before] = [timesOf(turns), timesOf(turns.slice(0, -TURNS_IN_A_SET))];
    const estimates = [...halves(), ratioOf(bench, turns.slice(-TURNS_IN_A_SET))];
    const spread = Math.max(...estimates) / Math.min(...estimates);
    return Math.max(before.ms / now.ms, before.referenceMs / now.referenceMs, spread) < STEADY;
  }
  for (let sets = 1; sets <= MAX_SETS; sets++) {
    for (let i = 0; i < TURNS_IN_A_SET; i++) {
      const passes = isFunction && turns.length > 0 ? Math.floor(TURN_MS / timesOf(turns).ms) : 1;
      const samples = everyShape(size, Math.max(1, Math.min(MAX_PASSES, passes)));
      turns.push({ own: await stopwatch.time(samples), reference: await stopwatch.timeReference(samples) });
    }
    // More would not narrow a program's range.
    if (!isFunction) break;
    const spentMs = turns.reduce((ms, { own }) => ms + Math.max(own.ms, own.hostMs ?? 0), 0);
    if (sets > 1 && (spentMs > BUDGET_MS || (isSteady() && (sets >= BUSY_SETS || !isBusy(turns))))) break;
  }
  const times = timesOf(turns);
  if (disagree(times, 2 * times.harnessMs + times.referenceMs / 2 + SHAPES * overheadMs(bench)))
    stopwatch.distrusts = true;
  const leastSpread = !isFunction ? PROGRAM_SPREAD : isBusy(turns) ? BUSY_SPREAD : LEAST_SPREAD;
  return ratioWithRange(pairedRatio(bench, turns), halves(), leastSpread);
}
