// What can be said of an input, to tell those that a solution fails from the rest.
import type { Case } from "../../cases/case.js";

export interface Facts extends Case {
  /** The unmatched characters, in order. */
  readonly strays: string;
  /** The balanced runs between them, empty ones too: run i is followed by stray i. */
  readonly runs: readonly string[];
  /** The positions, among the runs, of the longest. None if the answer is 0. */
  readonly best: readonly number[];
  /** The most "(" that are open at once. */
  readonly depth: number;
}

export interface Trait {
  /** To follow "when". */
  readonly words: string;
  readonly holds: (facts: Facts) => boolean;
}

export function factsOf({ input, expected }: Case): Facts {
  const [open, closers]: [number[], number[]] = [[], []];
  let depth = 0;
  for (let i = 0; i < input.length; i++) {
    if (input[i] === "(") depth = Math.max(depth, open.push(i));
    else if (open.pop() === undefined) closers.push(i);
  }
  const cuts = [...closers, ...open];
  const runs = [...cuts, input.length].map((end, i) => input.slice((cuts[i - 1] ?? -1) + 1, end));
  const best = runs.flatMap((run, i) => (expected > 0 && run.length === expected ? [i] : []));
  return { input, expected, strays: cuts.map((i) => input[i]).join(""), runs, best, depth };
}

/** Where several segments are the longest, a solution need only find one, so a trait must hold of them all. */
function ofLongest(words: string, holds: (at: number, facts: Facts) => boolean): Trait {
  return { words, holds: (facts) => facts.best.length > 0 && facts.best.every((at) => holds(at, facts)) };
}

const runAt = (at: number, { runs }: Facts): string => runs[at] as string;

/** Of two that say as much, the earlier is used. */
export const traits: readonly Trait[] = [
  { words: "the right answer is 0", holds: ({ expected }) => expected === 0 },
  { words: "the right answer is not 0", holds: ({ expected }) => expected > 0 },
  { words: "the whole input is balanced", holds: ({ strays }) => strays === "" },
  { words: "the input is not balanced", holds: ({ strays }) => strays !== "" },
  { words: 'the input starts with ")"', holds: ({ input }) => input.startsWith(")") },
  { words: 'the input starts with "("', holds: ({ input }) => input.startsWith("(") },
  { words: 'the input ends with ")"', holds: ({ input }) => input.endsWith(")") },
  { words: 'the input ends with "("', holds: ({ input }) => input.endsWith("(") },
  { words: "the input's length is odd", holds: ({ input }) => input.length % 2 === 1 },
  { words: "the input's length is even", holds: ({ input }) => input.length % 2 === 0 },
  { words: 'some "(" is unmatched', holds: ({ strays }) => strays.includes("(") },
  { words: 'some ")" is unmatched', holds: ({ strays }) => strays.includes(")") },
  { words: 'every "(" is matched', holds: ({ strays }) => !strays.includes("(") },
  { words: 'every ")" is matched', holds: ({ strays }) => !strays.includes(")") },
  { words: "an unmatched character parts two balanced runs", holds: ({ runs }) => runs.filter(Boolean).length > 1 },
  ...["(", ")"].map((stray) => ({
    words: `an unmatched "${stray}" stands between two balanced runs`,
    holds: ({ runs, strays }: Facts) =>
      strays.slice(runs.findIndex(Boolean), runs.findLastIndex(Boolean)).includes(stray),
  })),
  { words: "one pair is nested in another", holds: ({ runs }) => runs.some((run) => run.includes("((")) },
  { words: "two pairs stand side by side", holds: ({ runs }) => runs.some((run) => run.includes(")(")) },
  ofLongest("the longest segment starts at the first character", (at) => at === 0),
  ofLongest("the longest segment ends at the last character", (at, { strays }) => at === strays.length),
  ofLongest("the longest segment does not start at the first character", (at) => at > 0),
  ofLongest("the longest segment does not end at the last character", (at, { strays }) => at < strays.length),
  ...["(", ")"].flatMap((stray) => [
    ofLongest(`an unmatched "${stray}" comes before the longest segment`, (at, { strays }) =>
      strays.slice(0, at).includes(stray),
    ),
    ofLongest(`an unmatched "${stray}" comes after the longest segment`, (at, { strays }) =>
      strays.slice(at).includes(stray),
    ),
  ]),
  ofLongest("the longest segment has a nested pair", (at, facts) => runAt(at, facts).includes("((")),
  ofLongest("the longest segment has pairs side by side", (at, facts) => runAt(at, facts).includes(")(")),
  ofLongest("a shorter balanced run comes before the longest", (at, { runs }) => runs.slice(0, at).some(Boolean)),
  ofLongest("a shorter balanced run comes after the longest", (at, { runs }) => runs.slice(at + 1).some(Boolean)),
];
