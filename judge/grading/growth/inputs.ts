// The inputs that growth is timed on. A solution may be slow on one pattern alone, so they are made by rule.
import { lbsl } from "../../../core/index.js";
import type { Case } from "../../cases/case.js";
import { fillCycle } from "../../cases/fills.js";
import type { Random } from "../../cases/random.js";
import { type Fill, fills } from "../../cases/shapes.js";
import { balanced, even, everyString, filled } from "../../cases/strings.js";

const LONGEST_WORD = 6;
/** A balanced piece that differs from call to call, so that no cache of answers helps. */
const TAG_LENGTH = 32;

/** The usual kinds of input, on which the ratio is measured too. Slow solutions mostly show on one of these. */
export const USUAL_SHAPES = [
  "flat",
  "nested",
  "all-open",
  "pair-then-close",
  "open-then-pair",
  "all-close",
  "balanced",
  "fair-coin",
] as const;
/** Those of them that are a word repeated. */
const USUAL_WORDS = ["(", ")", "()", "(()", "())"];

/** Whether it comes before all its rotations. That leaves one of each set of words that repeat to the same string. */
const isLeastRotation = (word: string): boolean =>
  [...word].every((_, i) => i === 0 || word < word.slice(i) + word.slice(0, i));

/** Equal runs of each word, one after another. */
function runsOf(words: readonly string[]): Fill {
  return (out) => {
    const each = even(Math.floor(out.length / words.length));
    for (const [i, word] of words.entries()) fillCycle(out.subarray(i * each), word);
  };
}

const words = everyString(LONGEST_WORD).filter(
  (word) => word !== "" && isLeastRotation(word) && !USUAL_WORDS.includes(word),
);
/** With "nested", every two of "(", ")" and "()"; and pairs side by side deep in a nest. */
const sequences = [
  [")", "("],
  ["(", "()"],
  ["()", "("],
  [")", "()"],
  ["()", ")"],
  ["(", "()", ")"],
];

/** Reports store these names. */
const FILLS = new Map<string, Fill>([
  ...USUAL_SHAPES.map((name): [string, Fill] => [name, fills[name]]),
  ...words.map((word): [string, Fill] => [`"${word}" repeated`, runsOf([word])]),
  ...sequences.map((some): [string, Fill] => [
    `runs of ${some.map((word) => `"${word}"`).join(" then ")}`,
    runsOf(some),
  ]),
]);

/** The usual shapes, every other word of up to six characters repeated, and runs of the shortest words in turn. */
export const GROWTH_SHAPES: readonly string[] = [...FILLS.keys()];

export interface Sample {
  readonly shape: string;
  readonly size: number;
}

/**
 * Drawn anew each time: a processor learns the branches of a short input that repeats, and not of a long one.
 * The tag stands in the middle, so that both ends are the shape's own: a solution may be slow in trimming either.
 */
export function caseOf(random: Random, { shape, size }: Sample): Case {
  const tag = balanced(Math.min(TAG_LENGTH, even(size >> 2)), random);
  const body = filled(size - tag.length, (out) => (FILLS.get(shape) as Fill)(out, random));
  const middle = even(body.length >> 1);
  const input = [body.slice(0, middle), tag, body.slice(middle)].join("");
  return { input, expected: lbsl(input) };
}

/** Each usual shape at one size, `passes` times over. */
export function usualShapes(size: number, passes = 1): Sample[] {
  return Array.from({ length: passes }, () => USUAL_SHAPES.map((shape) => ({ shape, size }))).flat();
}
