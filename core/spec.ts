// The paper's specification (section 1), used as the oracle. It is cubic and recursive: short inputs only.
// Its parser is recursive descent, left to right, and shares nothing with the fold in linear.ts.
import { Bin, Nul, type Segment, type Tree } from "./tree.js";
import { validate } from "./validate.js";

export function inits(xs: string): string[] {
  return Array.from({ length: xs.length + 1 }, (_, n) => xs.slice(0, n));
}

export function tails(xs: string): string[] {
  return Array.from({ length: xs.length + 1 }, (_, n) => xs.slice(n));
}

export function segments(xs: string): string[] {
  return tails(xs).flatMap(inits);
}

export function filtJust<T>(maybes: readonly (T | undefined)[]): T[] {
  return maybes.filter((maybe): maybe is T => maybe !== undefined);
}

/** The first of the largest, so that ties go to the leftmost segment. */
export function maxBy<T>(measure: (x: T) => number, xs: readonly T[]): T {
  return xs.reduce((best, x) => (measure(x) > measure(best) ? x : best));
}

export function size(tree: Tree): number {
  return tree.kind === "Nul" ? 0 : 2 + size(tree.left) + size(tree.right);
}

/** The tree that prints as `xs`, or undefined (the paper's Nothing) if `xs` is not balanced. */
export function parse(xs: string): Tree | undefined {
  let at = 0;
  const sentence = (): Tree | undefined => {
    if (xs[at] !== "(") return Nul;
    at++;
    const left = sentence();
    if (left === undefined || xs[at++] !== ")") return undefined;
    const right = sentence();
    return right && Bin(left, right);
  };
  const tree = sentence();
  return at === xs.length ? tree : undefined;
}

export function lbp(xs: string): Tree {
  return maxBy(size, filtJust(inits(xs).map(parse)));
}

export function lbs(xs: string): Segment {
  validate(xs);
  let best: Segment = { tree: Nul, length: 0, start: 0, end: 0 };
  // maxBy size . filtJust . map parse . segments, written as loops to keep each segment's position.
  // A segment that is no longer than the best so far cannot win, and is not parsed.
  for (let start = 0; start <= xs.length; start++) {
    for (let end = start + best.length + 1; end <= xs.length; end++) {
      const tree = parse(xs.slice(start, end));
      if (tree !== undefined && size(tree) > best.length) best = { tree, length: size(tree), start, end };
    }
  }
  return best;
}

export function lbsl(xs: string): number {
  return size(lbs(xs).tree);
}
