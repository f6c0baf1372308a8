// The score, from the results of its parts.
import { scoreFrom } from "../ranks/score.js";
import type { PartName } from "../rules/score-parts.js";
import type { Score } from "../schema/report.js";
import { type Call, failuresIn, type PartResult } from "./parts.js";

/** `unmeasured` is for a file whose growth was never classed. */
export type Speed = "fast_enough" | "too_slow" | "unmeasured";

/** Where an answer is more than a number, its place in the input stands for it. */
function answerOf({ answer }: Call): unknown {
  const span = answer?.given?.span;
  return span ? `${span.start} to ${span.end}` : answer?.value;
}

/** Whether it gave one answer to all the short inputs of each length, although their right answers differ. */
export function answersByLengthAlone(parts: readonly PartResult[]): boolean {
  const firstOfLength = new Map<number, Call>();
  let hasIgnoredInput = false;
  for (const call of parts.flatMap(({ part, calls }) => (part === "long inputs" ? [] : calls))) {
    const first = firstOfLength.get(call.input.length) ?? call;
    firstOfLength.set(call.input.length, first);
    if (answerOf(call) !== answerOf(first)) return false;
    hasIgnoredInput ||= call.expected !== first.expected;
  }
  // One that crashed was not asked the rest of that part, so too little is known of it.
  return (
    hasIgnoredInput &&
    parts.every(({ part, failure }) => !failure?.fault || part === "empty string" || part === "long inputs")
  );
}

export function scoreOfParts(parts: readonly PartResult[], speed: Speed): Score {
  // A part that had no cases, as in a small suite, goes to a file that failed nowhere.
  if (failuresIn(parts).length === 0) return scoreFrom((name) => name !== "linear time" || speed !== "too_slow");
  const isPassed = (name: PartName): boolean =>
    parts.some(({ part, calls, failure }) => part === name && calls.length > 0 && failure === undefined);
  // The input's length is right for every balanced input, which solves no more of the problem than 0 does.
  if (answersByLengthAlone(parts)) return scoreFrom((name) => name === "empty string" && isPassed(name));
  return scoreFrom((name) =>
    name === "linear time" ? isPassed("long inputs") && speed === "fast_enough" : isPassed(name),
  );
}
