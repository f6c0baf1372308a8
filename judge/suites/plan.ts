import type { Random } from "../cases/random.js";

/** How to make one input. Making it again gives the same string. */
export interface Recipe {
  readonly shape: string;
  readonly length: number;
  /** Writes it as ASCII into that many bytes. */
  fill(out: Uint8Array): void;
}

/** What one suite version gives. A released plan never changes. */
export interface Plan {
  readonly shapes: readonly string[];
  /**
   * The most telling first, since a suite takes as many different ones as it needs from the front. It passes over one
   * that repeats an earlier input, so `hasCase` says whether it has taken any of a shape so far.
   */
  recipes(
    seed: string,
    maxLength: number,
    shapes: readonly string[],
    hasCase: (shape: string) => boolean,
  ): Iterable<Recipe>;
}

/** The first of each list, then the second of each, and so on. */
export function interleaved<T>(lists: readonly (readonly T[])[]): T[] {
  const longest = Math.max(...lists.map((list) => list.length));
  return Array.from({ length: longest }, (_, i) => lists.flatMap((list) => list.slice(i, i + 1))).flat();
}

/** Each order of magnitude is as likely as any other. No logarithm: systems round those differently. */
export function spreadLength(shortest: number, longest: number, random: Random): number {
  const low = Math.min(shortest, longest);
  const bits = random.int(32 - Math.clz32(low), 32 - Math.clz32(longest));
  return random.int(Math.max(low, (1 << bits) >> 1), Math.min(longest, (1 << bits) - 1));
}
