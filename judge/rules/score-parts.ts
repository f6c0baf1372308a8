// What a score is made of. Each part is earned whole or not at all, and an accepted file has them all.

/** Every input of up to 64 characters belongs to exactly one of these. */
const SHORT_PARTS = {
  "empty string": 5,
  /** Balanced, with no two pairs side by side: "((()))". */
  nesting: 15,
  /** Balanced, with pairs side by side: "()(())". */
  neighbours: 15,
  "unmatched opener": 15,
  "unmatched closer": 15,
  "both unmatched": 10,
} as const;

/** The points of each part, which add up to 100. Reports store the names, so a released name keeps its meaning. */
export const PART_POINTS = {
  ...SHORT_PARTS,
  /** Right on inputs of up to 30,000 characters. */
  "long inputs": 15,
  /** That, and its growth is not `superlinear`. */
  "linear time": 10,
} as const;

export type PartName = keyof typeof PART_POINTS;
export type ShortPartName = keyof typeof SHORT_PARTS;

export const partNames = Object.keys(PART_POINTS) as PartName[];
export const shortPartNames = Object.keys(SHORT_PARTS) as ShortPartName[];

export const isShortPart = (name: string): boolean => name in SHORT_PARTS;

/** The part that a short input counts toward. */
export function partOf(input: string): ShortPartName {
  if (input === "") return "empty string";
  let open = 0;
  let hasUnmatchedClose = false;
  for (const character of input) {
    if (character === "(") open++;
    else if (open > 0) open--;
    else hasUnmatchedClose = true;
  }
  if (open > 0) return hasUnmatchedClose ? "both unmatched" : "unmatched opener";
  if (hasUnmatchedClose) return "unmatched closer";
  return input.includes(")(") ? "neighbours" : "nesting";
}
