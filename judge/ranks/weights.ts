// A round's own weights for the parts of a score. They are applied to stored results. It runs in a browser too.

import { InputError } from "../errors/input-error.js";
import { PART_POINTS, type PartName, partNames } from "../rules/score-parts.js";
import type { Score } from "../schema/report.js";

/** A part that is not named keeps its usual points as its weight. */
export type Weights = Readonly<Partial<Record<PartName, number>>>;

export const MAX_WEIGHT = 1000;

export const weightOf = (part: PartName, weights: Weights = {}): number => weights[part] ?? PART_POINTS[part];

const totalOf = (weights: Weights): number => partNames.reduce((sum, part) => sum + weightOf(part, weights), 0);

export function checkWeights(weights: Weights): void {
  if (totalOf(weights) === 0) throw new InputError("at least one part must have a weight over 0");
}

/** Reads "linear time=30,nesting=5". An empty text gives the usual weights. */
export function parseWeights(text: string): Weights {
  const pairs = text.split(",").filter((pair) => pair.trim() !== "");
  return Object.fromEntries(
    pairs.map((pair) => {
      const [, name = "", weight] = /^\s*(.*?)\s*=\s*(\d+(?:\.\d+)?)\s*$/.exec(pair) ?? [];
      const part = partNames.find((known) => known === name.toLowerCase().replace(/[\s_-]+/g, " "));
      if (part !== undefined && Number(weight) <= MAX_WEIGHT) return [part, Number(weight)];
      throw new InputError(
        `"${pair.trim()}" is no weight. Write PART=NUMBER, with a number up to ${MAX_WEIGHT}. The parts are: ${partNames.join(", ")}`,
      );
    }),
  );
}

export function weightsText(weights: Weights): string {
  return partNames.map((part) => `${part}=${weightOf(part, weights)}`).join(", ");
}

/** The score with each part worth its share of the weights, so that all of them still make 100. */
export function weighted(score: Score, weights: Weights): Score {
  // An estimate for a wrong file of the first two releases has no parts to weigh.
  if (score.parts.length === 0) return score;
  const pointsFor = (weight: number): number => Math.round((1000 * weight) / totalOf(weights)) / 10;
  const parts = score.parts.map(({ name, points }) => {
    const weight = weightOf(name as PartName, weights);
    return { name, points: points > 0 ? weight : 0, of: weight };
  });
  return {
    ...score,
    points: pointsFor(parts.reduce((sum, { points }) => sum + points, 0)),
    parts: parts.map(({ name, points, of }) => ({ name, points: pointsFor(points), of: pointsFor(of) })),
  };
}
