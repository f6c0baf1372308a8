// The solver's methods, for the client that speaks HTTP and the one that invokes the function.

import { InputError } from "../judge/errors/input-error.js";
import { MAX_INPUT_LENGTH, MAX_INPUTS } from "./api/limits.js";
import { kindOf, problemWith } from "./api/solving.js";
import { ServiceError } from "./service-error.js";
import { type Patience, sleep } from "./transport.js";
import type { FoundSegment, Solver } from "./views.js";

/** How long one request of a list waits for a throttle, which others may be using too. */
const THROTTLE_PATIENCE_MS = 2 * 60_000;
/** What the slowest default throttle needs to admit another request. */
const THROTTLE_PAUSE_MS = 2000;

export type SolverRequest = { readonly s: string } | { readonly inputs: readonly string[] };

/** Sends one request to /lbsl or /lbs. The answer must have `field`. */
export type AskSolver = <Answer>(route: "lbsl" | "lbs", request: SolverRequest, field: keyof Answer) => Promise<Answer>;

/** Splits a list, in order, into the fewest parts that each fit a request. */
export function batchesOf(inputs: readonly string[]): string[][] {
  const batches: string[][] = [];
  let [batch, characters]: [string[] | undefined, number] = [undefined, 0];
  for (const s of inputs) {
    if (batch === undefined || batch.length === MAX_INPUTS || characters + s.length > MAX_INPUT_LENGTH) {
      [batch, characters] = [[], 0];
      batches.push(batch);
    }
    batch.push(s);
    characters += s.length;
  }
  return batches;
}

/** Refuses as the server would, but before any request is spent, and with the index in the whole list. */
function checkList(inputs: readonly string[]): void {
  if (!Array.isArray(inputs)) throw new InputError(`the inputs must be an array of strings, not ${kindOf(inputs)}`);
  for (let index = 0; index < inputs.length; index++) {
    const problem = problemWith(inputs[index], index);
    if (problem) throw new ServiceError(problem.detail, problem.status, { cause: problem.members });
  }
}

async function outwaitingThrottle<T>(send: () => Promise<T>, patienceMs: number): Promise<T> {
  for (const until = performance.now() + patienceMs; ; await sleep(THROTTLE_PAUSE_MS)) {
    try {
      return await send();
    } catch (error) {
      if ((error as ServiceError).status !== 429 || performance.now() >= until) throw error;
    }
  }
}

export function solverThrough(ask: AskSolver, { retries }: Patience): Solver {
  // A long list is expected to meet the throttle. A caller who has set `retries` gets no more than those.
  const patienceMs = retries === undefined ? THROTTLE_PATIENCE_MS : 0;

  async function many<Result>(route: "lbsl" | "lbs", list: readonly string[]): Promise<Result[]> {
    checkList(list);
    const parts: Result[][] = [];
    for (const inputs of batchesOf(list)) {
      const send = () => ask<{ results: Result[] }>(route, { inputs }, "results");
      const { results } = await outwaitingThrottle(send, patienceMs);
      if (results?.length !== inputs.length) {
        throw new ServiceError(`the solver did not give one result for each of ${inputs.length} strings`, 200);
      }
      parts.push(results);
    }
    return ([] as Result[]).concat(...parts);
  }

  return {
    lbsl: async (s) => (await ask<{ length: number }>("lbsl", { s }, "length")).length,
    lbs: (s) => ask<FoundSegment>("lbs", { s }, "segment"),
    lbslMany: async (inputs) => (await many<{ length: number }>("lbsl", inputs)).map(({ length }) => length),
    lbsMany: (inputs) => many<FoundSegment>("lbs", inputs),
  };
}
