// The score, from the results of its parts.
import { scoreFrom } from "../ranks/score.js";
import type { PartName } from "../rules/score-parts.js";
import type { Score } from "../schema/report.js";
import { failuresIn, type PartResult } from "./parts.js";

/** `unmeasured` is for a file whose growth was never classed. */
export type Speed = "fast_enough" | "too_slow" | "unmeasured";

export function scoreOfParts(parts: readonly PartResult[], speed: Speed): Score {
  // A part that had no cases, as in a small suite, goes to a file that failed nowhere.
  if (failuresIn(parts).length === 0) return scoreFrom((name) => name !== "linear time" || speed !== "too_slow");
  const isPassed = (name: PartName): boolean =>
    parts.some(({ part, calls, failure }) => part === name && calls.length > 0 && failure === undefined);
  return scoreFrom((name) =>
    name === "linear time" ? isPassed("long inputs") && speed === "fast_enough" : isPassed(name),
  );
}
