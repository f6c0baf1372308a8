// The exported `lbsl`, validation included, beside a copy of its input, the first release and the usual stack solution.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { lbsl, lbsSpan } from "../core/index.js";
import type { ShapeName } from "../judge/cases/shapes.js";
import { KB, MB } from "../judge/rules/limits.js";
import { formatBytes, formatCount, formatMs } from "../judge/text/quantities.js";
import { benchInput } from "./inputs.js";
import { portableCore, releasedCore } from "./other-cores.js";
import { printTable, printTarget } from "./table.js";
import { geometricMean, minima, processorTimeMs } from "./timing.js";
import { usualStack } from "./usual-stack.js";

const SHAPES: Readonly<Record<string, ShapeName>> = {
  "fair coin": "fair-coin",
  "40% open": "biased-close",
  "60% open": "biased-open",
  flat: "flat",
  nested: "nested",
  "all open": "all-open",
  "all closed": "all-close",
};
const LONG = 10_000_000;
const SHORT = [2, 8, 32, 64, 100, 128, 256, 1000, 4000, 30_000];
/** Characters in a batch of short strings: too many for the processor to learn their branches. */
const BATCH = 200_000;
const ROUNDS = 21;

const [released, portable] = [await releasedCore(), await portableCore()];
const times = (ratio: number): string => `${ratio.toFixed(ratio < 2 ? 2 : 1)}×`;

/** On a busy machine, every turn of tens of milliseconds is interrupted, so the clock on the wall will not do. */
function processorMs(work: () => unknown): number {
  const start = processorTimeMs();
  work();
  return processorTimeMs() - start;
}

/** Each is a loop of its own, so that V8 treats all alike. */
function batchTimer(solve: (s: string) => unknown): (inputs: readonly string[]) => number {
  const loop = new Function("solve", "inputs", `for (const s of inputs) solve(s); // ${Math.random()}`);
  return (inputs) => processorMs(() => loop(solve, inputs));
}

function requireAgreement(s: string): void {
  const spans = new Set([released.lbsSpan, portable.lbsSpan, lbsSpan].map((solve) => JSON.stringify(solve(s))));
  if (spans.size > 1 || lbsl(s) !== released.lbsl(s)) throw new Error("the solvers disagree");
}

function longStrings(length: number): void {
  const ready = Buffer.alloc(length);
  const rows = Object.entries(SHAPES).map(([name, shape]) => {
    const s = benchInput(shape, length);
    requireAgreement(s);
    const timed = (solve: (s: string) => unknown) => (): number => processorMs(() => solve(s));
    const write = (): number => ready.write(s, "latin1");
    const [copy, tuned, span, plain, before] = minima(ROUNDS, [
      timed(write),
      timed(lbsl),
      timed(lbsSpan),
      timed(portable.lbsl),
      timed(released.lbsl),
    ]);
    return { name, tuned, ratios: [tuned / copy, span / tuned, plain / tuned, before / tuned] };
  });
  const column = (i: number): number[] => rows.map(({ ratios }) => ratios[i] as number);
  const means = [0, 1, 2, 3].map((i) => geometricMean(column(i)));
  printTable(
    `\`lbsl\` on ${formatCount(length)} characters`,
    ["Shape", "`lbsl`", "÷ a copy", "`lbsSpan` ÷ it", "Without SIMD ÷ it", "Release 1 ÷ it"],
    [
      ...rows.map(({ name, tuned, ratios }) => [name, formatMs(tuned), ...ratios.map(times)]),
      ["geometric mean", "", ...means.map(times)],
    ],
  );
  const [copies = 0, , simd = 0] = means;
  printTarget("at most 4 times a copy, by geometric mean", copies <= 4, times(copies));
  printTarget("`lbsSpan` within 1.5 times", Math.max(...column(1)) <= 1.5, `most ${times(Math.max(...column(1)))}`);
  printTarget("SIMD at least doubles the speed", simd >= 2, times(simd));
}

function besideUsualStack(): void {
  const ratios = Object.values(SHAPES).map((shape) => {
    const s = benchInput(shape, LONG);
    const [usual, tuned] = minima(5, [() => processorMs(() => usualStack(s)), () => processorMs(() => lbsl(s))]);
    return usual / tuned;
  });
  const [mean, least] = [geometricMean(ratios), Math.min(...ratios)];
  printTarget("at least 8 times as fast as the usual stack, by geometric mean", mean >= 8, times(mean));
  printTarget("at least 3 times on each shape", least >= 3, `least ${times(least)}`);
}

function shortStrings(): void {
  const timers = [lbsl, released.lbsl, usualStack].map(batchTimer);
  const rows = SHORT.map((length) => {
    const count = Math.ceil(BATCH / Math.max(length, 16));
    const races = Object.values(SHAPES).map((shape) => {
      const inputs = Array.from({ length: count }, (_, i) => benchInput(shape, length, i));
      inputs.forEach(requireAgreement);
      const [tuned = 0, before = 0, usual = 0] = minima(
        5 * ROUNDS,
        timers.map((timer) => () => timer(inputs)),
      );
      return { before: before / tuned, usual: usual / tuned };
    });
    return { length, ratios: races.map(({ before }) => before), usual: Math.min(...races.map(({ usual }) => usual)) };
  });
  printTable(
    "The speed-up of `lbsl` over release 1 on short strings",
    ["Length", ...Object.keys(SHAPES), "Mean"],
    rows.map(({ length, ratios }) => [formatCount(length), ...[...ratios, geometricMean(ratios)].map(times)]),
  );
  const least = Math.min(...rows.flatMap(({ ratios }) => ratios));
  printTarget("no slower than release 1 at any length, on any shape", least >= 1, `least ${times(least)}`);
  const usual = Math.min(...rows.map((row) => row.usual));
  printTarget("no slower than the usual stack at any length, on any shape", usual >= 1, `least ${times(usual)}`);
}

function extraMemory(): void {
  const probe = fileURLToPath(new URL("memory-probe.js", import.meta.url));
  const extra = (solver: string, length: number): number =>
    KB * Number(execFileSync(process.execPath, [probe, solver, String(length)], { encoding: "utf8" }));
  const rows = [1, 10, 100].map((millions) => {
    const length = millions * 1e6;
    return { length, usual: extra("usual", length), tuned: extra("lbsl", length) };
  });
  printTable(
    "The rise in peak resident memory during one call, on nested input",
    ["Length", "Usual stack", "`lbsl`"],
    rows.map(({ length, usual, tuned }) => [formatCount(length), formatBytes(usual), formatBytes(tuned)]),
  );
  // What there is belongs to V8's compiler. Even one bit a character would add 12 MB.
  const added = Math.max(0, ...rows.map(({ tuned }) => tuned - (rows[0]?.tuned ?? 0)));
  printTarget("constant extra memory: 100 times the input adds under 4 MB", added < 4 * MB, formatBytes(added));
}

// A child process starts from its parent's peak, so this comes while the parent is small.
extraMemory();
longStrings(LONG);
longStrings(10 * LONG);
besideUsualStack();
shortStrings();
