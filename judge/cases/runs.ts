// Long inputs by rule. A run is one short word, repeated; an input is two or three runs. Each rule takes every
// combination of its words and shares, so no gap depends on what someone thought of.
// Suite version 2 is made from these, so they never change: a better rule goes beside them, for a new version.
import { fillCycle, fillNest, mirrorInPlace } from "./fills.js";
import type { Random } from "./random.js";
import type { Fill } from "./shapes.js";
import { even } from "./strings.js";

/** How much of the input a run takes. The extremes are where buffers end and loops stop early. */
const SHARES = ["least", "middling", "most"] as const;
type Share = (typeof SHARES)[number];

/** The length of a run, in a space where it needs `least` and leaves `rest` to the others. */
function lengthOf(share: Share, space: number, least: number, rest: number, random: Random): number {
  const length = { least, middling: random.int(space >> 2, (3 * space) >> 2), most: space - rest }[share];
  return Math.max(0, Math.min(space, length));
}

const WORDS = ["(", ")", "()"];

/** Each word and then each other word, with nearly all of the input for one of them. */
const twoRuns: Fill[] = (["most", "least"] as const).flatMap((share) =>
  WORDS.flatMap((first) =>
    WORDS.filter((second) => second !== first).map(
      (second): Fill =>
        (out, random) => {
          const cut = lengthOf(share, out.length, first.length, second.length, random);
          fillCycle(out.subarray(0, cut), first);
          fillCycle(out.subarray(cut), second);
        },
    ),
  ),
);

/**
 * "(" and then ")", with a third of the input for the closers, then a sixth, and so on; and the same backwards. Each
 * comes down to where the one before turned, so between them they pass every depth both on the way up and on the way down.
 */
const descents: Fill[] = [3, 6, 12, 24, 48].flatMap((parts) =>
  [false, true].map(
    (isBackwards): Fill =>
      (out) => {
        fillCycle(out, "(");
        fillCycle(out.subarray(out.length - Math.ceil(out.length / parts)), ")");
        if (isBackwards) mirrorInPlace(out);
      },
  ),
);

const fillFlat = (out: Uint8Array): void => fillCycle(out, "()");

/** Words that are never balanced, however often they are repeated. The last two hold a pair each. */
const WALLS = ["(", ")", "(()", ")()"];

/**
 * A balanced segment, a run that parts it from the next, and a segment that is one pair longer; and the same backwards.
 * So the answer comes after all that could fill a buffer, and after a segment that could pass for it.
 */
const runnerUpFirst: Fill[] = SHARES.toReversed().flatMap((share) =>
  // The least of a wall is one character, which the last two words only repeat.
  (share === "least" ? WALLS.slice(0, 2) : WALLS).flatMap((wall, w) =>
    [false, true].map(
      (isBackwards): Fill =>
        (out, random) => {
          const space = out.length - lengthOf(share, out.length, 1, 10, random);
          const runnerUp = even(Math.max(0, space - 2) >> 1);
          const bestAt = out.length - Math.min(even(space), runnerUp + 2);
          const fillSegment = (w + Number(isBackwards)) % 2 === 0 ? fillNest : fillFlat;
          fillSegment(out.subarray(0, runnerUp));
          fillCycle(out.subarray(runnerUp, bestAt), wall);
          fillSegment(out.subarray(bestAt));
          if (isBackwards) mirrorInPlace(out);
        },
    ),
  ),
);

/** A run of pairs before, inside or after a nest, so that two long segments must be joined. */
const joined: Fill[] = [0, 1, 2].map((place) => (out, random) => {
  const pairs = even(lengthOf("middling", out.length, 0, 0, random));
  const depth = (out.length - pairs) >> 1;
  const runs: [word: string, length: number][] = [
    ["(", depth],
    [")", depth],
  ];
  let at = 0;
  for (const [word, length] of runs.toSpliced(place, 0, ["()", pairs])) {
    fillCycle(out.subarray(at, at + length), word);
    at += length;
  }
  fillCycle(out.subarray(at), ")");
});

/** Every input of each rule, the most telling first. A suite lists each rule as a shape. */
export const RUN_RULES = { "two-runs": twoRuns, descent: descents, "runner-up": runnerUpFirst, joined } as const;
