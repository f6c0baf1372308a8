import { KB } from "../rules/limits.js";
import type { Recipe } from "./plan.js";

/** What a zip is fed at a time. Its bytes depend on this, so it must not change. */
export const PIECE = 64 * KB;

/** A case whose input can be read without making one string of it. */
export interface Pieced {
  /** In pieces of `size`. The cases of a suite share a buffer, so finish one before starting another. */
  pieces(size: number): Iterable<string>;
}

/** Makes inputs as ASCII, each in the place of the one before. */
export function inputMaker(maxLength: number): (recipe: Recipe) => Buffer {
  let buffer = Buffer.alloc(0);
  return (recipe) => {
    if (buffer.length < recipe.length) buffer = Buffer.alloc(maxLength);
    // Shapes take a plain array: a Buffer's `fill` and `subarray` are other functions.
    recipe.fill(new Uint8Array(buffer.buffer, buffer.byteOffset, recipe.length));
    return buffer.subarray(0, recipe.length);
  };
}

export function* piecesOf(input: Buffer, size: number): Generator<string> {
  for (let at = 0; at < input.length; at += size) yield input.toString("latin1", at, at + size);
}

/** `before`, the parts and `after` as one text, cut every PIECE characters. */
export function* between(before: string, parts: Iterable<string>, after: string): Generator<string> {
  let rest = before;
  for (const part of parts) {
    for (rest += part; rest.length >= PIECE; rest = rest.slice(PIECE)) yield rest.slice(0, PIECE);
  }
  yield rest + after;
}

/** A text with a case's input in it. */
export function aroundInput(before: string, c: Pieced, after: string): Iterable<string> {
  return between(before, c.pieces(PIECE), after);
}
