// Long inputs by rule. A run is one short word, repeated; an input is two or three runs. Each rule takes every
// combination of its words and shares, so no gap depends on what someone thought of.
// Suite version 2 is made from these, so they never change: a better rule goes beside them, for a new version.
import { fillCycle, fillNest, mirrorInPlace } from "./fills.js";
import type { Random } from "./random.js";
import type { Fill } from "./shapes.js";
import { even } from "./strings.js";

/** How much of the input a run takes. The extremes are where buffers end and loops stop early. */
type Share = "least" | "middling" | "most";

/** The length of a run, in a space where it needs `least` and leaves `rest` to the others. */
function lengthOf(share: Share, space: number, least: number, rest: number, random: Random): number {
  const length = { least, middling: random.int(space >> 2, (3 * space) >> 2), most: space - rest }[share];
  return Math.max(0, Math.min(space, length));
}

/** The same read from its end, with "(" and ")" swapped. */
function backwards(fill: Fill): Fill {
  return (out, random) => {
    fill(out, random);
    mirrorInPlace(out);
  };
}

const WORDS = ["(", ")", "()"];

/** Each word and then each other word, with nearly all of the input for one of them. */
const twoRuns: Fill[] = (["most", "least"] as const).flatMap((share) =>
  WORDS.flatMap((first) =>
    WORDS.filter((second) => second !== first).map(
      (second): Fill =>
        (out, random) => {
          const cut = lengthOf(share, even(out.length), 2, 2, random);
          fillCycle(out.subarray(0, cut), first);
          fillCycle(out.subarray(cut), second);
        },
    ),
  ),
);

/**
 * "(" and then ")", with just under half of the input for the closers, then a third, a sixth, and so on; and the same backwards. Each
 * comes down to where the one before turned, so between them they pass every depth both on the way up and on the way down.
 */
const descents: Fill[] = [2, 3, 6, 12, 24, 48].flatMap((parts) => {
  const descent: Fill = (out) => {
    fillCycle(out, "(");
    fillCycle(out.subarray(out.length - Math.max(0, Math.ceil(out.length / parts) - 1)), ")");
  };
  return [descent, backwards(descent)];
});

const fillFlat = (out: Uint8Array): void => fillCycle(out, "()");

/** What parts two segments: a word that is never balanced, repeated, and then `last`. `after` ends the whole input. */
interface Wall {
  readonly word: string;
  readonly last: string;
  readonly after: string;
  readonly shares: readonly Share[];
}

/** With each of these, a sweep from one side alone finds the answer. The least of any wall is one character. */
const WALLS: readonly Wall[] = [
  { word: "(", last: "", after: "", shares: ["most", "middling", "least"] },
  { word: ")", last: "", after: ")", shares: ["most", "middling", "least"] },
  { word: "(()", last: "", after: "", shares: ["most", "middling"] },
  { word: ")()", last: "", after: ")", shares: ["most", "middling"] },
  { word: ")", last: "(", after: "", shares: ["most"] },
];

function runnerUp({ word, last, after }: Wall, share: Share, fillSegment: (out: Uint8Array) => void): Fill {
  return (out, random) => {
    const end = Math.max(0, out.length - after.length);
    const space = end - lengthOf(share, end, 1, 10, random);
    const wallAt = even(Math.max(0, space - 2) >> 1);
    const bestAt = end - Math.min(even(space), wallAt + 2);
    fillSegment(out.subarray(0, wallAt));
    fillCycle(out.subarray(wallAt, bestAt), word);
    fillCycle(out.subarray(Math.max(wallAt, bestAt - last.length), bestAt), last);
    fillSegment(out.subarray(bestAt, end));
    fillCycle(out.subarray(end), after);
  };
}

/**
 * A balanced segment, a wall, and a segment that is one pair longer; and the same backwards. So the answer comes after
 * all that could fill a buffer, and after a segment that could pass for it. The segments are nests and pairs in turn.
 */
const runnersUp: Fill[] = (["most", "middling", "least"] as const).flatMap((share) =>
  WALLS.filter(({ shares }) => shares.includes(share)).flatMap((wall, i) => {
    const [one, other] = i % 2 === 0 ? [fillNest, fillFlat] : [fillFlat, fillNest];
    return [runnerUp(wall, share, one), backwards(runnerUp(wall, share, other))];
  }),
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
export const RUN_RULES = { "two-runs": twoRuns, descent: descents, "runner-up": runnersUp, joined } as const;
