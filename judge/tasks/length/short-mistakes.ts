// Mistakes of logic, which some string of at most 12 characters shows.

import { mirror } from "../../cases/strings.js";
import { byStack, endingAt, gaps, largest, type Model, sweep, unmatched } from "./methods.js";

const count = (s: string, character: string): number => s.split(character).length - 1;

/** The most characters paired between one unmatched ")" and the next, whatever "(" is left open among them. */
function mostPairedInAStretch(s: string): number {
  let [best, waiting, run] = [0, 0, 0];
  for (const character of s) {
    if (character === "(") waiting++;
    else if (waiting === 0) run = 0;
    else [waiting, run] = [waiting - 1, run + 2];
    best = Math.max(best, run);
  }
  return best;
}

function sweepsWithoutReset(s: string): number {
  let [best, ahead, behind] = [0, 0, 0];
  for (const text of [s, mirror(s)]) {
    for (const character of text) {
      if (character === "(") ahead++;
      else behind++;
      if (ahead === behind) best = Math.max(best, 2 * ahead);
      else if (behind > ahead) [ahead, behind] = [0, 0];
    }
    [ahead, behind] = [behind, ahead];
  }
  return best;
}

/** A stack of positions, on which nothing is pushed for an unmatched ")". */
function stackWithoutNewBase(s: string): number {
  const stack = [-1];
  let best = 0;
  for (let i = 0; i < s.length; i++) {
    if (s[i] === "(") stack.push(i);
    else if (stack.pop() !== undefined) best = Math.max(best, i - (stack.at(-1) ?? i));
  }
  return best;
}

/** A stack of positions that starts empty, and takes a ")" as its base whenever it is empty. */
function stackWithoutFirstBase(s: string): number {
  const stack: number[] = [];
  let best = 0;
  for (let i = 0; i < s.length; i++) {
    if (s[i] === ")") stack.pop();
    if (s[i] === "(" || stack.length === 0) stack.push(i);
    else best = Math.max(best, i - (stack.at(-1) as number));
  }
  return best;
}

function widestPair(s: string): number {
  const open: number[] = [];
  return largest([...s].map((character, i) => (character === "(" ? open.push(i) && 0 : i + 1 - (open.pop() ?? i + 1))));
}

function widestWithEqualCounts(s: string): number {
  const firstAt = new Map([[0, -1]]);
  let [best, depth] = [0, 0];
  for (let i = 0; i < s.length; i++) {
    depth += s[i] === "(" ? 1 : -1;
    if (!firstAt.has(depth)) firstAt.set(depth, i);
    best = Math.max(best, i - (firstAt.get(depth) as number));
  }
  return best;
}

/** The widest gap between the unmatched characters and `ends`, which should be both ends of the string. */
function widestGap(s: string, withEnds: (walls: number[]) => number[]): number {
  const walls = unmatched(s);
  return walls.length === 0 ? s.length : largest(gaps(withEnds(walls)));
}

function readsBeforeTheStart(s: string): number {
  const lengths = endingAt(s);
  if (lengths.some((length, i) => s[i + 1] === ")" && i - length < 0)) throw new RangeError("read before the start");
  return largest(lengths);
}

// These two are also sample submissions of an exported problem.
export const allPairs: Model = {
  sentence: "It counts all matched pairs, whether or not they stand in one segment.",
  answer: (s) => s.length - unmatched(s).length,
};
export const oneSweep: Model = {
  sentence: 'It counts in one direction only, left to right, so it misses a segment after a "(" that never closes.',
  answer: (s) => sweep(s, "("),
};

export const SHORT_MISTAKES: readonly Model[] = [
  allPairs,
  { sentence: 'It joins balanced runs across an unmatched "(".', answer: mostPairedInAStretch },
  { sentence: 'It counts only adjacent "()" pairs, and misses nested ones.', answer: (s) => 2 * count(s, "()") },
  {
    sentence: 'It finds the longest run of adjacent "()" pairs, and misses nested ones.',
    answer: (s) =>
      largest(
        s
          .replaceAll("()", "xx")
          .split(/[()]+/)
          .map(({ length }) => length),
      ),
  },
  oneSweep,
  {
    sentence: 'It counts in one direction only, right to left, so it misses a segment before an unmatched ")".',
    answer: (s) => sweep(s, ")"),
  },
  { sentence: "Its counters are not reset between the two passes.", answer: sweepsWithoutReset },
  { sentence: 'The base of its stack is not restored after an unmatched ")".', answer: stackWithoutNewBase },
  {
    sentence: "Its stack starts with no base, so it misses a segment that begins at the first character.",
    answer: stackWithoutFirstBase,
  },
  {
    sentence: "It measures one outer pair at a time, and never joins segments that stand side by side.",
    answer: widestPair,
  },
  {
    sentence: "It never adds the balanced segment just before a pair, and so loses track of any pair around both.",
    answer: (s) => largest(endingAt(s, ({ inside }) => inside + 2)),
  },
  {
    sentence: "After closing a nested pair, it does not add the balanced segment just before that pair.",
    answer: (s) => largest(endingAt(s, ({ before, inside }) => (inside === 0 ? before : inside) + 2)),
  },
  {
    sentence: "It does not join a pair at the very start of the string to what follows it.",
    answer: (s) => largest(endingAt(s, ({ before, inside, opener }) => (opener > 2 ? before : 0) + inside + 2)),
  },
  {
    sentence: "It gives the segment that ends at the last character, not the longest one.",
    answer: (s) => endingAt(s).at(-1) ?? 0,
  },
  {
    sentence: "It gives the last balanced segment, not the longest one.",
    answer: (s) => endingAt(s).findLast((length) => length > 0) ?? 0,
  },
  {
    sentence: "It gives the longest balanced prefix, and never starts later in the string.",
    answer: (s) => largest(endingAt(s).filter((length, i) => length === i + 1)),
  },
  {
    sentence: 'It compares how many "(" and ")" there are, and ignores their order.',
    answer: (s) => 2 * Math.min(count(s, "("), count(s, ")")),
  },
  { sentence: 'It takes any stretch with as many "(" as ")" for balanced, even ")(".', answer: widestWithEqualCounts },
  { sentence: "It gives the number of pairs, which is half the length.", answer: (s) => byStack(s) / 2 },
  {
    sentence: "It compares lengths as text, so that 8 beats 10.",
    answer: (s) => [...new Set(endingAt(s))].sort().at(-1) ?? 0,
  },
  { sentence: "It skips the last character.", answer: (s) => byStack(s.slice(0, -1)) },
  {
    sentence: "It forgets the segment before the first unmatched character.",
    answer: (s) => widestGap(s, (walls) => [...walls, s.length]),
  },
  {
    sentence: "It forgets the segment after the last unmatched character.",
    answer: (s) => widestGap(s, (walls) => [-1, ...walls]),
  },
  {
    sentence:
      "It stops once the rest of the string is shorter than its best, though the segment under way may still grow.",
    answer: (s) => byStack(s, { stop: (best, i) => s.length - i < best }),
  },
  {
    sentence: 'It reads before the start of the string when it looks for the partner of a ")".',
    answer: readsBeforeTheStart,
  },
];
