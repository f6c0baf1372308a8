// A contest's scored groups of cases, one for each part of our own score.

import { filled } from "../cases/strings.js";
import { InputError } from "../errors/input-error.js";
import { PART_POINTS, type PartName, partNames, partOf } from "../rules/score-parts.js";
import { formatCount } from "../text/quantities.js";
import type { Recipe } from "./plan.js";

// assets/subtasks/validate.py has these two as well.
const SHORT_LENGTH = 64;
/** A contest tells growth only by its time limit. At this length, a quadratic solution is quick even in Python. */
const MIDDLING_LENGTH = 1000;
/** Of each subtask, in a suite that is large enough. With fewer, a wrong solution could earn a subtask by luck. */
const FEWEST_CASES = 8;

const short = `At most ${SHORT_LENGTH} characters.`;

/** For the statement. Brackets that are quoted stand in backticks. */
export const CONSTRAINTS: Readonly<Record<PartName, string>> = {
  "empty string": "The line is empty.",
  nesting: `${short} The line is balanced, and every \`(\` comes before every \`)\`.`,
  neighbours: `${short} The line is balanced, and holds \`)(\`.`,
  "unmatched opener": `${short} Every \`)\` has a partner, and some \`(\` has none.`,
  "unmatched closer": `${short} Every \`(\` has a partner, and some \`)\` has none.`,
  "both unmatched": `${short} Some \`(\` and some \`)\` have no partner.`,
  "long inputs": `At most ${formatCount(MIDDLING_LENGTH)} characters.`,
  "linear time": "No further constraints.",
};

export const HOW_POINTS_ARE_EARNED =
  "A subtask's points are earned by passing all of its cases. A `(` and a later `)` are partners if the row between them is balanced.";

/** `input` is read only if it is short. */
function subtaskOf(length: number, input: () => string): PartName {
  if (length <= SHORT_LENGTH) return partOf(input());
  return length <= MIDDLING_LENGTH ? "long inputs" : "linear time";
}

export interface Seats {
  hasSeatFor(recipe: Recipe): boolean;
  take(recipe: Recipe): void;
}

/** Shares out the `count` cases of a suite: some are kept for each subtask, and the rest go to whichever come first. */
export function seatsFor(count: number): Seats {
  const each = Math.max(1, Math.min(FEWEST_CASES, Math.floor(count / (2 * partNames.length))));
  const kept = new Map(partNames.map((name) => [name, name === "empty string" ? 1 : each]));
  let free = count - [...kept.values()].reduce((sum, seats) => sum + seats);
  if (free < 0) throw new InputError(`subtasks need at least ${partNames.length} cases, one for each`);
  const subtaskFor = ({ length, fill }: Recipe): PartName => subtaskOf(length, () => filled(length, fill));
  return {
    hasSeatFor: (recipe) => free > 0 || Boolean(kept.get(subtaskFor(recipe))),
    take(recipe) {
      const subtask = subtaskFor(recipe);
      const left = kept.get(subtask) ?? 0;
      if (left > 0) kept.set(subtask, left - 1);
      else free--;
    },
  };
}

export interface Subtask<Case> {
  readonly name: PartName;
  /** Such as `4_unmatched_opener`. */
  readonly folder: string;
  /** What the validator calls it. */
  readonly flag: string;
  readonly points: number;
  readonly cases: readonly Case[];
}

/** Throws an InputError if a subtask has no case, since nobody could earn its points. */
export function subtasksOf<Case extends { length: number; input: string }>(cases: readonly Case[]): Subtask<Case>[] {
  const names = cases.map((c) => subtaskOf(c.length, () => c.input));
  return partNames.map((name, i) => {
    const own = cases.filter((_, at) => names[at] === name);
    if (own.length === 0) {
      const way = `use more shapes, and a longest length over ${formatCount(MIDDLING_LENGTH)}`;
      throw new InputError(`the subtask "${name}" would have no case; ${way}`);
    }
    const flag = name.replace(" ", "_");
    return { name, folder: `${i + 1}_${flag}`, flag, points: PART_POINTS[name], cases: own };
  });
}
