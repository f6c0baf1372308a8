// Mistakes that need a long or a deep input: each answers every string of up to 12 characters rightly.

import { MAX_LENGTH } from "../../cases/case.js";
import { byStack, bySweeps, endingAt, gaps, largest, type Model, unmatched } from "./methods.js";

type Runs = NonNullable<Model["longInput"]>;

const nest = (depth: number): Runs => [
  ["(", depth],
  [")", depth],
];
const pairs = (count: number): Runs => [["()", count]];
/** One pair, after so many of an unmatched character. */
const pairAfter = (word: string, times: number): Runs => [
  [word, times],
  ["()", 1],
];

const signed = (bits: number, value: number): number => (value << (32 - bits)) >> (32 - bits);

/** Its base takes one of the slots. */
function checkedStack(sentence: string, slots: number): Model {
  const slot = (height: number): number => {
    if (height >= slots) throw new RangeError("the stack is full");
    return height;
  };
  return { sentence, answer: (s) => byStack(s, { slot }), longInput: [["(", slots]] };
}

const wrappingStack = (slots: number): Model => ({
  sentence: `Its stack wraps around after ${slots.toLocaleString("en-US")} slots.`,
  answer: (s) => byStack(s, { slot: (height) => height % slots }),
  longInput: nest(slots),
});

/** A stack of what has been matched inside each open pair. `merge` adds a closed pair to its level. */
function byLevels(s: string, merge: (level: number, pair: number, depth: number) => number): number {
  const levels = [0];
  let best = 0;
  for (const character of s) {
    if (character === "(") levels.push(0);
    else if (levels.length === 1) levels[0] = 0;
    else {
      const pair = (levels.pop() as number) + 2;
      const level = merge(levels.pop() as number, pair, levels.length);
      levels.push(level);
      best = Math.max(best, level);
    }
  }
  return best;
}

/** It is also a sample submission of an exported problem. */
export const byteLengths: Model = {
  sentence: "It keeps lengths in a byte.",
  answer: (s) => largest(endingAt(s, ({ before, inside }) => (before + inside + 2) & 0xff)),
  longInput: pairs(128),
};

export const LONG_MISTAKES: readonly Model[] = [
  {
    sentence: "It keeps the depth in a signed byte.",
    answer: (s) => bySweeps(s, (depth) => signed(8, depth)),
    longInput: nest(128),
  },
  byteLengths,
  {
    sentence: "It keeps positions in a byte.",
    answer: (s) => byStack(s, { store: (i) => i & 0xff }),
    longInput: pairAfter(")", 257),
  },
  {
    sentence: "It packs a position and two flags into 16 bits.",
    answer: (s) => byStack(s, { store: (i) => ((i << 2) & 0xffff) >> 2 }),
    longInput: pairAfter(")", 16_385),
  },
  {
    sentence: "It adds the length and the depth in a 16-bit integer, which overflows.",
    answer: (s) =>
      byStack(s, {
        slot: (height) => {
          if (signed(16, s.length + height) < 0) throw new RangeError("negative index");
          return height;
        },
      }),
    longInput: [["(", 16_384]],
  },
  checkedStack("Its stack has only 1,000 slots.", 1000),
  checkedStack("Its stack has only 10,000 slots.", 10_000),
  checkedStack("Its stack has room for only half of the longest input.", MAX_LENGTH / 2 + 1),
  checkedStack("Its stack has a slot for each character of the longest input, and none for its base.", MAX_LENGTH),
  wrappingStack(64),
  wrappingStack(8192),
  {
    sentence: "It keeps only the first 4,096 unmatched positions.",
    answer: (s) => largest(gaps([-1, ...unmatched(s).slice(0, 4096), s.length])),
    longInput: [[")", 4097]],
  },
  { sentence: "It reads only 10,000 characters.", answer: (s) => byStack(s.slice(0, 10_000)), longInput: pairs(5001) },
  {
    sentence: "Its buffer loses the last of 30,000 characters to a terminator.",
    answer: (s) => byStack(s.slice(0, MAX_LENGTH - 1)),
    longInput: nest(MAX_LENGTH / 2),
  },
  {
    sentence: "It fills its buffer from the end, and loses the first of 30,000 characters.",
    answer: (s) => byStack(s.slice(1 - MAX_LENGTH)),
    longInput: nest(MAX_LENGTH / 2),
  },
  {
    sentence: "It answers each block of 4,096 characters by itself.",
    answer: (s) => largest((s.match(/.{1,4096}/g) ?? []).map((block) => byStack(block))),
    longInput: pairs(2049),
  },
  {
    sentence: "It drops the last block of 256 characters when that is full.",
    answer: (s) => byStack(s.length % 256 === 0 ? s.slice(0, -256) : s),
    longInput: pairs(128),
  },
  {
    sentence: 'It looks back only 1,024 characters for a "(".',
    answer: (s) => largest(endingAt(s, ({ before, inside }) => (inside < 1024 ? before + inside + 2 : 0))),
    longInput: nest(513),
  },
  {
    sentence: "It joins neighbours only in the outer 256 levels.",
    answer: (s) => byLevels(s, (level, pair, depth) => (depth < 256 ? level + pair : pair)),
    longInput: [
      ["(", 256],
      ["()", 2],
    ],
  },
  {
    sentence: "It joins a nest to its neighbour only if the nest is under 256 characters.",
    answer: (s) => byLevels(s, (level, pair) => (pair < 256 ? level + pair : pair)),
    longInput: [...pairs(1), ...nest(128)],
  },
  {
    sentence: 'After an open "(", it joins only a neighbour of under 256 characters.',
    answer: (s) => byLevels(s, (level, pair, depth) => (depth === 0 ? level : level & 0xff) + pair),
    longInput: [
      ["(", 1],
      ["()", 129],
    ],
  },
];
