// Asks a function's meter what it holds on ever longer inputs. Nothing that goes wrong here reaches the verdict.

import { lbsl } from "../../../core/index.js";
import { MAX_LENGTH } from "../../cases/case.js";
import { even } from "../../cases/strings.js";
import type { Precision } from "../../languages/precision.js";
import type { Program } from "../../runners/runner.js";
import type { Growth, Space } from "../../schema/report.js";
import { taskOf } from "../../tasks/catalogue.js";
import type { Task } from "../../tasks/task.js";
import { classAtLast, classSoFar, type Ending, type Point, STEP, UNKNOWN } from "./rule.js";

type Shape = (length: number) => string;

/** They fill a stack of what is open, one of what is unmatched, a table, and the stack of a recursion. */
const SHORT_ANSWERS: readonly Shape[] = [
  // The answer is at the very top, where a stack that has overflowed in silence has lost it.
  (length) => "()(())".padStart(length, "("),
  (length) => "".padEnd(length, "())"),
];

/** Some solutions fill their table or their stack only on balanced input. */
const LONG_ANSWERS: readonly Shape[] = [
  (length) => "()".repeat(length / 2),
  (length) => "(".repeat(length / 2).padEnd(length, ")"),
];
/** The last overflows a buffer of a million slots. */
const LENGTHS = [-3, -2, -1, 0, 1, 2, 3].map((power) => even(Math.floor(MAX_LENGTH * STEP ** power)));
/** For one call. A meter slows it many times, so the submission's own limit does not apply. */
const PATIENCE_MS = 5000;

/** The most bytes and the longest time, over the shapes. */
async function worstAt(
  program: Program,
  shapes: readonly Shape[],
  length: number,
  timeMs: number,
): Promise<(Point & { ms: number }) | Ending> {
  const inputs = shapes.map((shape) => shape(length));
  const { answers, fault } = await program.run({ build: "timed", measuresSpace: true, inputs, timeMs });
  if (fault?.kind === "crash" || answers.some(({ value }, i) => value !== lbsl(inputs[i] as string))) return "failed";
  if (fault !== undefined || answers.some(({ bytes }) => bytes === undefined)) return "stopped";
  const bytes = Math.max(...answers.map(({ bytes = 0 }) => bytes));
  return { length, bytes, ms: Math.max(...answers.map(({ ns }) => ns)) / 1e6 };
}

/** What a call of a superlinear solution will take, even with no meter to slow it. */
function expectedMs({ points, exponent }: Growth, length: number): number {
  const top = points.at(-1);
  return top ? top.ms * (length / top.size) ** exponent : 0;
}

async function climb(
  program: Program,
  shapes: readonly Shape[],
  precision: Precision,
  slow: Growth | undefined,
  patienceMs: number,
): Promise<Space> {
  const points: Point[] = [];
  const lengths = LENGTHS.filter((length) =>
    slow ? expectedMs(slow, length) < patienceMs : length >= MAX_LENGTH / STEP,
  );
  // One length alone shows no class.
  for (const length of lengths.length > 1 ? lengths : []) {
    const point = await worstAt(program, shapes, length, patienceMs);
    if (typeof point === "string") return classAtLast(points, precision, point);
    points.push({ length, bytes: Math.max(0, point.bytes - precision.floorBytes) });
    const space = classSoFar(points, precision);
    if (space !== undefined) return space;
    // No longer input is tried if its call may come near the limit.
    if (points.length > 1 && point.ms * STEP ** (slow ? 2 : 1) > patienceMs / 2) break;
  }
  return classAtLast(points, precision, "stopped");
}

/** For a function that gave no wrong answer. A program has no space: its input cannot be told from its own memory. */
export async function measureSpace(
  program: Program,
  growth: Growth | undefined,
  { task = taskOf({}), patienceMs = PATIENCE_MS }: { task?: Task; patienceMs?: number } = {},
): Promise<Space | undefined> {
  const { mode, precision } = program.info;
  if (mode === "program") return undefined;
  if (precision === undefined) return UNKNOWN;
  // The answer itself is not space, so one that is as long as the input must not be measured.
  const shapes = task.returns === "integer" ? [...SHORT_ANSWERS, ...LONG_ANSWERS] : SHORT_ANSWERS;
  return climb(program, shapes, precision, growth?.class === "superlinear" ? growth : undefined, patienceMs).catch(
    () => UNKNOWN,
  );
}
