// The parts of an answer that is no integer, as a harness sends them.

export type Leaves = readonly (number | string)[];

const MAX_LEAVES = 8;

/** A few integers and strings of brackets. */
export function areLeaves(value: unknown): value is Leaves {
  const isLeaf = (leaf: unknown): boolean =>
    typeof leaf === "string" ? !/[^()]/.test(leaf) : Number.isSafeInteger(leaf);
  return Array.isArray(value) && value.length <= MAX_LEAVES && value.every(isLeaf);
}

/** Undefined if they are malformed, or far longer than any answer to that input. */
export function parseLeaves(json: string, inputLength: number): Leaves | undefined {
  try {
    const value: unknown = json.length > 2 * inputLength + 200 ? undefined : JSON.parse(json);
    return areLeaves(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
