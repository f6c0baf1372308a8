// Known mistakes of a solution that gives the segment.
import { lbsSpan } from "../../../core/span.js";
import type { Case } from "../../cases/case.js";
import { mistakes as ofLength } from "../length/mistakes.js";
import type { Mistake, Outcome } from "../task.js";
import { isBalanced } from "./check.js";

/** Whether it gave a longest segment with its two ends moved by so much. */
function isMovedBy({ input, expected, given }: Outcome, startBy: number, endBy: number): boolean {
  if (given === undefined) return false;
  // Where there is nothing to find, an index that is off by one may point anywhere.
  if (expected === 0) return true;
  for (let start = 0; start + expected <= input.length; start++) {
    if (!isBalanced(input.slice(start, start + expected))) continue;
    // An index of -1 is clamped in some languages, and gives nothing in others.
    const moved = input.slice(Math.max(0, start + startBy), start + expected + endBy);
    if (given.text === moved || start + startBy < 0) return true;
  }
  return false;
}

/** Whether a solution that cuts its text from the leftmost longest segment's two ends gives no right answer. */
const failsCutting =
  (cut: (input: string, start: number, end: number) => string) =>
  ({ input, expected }: Case): boolean => {
    const { start, end } = lbsSpan(input);
    const text = cut(input, start, end);
    return text.length !== expected || !isBalanced(text);
  };

const moved = (sentence: string, startBy: number, endBy: number): Mistake => ({
  sentence,
  fits: (outcome) => isMovedBy(outcome, startBy, endBy),
  failsOn: failsCutting((input, start, end) => input.slice(Math.max(0, start + startBy), Math.max(0, end + endBy))),
});

/** It is also a sample submission of an exported problem, which cuts from the start of the input. */
export const wrongPlace = {
  sentence: "It finds the right length, but not the right place: what it gives is no balanced segment of the input.",
  fits: ({ expected, given }) => given?.text.length === expected,
  failsOn: failsCutting((input, start, end) => input.slice(0, end - start)),
  isGeneral: true,
} satisfies Mistake;

export const mistakes: readonly Mistake[] = [
  moved("Its end is off by one: it takes one character too many.", 0, 1),
  moved("Its end is off by one: it leaves out the last character.", 0, -1),
  moved("Its start is off by one: it takes the character before the segment too.", -1, 0),
  moved("Its start is off by one: it leaves out the first character.", 1, 0),
  moved("Both of its ends are off by one: the segment is taken one place too early.", -1, -1),
  moved("Both of its ends are off by one: the segment is taken one place too late.", 1, 1),
  ...ofLength,
  wrongPlace,
];
