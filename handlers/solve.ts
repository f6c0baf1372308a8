// What /lbsl and /lbs answer, in the lbsl function and in the app alike. No zod here: the bundle must stay tiny.

import { MAX_INPUT_LENGTH, MAX_INPUTS } from "../client/api/limits.js";
import { counted, kindOf, problemWith } from "../client/api/solving.js";
import { lbsSpan } from "../core/span.js";
import type { Span } from "../core/tree.js";
import { lbsl } from "../core/tuned.js";
import { HttpError } from "./http-error.js";

type Solve<Result> = (s: string) => Result;

/** The solver checks each character as it goes, so the cause is looked for only once it has failed. */
function solveOne<Result>(solve: Solve<Result>, value: unknown, index?: number): Result {
  let failure: unknown;
  try {
    if (typeof value === "string" && value.length <= MAX_INPUT_LENGTH) return solve(value);
  } catch (error) {
    failure = error;
  }
  const problem = problemWith(value, index);
  throw problem ? new HttpError(problem.status, problem.detail, problem) : failure;
}

function solveList<Result>(solve: Solve<Result>, inputs: unknown): Result[] {
  if (!Array.isArray(inputs)) {
    throw new HttpError(400, `"inputs" must be an array of strings, sent by POST, not ${kindOf(inputs)}`);
  }
  const refuse = (limit: string, count: number): never => {
    throw new HttpError(413, `"inputs" may have up to ${limit}, not ${counted(count)}: send it in parts`);
  };
  if (inputs.length > MAX_INPUTS) refuse(`${counted(MAX_INPUTS)} strings`, inputs.length);
  const results = inputs.map((value, index) => solveOne(solve, value, index));
  const characters = inputs.reduce((sum: number, s: string) => sum + s.length, 0);
  if (characters > MAX_INPUT_LENGTH) refuse(`${counted(MAX_INPUT_LENGTH)} characters in all`, characters);
  return results;
}

function answer<Result>(solve: Solve<Result>, request: unknown): Result | { results: Result[] } {
  if (kindOf(request) !== "an object") {
    throw new HttpError(400, `the request must be an object such as {"s": "(()"}, not ${kindOf(request ?? null)}`);
  }
  const { s, inputs } = request as { s?: unknown; inputs?: unknown };
  if (s === undefined && inputs === undefined) {
    throw new HttpError(400, '"s" is missing: send {"s": "(()"}, or ?s=(() with GET, or {"inputs": [...]} for many');
  }
  if (s !== undefined && inputs !== undefined) throw new HttpError(400, 'send "s" or "inputs", not both');
  return inputs === undefined ? solveOne(solve, s) : { results: solveList(solve, inputs) };
}

const lengthOf = (s: string): { length: number } => ({ length: lbsl(s) });

function segmentOf(s: string): Span & { segment: string } {
  const { length, start, end } = lbsSpan(s);
  return { length, start, end, segment: s.slice(start, end) };
}

export const answerLength = (request: unknown) => answer(lengthOf, request);
export const answerSegment = (request: unknown) => answer(segmentOf, request);
