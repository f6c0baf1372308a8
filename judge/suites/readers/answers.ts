import { lbsl } from "../../../core/linear.js";
import { StrayCharacterError } from "../../../core/validate.js";
import type { Case } from "../../cases/case.js";
import { InputError } from "../../errors/input-error.js";
import { unwrapPasted } from "../../text/pasted-input.js";
import { clipped } from "../../text/printable.js";
import { formatCount } from "../../text/quantities.js";
import { numbersMeant } from "./names.js";
import type { RawCase } from "./raw-case.js";

/** Enough to fix a few slips in one go, without burying the terminal under a suite for some other problem. */
const NAMED_MISTAKES = 5;
const SHOWN_LENGTH = 60;

export function solved({ where, input: written }: RawCase): Case {
  const input = unwrapPasted(written);
  try {
    return { input, expected: lbsl(input) };
  } catch (error) {
    throw error instanceof StrayCharacterError ? new InputError(`${where}: ${error.message}`) : error;
  }
}

/** Where it may mean two numbers, it gets the benefit of the doubt. */
function claimedAnswer({ where, answer }: RawCase, { input, expected }: Case): number {
  // A suite for the segment task gives a segment, which is an empty line where there is none.
  const segment = typeof answer === "string" ? answer.trim() : undefined;
  if (segment !== undefined && (/^[()]+$/.test(segment) || answer === "\n")) {
    if (input.includes(segment) && lbsl(segment) === segment.length) return segment.length;
    throw new InputError(`${where}: its answer is not a balanced segment of its input`);
  }
  const meant = numbersMeant(answer).filter(Number.isInteger);
  if (meant[0] !== undefined) return meant.includes(expected) ? expected : meant[0];
  const value = typeof answer === "string" ? answer.trim() : answer;
  // JSON.stringify would spell NaN as null.
  const shown = typeof value === "number" ? String(value) : JSON.stringify(value);
  throw new InputError(`${where}: the answer must be a whole number, not ${clipped(shown, SHOWN_LENGTH)}`);
}

/** What is wrong with the case's own answer, if anything is. It throws if that is no answer at all. */
export function wrongAnswerIn(rawCase: RawCase, { input, expected }: Case): string | undefined {
  const claimed = rawCase.answer === undefined ? expected : claimedAnswer(rawCase, { input, expected });
  if (claimed === expected) return undefined;
  const shown = input.length <= SHOWN_LENGTH ? `"${input}"` : `its ${formatCount(input.length)} characters`;
  return `${rawCase.where} says ${claimed}, but the answer for ${shown} is ${expected}`;
}

/** The cases, if every answer is right. Otherwise it throws, naming the wrong ones. */
export function checkAnswers(rawCases: readonly RawCase[]): Case[] {
  const cases = rawCases.map(solved);
  const mistakes = rawCases.flatMap((rawCase, i) => wrongAnswerIn(rawCase, cases[i] as Case) ?? []);
  if (mistakes.length === 0) return cases;
  const summary = mistakes.length === 1 ? "an answer is wrong" : `${formatCount(mistakes.length)} answers are wrong`;
  const rest = mistakes.length > NAMED_MISTAKES ? [`and ${formatCount(mistakes.length - NAMED_MISTAKES)} more`] : [];
  throw new InputError([summary, ...mistakes.slice(0, NAMED_MISTAKES), ...rest].join("\n  "));
}
