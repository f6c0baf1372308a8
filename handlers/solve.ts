// What /lbsl and /lbs answer, in the lbsl function and in the app alike. No zod here: the bundle must stay tiny.

import { MAX_INPUT_LENGTH, SOLVE_BODY } from "../client/api/limits.js";
import { lbsSpan } from "../core/span.js";
import type { Span } from "../core/tree.js";
import { lbsl } from "../core/tuned.js";
import { StrayCharacterError } from "../core/validate.js";
import { HttpError } from "./http-error.js";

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
  if (s.length > MAX_INPUT_LENGTH)
    throw new HttpError(413, `${SOLVE_BODY.reason}, not ${s.length.toLocaleString("en-US")}`);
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
