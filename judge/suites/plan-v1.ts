// Suite version 1. It names its own shapes and strings, so that adding one elsewhere changes nothing here.
import { fillCycle } from "../cases/fills.js";
import { createRandom } from "../cases/random.js";
import { fills, type ShapeName } from "../cases/shapes.js";
import { everyString } from "../cases/strings.js";
import { interleaved, type Plan, type Recipe, spreadLength } from "./plan.js";

const EXAMPLES = ["(()", "", ")()())", "))(()())())()("];
/** The shortest inputs on which the usual mistakes show. */
const CORNERS = "()(() (()) )() () ()(()) ( ) )( ()) ())() (()()) (())() ()()() ())(()".split(" ");
/** Those that catch the most at full length come first, so that a small suite has them. */
const GENERATED = [
  ["nested", "best-at-end", "all-open", "nested-runs", "best-at-start", "flat"],
  ["biased-open", "near-balanced", "all-close", "best-in-middle", "open-then-pair", "pair-then-close"],
  ["balanced", "ties", "fair-coin", "biased-close", "power-of-two-depth", "pattern"],
].flat() as ShapeName[];
/** Where narrow integers wrap and favourite buffers end. */
const BOUNDARIES = [256, 65_536, 128, 32_768, 1024, 4096];
/** Up to here a person can check a case by eye. */
const SHORT = 64;
/** Several times the most cases that a suite may have, since short draws repeat. */
const DRAWS = 50_000;
/** There are more strings up to this length than a suite may have cases. */
const EXHAUSTIVE = 13;

function* recipes(seed: string, maxLength: number, wanted: readonly string[]): Generator<Recipe> {
  const generated = GENERATED.filter((shape) => wanted.includes(shape));
  const fixed = (shape: string, inputs: readonly string[]): Recipe[] =>
    inputs
      .filter((s) => wanted.includes(shape) && s.length <= maxLength)
      .map((s) => ({ shape, length: s.length, fill: (out) => fillCycle(out, s) }));
  const sized = (shape: ShapeName, length: number, purpose: string | number): Recipe => ({
    shape,
    length,
    fill: (out) => fills[shape](out, createRandom(seed, "suite", purpose, shape, length)),
  });
  const eachShape = (purpose: string, shortest: number, longest: number): Recipe[] =>
    generated.map((shape) => {
      const random = createRandom(seed, "suite length", purpose, shape);
      return sized(shape, spreadLength(shortest, Math.min(longest, maxLength), random), purpose);
    });
  const atBoundaries = (shape: ShapeName, lengthAt: (boundary: number) => number): Recipe[] =>
    BOUNDARIES.map(lengthAt)
      .filter((length) => wanted.includes(shape) && length <= maxLength)
      .map((length) => sized(shape, length, "boundary"));

  yield* interleaved([
    eachShape("full", maxLength, maxLength),
    fixed("example", EXAMPLES),
    fixed("corner", CORNERS),
    eachShape("short", 8, SHORT),
    interleaved([
      atBoundaries("nested", (depth) => 2 * depth),
      atBoundaries("best-at-end", (length) => length + 1),
      atBoundaries("flat", (length) => length),
    ]),
    eachShape("middling", SHORT + 1, maxLength),
  ]);

  const random = createRandom(seed, "suite draws");
  for (let draw = 0; draw < DRAWS && generated.length > 0; draw++) {
    yield sized(random.pick(generated as [ShapeName]), spreadLength(0, maxLength, random), draw);
  }
  // A very low limit on length leaves few strings, and chance may have missed some.
  yield* fixed("corner", everyString(Math.min(maxLength, EXHAUSTIVE)));
}

export const planV1: Plan = { shapes: ["example", "corner", ...GENERATED], recipes };
