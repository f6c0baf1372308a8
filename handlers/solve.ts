// What /lbsl and /lbs answer, in the lbsl function and in the app alike. No zod here: the bundle must stay tiny.
import { lbsSpan } from "../core/span.js";
import type { Span } from "../core/tree.js";
import { lbsl } from "../core/tuned.js";
import { StrayCharacterError } from "../core/validate.js";
import { HttpError } from "./http-error.js";
import type { BodyLimit } from "./json-body.js";

/** A request, and an answer that holds all of it, each fit Lambda's payload of 6 MB. */
export const MAX_INPUT_LENGTH = 5_000_000;
const LENGTH_RULE = '"s" may have up to 5,000,000 characters';
export const SOLVE_BODY: BodyLimit = { bytes: MAX_INPUT_LENGTH + 100_000, reason: LENGTH_RULE };

function kindOf(value: unknown): string {
  if (value === null) return "null";
  if (typeof value === "object") return Array.isArray(value) ? "an array" : "an object";
  return `a ${typeof value}`;
}

function inputOf(request: unknown): string {
  if (kindOf(request) !== "an object") {
    throw new HttpError(400, `the request must be an object such as {"s": "(()"}, not ${kindOf(request ?? null)}`);
  }
  const { s } = request as { s?: unknown };
  if (s === undefined) throw new HttpError(400, '"s" is missing: send {"s": "(()"}, or ?s=(() with GET');
  if (typeof s !== "string") throw new HttpError(400, `"s" must be a string, not ${kindOf(s)}`);
  if (s.length > MAX_INPUT_LENGTH) throw new HttpError(413, `${LENGTH_RULE}, not ${s.length.toLocaleString("en-US")}`);
  return s;
}

function refusingStrays<T>(solve: (s: string) => T, s: string): T {
  try {
    return solve(s);
  } catch (error) {
    if (!(error instanceof StrayCharacterError)) throw error;
    throw new HttpError(400, error.message, { members: { character: error.character, position: error.position } });
  }
}

export function answerLength(request: unknown): { length: number } {
  return { length: refusingStrays(lbsl, inputOf(request)) };
}

export function answerSegment(request: unknown): Span & { segment: string } {
  const s = inputOf(request);
  const span = refusingStrays(lbsSpan, s);
  return { ...span, segment: s.slice(span.start, span.end) };
}
