// Known mistakes, each as a model that gives the very answers that the mistake gives.

import { lbsl } from "../../../core/linear.js";
import { mirror } from "../../cases/strings.js";
import type { Mistake } from "../task.js";

interface Model {
  /** It must be true of every solution that answers as the model does, however that is written. */
  readonly sentence: string;
  readonly answer: (s: string) => number;
}

const count = (s: string, character: string): number => s.split(character).length - 1;

/** The characters paired between one unmatched ")" and the next, whatever "(" is left open among them. */
function pairedInEachStretch(s: string): number[] {
  const stretches = [0];
  let depth = 0;
  for (const character of s) {
    if (character === "(") depth++;
    else if (depth === 0) stretches.push(0);
    else {
      depth--;
      stretches.push((stretches.pop() as number) + 2);
    }
  }
  return stretches;
}

/** Two counters, reset when ")" is ahead, and read when they are level. */
function sweep(s: string, open = 0, close = 0): { best: number; open: number; close: number } {
  let best = 0;
  for (const character of s) {
    if (character === "(") open++;
    else close++;
    if (open === close) best = Math.max(best, 2 * close);
    else if (close > open) [open, close] = [0, 0];
  }
  return { best, open, close };
}

function sweepsWithoutReset(s: string): number {
  const { best, open, close } = sweep(s);
  return Math.max(best, sweep(mirror(s), close, open).best);
}

/** A stack of positions. `base` is what it starts with; nothing is pushed for an unmatched ")". */
function stackWithoutNewBase(s: string, base: number[]): number {
  const stack = [...base];
  let best = 0;
  [...s].forEach((character, i) => {
    if (character === "(") stack.push(i);
    else if (stack.pop() !== undefined && stack.length > 0) best = Math.max(best, i - (stack.at(-1) as number));
  });
  return best;
}

/** The length of the balanced segment that ends at each position. `joins` says when the one before is added. */
function endingAt(s: string, joins: (isNested: boolean) => boolean): number[] {
  const lengths = Array<number>(s.length).fill(0);
  for (let i = 1; i < s.length; i++) {
    const inner = lengths[i - 1] as number;
    if (s[i] !== ")" || s[i - 1 - inner] !== "(") continue;
    lengths[i] = inner + 2 + (joins(s[i - 1] === ")") ? (lengths[i - 2 - inner] ?? 0) : 0);
  }
  return lengths;
}

/** The widest matched pair. */
function widestPair(s: string): number {
  const open: number[] = [];
  const widths = [...s].map((character, i) => (character === "(" ? open.push(i) && 0 : i + 1 - (open.pop() ?? i + 1)));
  return Math.max(0, ...widths);
}

/** A stack of positions that starts empty, and takes a ")" as its base whenever it is empty. */
function stackWithoutFirstBase(s: string): number {
  const stack: number[] = [];
  let best = 0;
  [...s].forEach((character, i) => {
    if (character === ")") stack.pop();
    if (character === "(" || stack.length === 0) stack.push(i);
    else best = Math.max(best, i - (stack.at(-1) as number));
  });
  return best;
}

export const models: readonly Model[] = [
  {
    sentence: "It counts all matched pairs, whether or not they stand in one segment.",
    answer: (s) => pairedInEachStretch(s).reduce((a, b) => a + b),
  },
  {
    sentence: 'It joins balanced runs across an unmatched "(".',
    answer: (s) => Math.max(...pairedInEachStretch(s)),
  },
  {
    sentence: 'It counts only adjacent "()" pairs, and misses nested ones.',
    answer: (s) => 2 * count(s, "()"),
  },
  {
    sentence: 'It finds the longest run of adjacent "()" pairs, and misses nested ones.',
    answer: (s) => Math.max(0, ...(s.match(/(\(\))+/g) ?? []).map(({ length }) => length)),
  },
  {
    sentence: 'It counts in one direction only, left to right, so it misses a segment after a "(" that never closes.',
    answer: (s) => sweep(s).best,
  },
  {
    sentence: 'It counts in one direction only, right to left, so it misses a segment before an unmatched ")".',
    answer: (s) => sweep(mirror(s)).best,
  },
  {
    sentence: "Its counters are not reset between the two passes.",
    answer: sweepsWithoutReset,
  },
  {
    sentence: 'The base of its stack is not restored after an unmatched ")".',
    answer: (s) => stackWithoutNewBase(s, [-1]),
  },
  {
    sentence: "Its stack starts with no base, so it misses a segment that begins at the first character.",
    answer: stackWithoutFirstBase,
  },
  {
    sentence: "It measures one outer pair at a time, and never joins segments that stand side by side.",
    answer: widestPair,
  },
  {
    sentence: "After closing a nested pair, it does not add the balanced segment just before that pair.",
    answer: (s) => Math.max(0, ...endingAt(s, (isNested) => !isNested)),
  },
  {
    sentence: "It gives the segment that ends at the last character, not the longest one.",
    answer: (s) => endingAt(s, () => true).at(-1) ?? 0,
  },
  {
    sentence: "It gives the longest balanced prefix, and never starts later in the string.",
    answer: (s) => Math.max(0, ...endingAt(s, () => true).filter((length, i) => length === i + 1)),
  },
  {
    sentence: 'It compares how many "(" and ")" there are, and ignores their order.',
    answer: (s) => 2 * Math.min(count(s, "("), count(s, ")")),
  },
  {
    sentence: "It gives the number of pairs, which is half the length.",
    answer: (s) => lbsl(s) / 2,
  },
];

/** As the languages show them: `"4"`, `4.0`, `4n`, `float64(4)`. */
const DISGUISED_INTEGER = /^(?:\w+\()?["']?(\d+)(?:\.0*|n)?["']?\)?$/;

export const mistakes: readonly Mistake[] = [
  ...models.map(({ sentence, answer }): Mistake => ({ sentence, fits: ({ input, value }) => value === answer(input) })),
  {
    sentence: "It finds the right length, but does not return it as an integer.",
    fits: ({ expected, value }) => value === expected || DISGUISED_INTEGER.exec(`${value}`)?.[1] === `${expected}`,
  },
];
