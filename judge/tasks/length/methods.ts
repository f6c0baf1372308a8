// The four usual methods. Each is right as it stands, and has places where a mistake can be put in.

import type { Mistake } from "../task.js";

export interface StackFaults {
  /** What is kept of a position that is pushed. */
  readonly store?: (position: number) => number;
  /** Where the entry at a height is kept. It may throw, as a checked array would. */
  readonly slot?: (height: number) => number;
  /** Whether to stop before `position`. */
  readonly stop?: (best: number, position: number) => boolean;
}

/** A stack of the positions of unmatched characters. */
export function byStack(s: string, { store = (i) => i, slot = (height) => height, stop }: StackFaults = {}): number {
  const stack = [-1];
  let height = 0;
  let best = 0;
  for (let i = 0; i < s.length && !stop?.(best, i); i++) {
    if (s[i] === "(") stack[slot(++height)] = store(i);
    else if (height === 0) stack[0] = store(i);
    else best = Math.max(best, i - (stack[slot(--height)] as number));
  }
  return best;
}

export interface Join {
  /** The lengths of the segment that ends before the opener, and of the one between the pair. */
  readonly before: number;
  readonly inside: number;
  readonly opener: number;
}

/** The length of the longest balanced segment that ends at each position. */
export function endingAt(s: string, join = ({ before, inside }: Join): number => before + inside + 2): number[] {
  const lengths = new Array<number>(s.length).fill(0);
  for (let i = 1; i < s.length; i++) {
    const inside = lengths[i - 1] as number;
    const opener = i - inside - 1;
    if (s[i] === ")" && s[opener] === "(") lengths[i] = join({ before: lengths[opener - 1] ?? 0, inside, opener });
  }
  return lengths;
}

export function largest(lengths: readonly number[]): number {
  return lengths.reduce((best, length) => Math.max(best, length), 0);
}

/** One of the two sweeps with counters. `store` is what is kept of the depth. */
export function sweep(s: string, opener: "(" | ")", store = (depth: number): number => depth): number {
  let [best, depth, run] = [0, 0, 0];
  for (let i = 0; i < s.length; i++) {
    depth = store(depth + (s[opener === "(" ? i : s.length - 1 - i] === opener ? 1 : -1));
    run++;
    if (depth < 0) [depth, run] = [0, 0];
    if (depth === 0) best = Math.max(best, run);
  }
  return best;
}

export function bySweeps(s: string, store?: (depth: number) => number): number {
  return Math.max(sweep(s, "(", store), sweep(s, ")", store));
}

/** The positions of the characters that have no partner. */
export function unmatched(s: string): number[] {
  const positions: number[] = [];
  for (let i = 0; i < s.length; i++) {
    if (s[i] === ")" && s[positions.at(-1) ?? -1] === "(") positions.pop();
    else positions.push(i);
  }
  return positions;
}

/** The widths between neighbouring walls. With -1 and the length around `unmatched`, the widest is the answer. */
export function gaps(walls: readonly number[]): number[] {
  return walls.slice(1).map((wall, i) => wall - (walls[i] as number) - 1);
}

/** A wrong solution that gives the very answers that its mistake gives. */
export interface Model {
  /** It must be true of every solution that answers as the model does, however that is written. */
  readonly sentence: string;
  /** It throws where the solution would crash. */
  readonly answer: (s: string) => number;
  readonly longInput?: Mistake["longInput"];
}
