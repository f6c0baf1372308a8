// Suite version 2: a case of each shape, and then the runs, which are long inputs made by rule.
import { CORNERS, EXAMPLES } from "../cases/case.js";
import { fillCycle } from "../cases/fills.js";
import { createRandom } from "../cases/random.js";
import { RUN_RULES } from "../cases/runs.js";
import { type Fill, fills, type ShapeName } from "../cases/shapes.js";
import { everyString } from "../cases/strings.js";
import { interleaved, type Plan, type Recipe, spreadLength } from "./plan.js";

/** Those that catch the most at full length come first, so that a small suite has them. */
const GENERATED = [
  ["nested", "two-runs", "runner-up", "descent", "joined"],
  ["best-at-end", "all-open", "nested-runs", "best-at-start", "flat"],
  ["biased-open", "near-balanced", "all-close", "best-in-middle", "open-then-pair", "pair-then-close"],
  ["balanced", "ties", "fair-coin", "biased-close", "power-of-two-depth", "pattern"],
].flat();
const WRITTEN: Readonly<Record<string, readonly string[]>> = { example: EXAMPLES, corner: CORNERS };
/** Where narrow integers wrap and favourite buffers end. */
const BOUNDARIES = [256, 65_536, 32_768];
/** Up to here a person can check a case by eye. */
const SHORT = 64;
/** For a shape's first case: enough to get past inputs that other shapes have given. */
const FIRST_TRIES = 40;
/** Several times the most cases that a suite may have, since short draws repeat. */
const DRAWS = 50_000;
/** There are more strings up to this length than a suite may have cases. */
const EXHAUSTIVE = 13;

/** A rule has many inputs of one length, and any other shape has one. */
function fillsOf(shape: string): readonly Fill[] {
  return shape in RUN_RULES ? RUN_RULES[shape as keyof typeof RUN_RULES] : [fills[shape as ShapeName]];
}

function* recipes(
  seed: string,
  maxLength: number,
  wanted: readonly string[],
  hasCase: (shape: string) => boolean,
): Generator<Recipe> {
  const generated = GENERATED.filter((shape) => wanted.includes(shape));
  const written = (shape: string, inputs = WRITTEN[shape] ?? []): Recipe[] =>
    inputs
      .filter((s) => wanted.includes(shape) && s.length <= maxLength)
      .map((s) => ({ shape, length: s.length, fill: (out) => fillCycle(out, s) }));
  const sized = (shape: string, length: number, purpose: string | number): Recipe[] =>
    fillsOf(shape).map((fill, i) => ({
      shape,
      length,
      fill: (out) => fill(out, createRandom(seed, "suite 2", purpose, shape, i, length)),
    }));
  const full = (shape: string): Recipe[] => sized(shape, maxLength, "full");
  function drawn(shape: string, purpose: string | number, shortest: number, longest = maxLength): Recipe {
    const random = createRandom(seed, "suite 2 length", purpose, shape);
    const length = spreadLength(shortest, Math.min(longest, maxLength), random);
    return random.pick(sized(shape, length, purpose) as [Recipe]);
  }
  const atBoundaries = (shape: ShapeName, lengthAt: (boundary: number) => number): Recipe[] =>
    BOUNDARIES.map(lengthAt)
      .filter((length) => wanted.includes(shape) && length <= maxLength)
      .flatMap((length) => sized(shape, length, "boundary"));

  // Each shape gets a case before any gets a second.
  for (const shape of [...generated.slice(0, 1), ...Object.keys(WRITTEN), ...generated.slice(1)]) {
    const others = (): Recipe[] => Array.from({ length: FIRST_TRIES }, (_, i) => drawn(shape, `first ${i}`, 0));
    for (const recipe of shape in WRITTEN ? written(shape) : [...full(shape), ...others()]) {
      if (!hasCase(shape)) yield recipe;
    }
  }

  yield* written("example");
  const rules = generated.filter((shape) => shape in RUN_RULES);
  yield* interleaved([
    ...rules.map((rule) => full(rule).slice(1)),
    written("corner"),
    interleaved([atBoundaries("nested", (depth) => 2 * depth), atBoundaries("flat", (length) => length)]),
  ]);
  yield* interleaved([
    generated.map((shape) => drawn(shape, "short", 8, SHORT)),
    generated.map((shape) => drawn(shape, "middling", SHORT + 1)),
  ]);

  const random = createRandom(seed, "suite 2 draws");
  for (let draw = 0; draw < DRAWS && generated.length > 0; draw++)
    yield drawn(random.pick(generated as [string]), draw, 0);
  // A very low limit on length leaves few strings, and chance may have missed some.
  yield* written("corner", everyString(Math.min(maxLength, EXHAUSTIVE)));
}

export const planV2: Plan = { shapes: [...Object.keys(WRITTEN), ...GENERATED], recipes };
