// How the stack shares out the account's Lambda quota, and how many candidates that carries.
// Reserved concurrency cannot do it: AWS lets an account reserve only what exceeds 100.
import { setTimeout } from "node:timers/promises";
import { GetAccountSettingsCommand, type LambdaClient } from "@aws-sdk/client-lambda";
import type { Capacity } from "../../client/api/status.js";
import type { Errand } from "./grader-event.js";

/** The concurrency that a new account may have, assumed while the real one is not known. */
const SMALLEST_CONCURRENCY = 10;
/** AWS derives two more quotas from the concurrency. Idle tenants count too. */
const TENANTS_PER_EXECUTION = 2.5;
const CALLS_PER_EXECUTION = 10;

/**
 * A slot takes two executions, a grader and its runner. So runs may use two fifths of the concurrency and gradings one
 * fifth, and two fifths are always left for the api function, which saves the drafts.
 */
const EXECUTIONS_PER_SLOT = { run: 5, grading: 10 };
/** Each grading needs a tenant too. */
const CANDIDATES_SHARE_OF_TENANTS = 0.8;
/** A run takes up to about 2 s, and a keen candidate makes one every 30 s. */
const CANDIDATES_PER_RUN_SLOT = 15;
/** At the gateway: a save every 1.5 s, a look at the clock every 5 s, and some ten requests for each run. */
const REQUESTS_PER_CANDIDATE = 1.2;
/** Of the account's calls a second: what the default throttle lets through to the api. The two pools halve the rest. */
const CALLS_KEPT_FOR_THE_API = 60;
const FEWEST_CALLS_OF_A_SLOT = 5;

type PoolName = keyof typeof EXECUTIONS_PER_SLOT;

/** Runs have a pool to themselves, since a candidate waits for each. */
export const poolOf = ({ name }: Errand): PoolName => (name === "run" ? "run" : "grading");

export interface Shares {
  /** How many graders may be at work in each pool. */
  readonly slots: Readonly<Record<PoolName, number>>;
  /** The calls a second that a grader in that pool may make to the runner. */
  callsOf(pool: PoolName): number;
}

/** `most` is the `gradings` parameter. It can only lower what the quota allows, where the quota is known. */
export function sharesOf(quota: number | undefined, most = Number(process.env.LBS_GRADINGS) || undefined): Shares {
  const concurrency = quota ?? SMALLEST_CONCURRENCY;
  const slotsIn = (pool: PoolName): number => {
    const allowed = Math.max(1, Math.floor(concurrency / EXECUTIONS_PER_SLOT[pool]));
    return quota === undefined ? (most ?? allowed) : Math.min(most ?? allowed, allowed);
  };
  const slots = { run: slotsIn("run"), grading: slotsIn("grading") };
  const callsOfPool = (CALLS_PER_EXECUTION * concurrency - CALLS_KEPT_FOR_THE_API) / 2;
  return { slots, callsOf: (pool) => Math.max(FEWEST_CALLS_OF_A_SLOT, callsOfPool / slots[pool]) };
}

/** Makes a function to await before each call, which spaces the calls to that rate. */
export function pacer(callsPerSecond: number): () => Promise<void> {
  let nextAt = 0;
  return async () => {
    const waitMs = Math.max(0, nextAt - performance.now());
    nextAt = performance.now() + waitMs + 1000 / callsPerSecond;
    if (waitMs > 0) await setTimeout(waitMs);
  };
}

/** `throttle` is the stack's parameter of that name. */
export function capacityOf(quota: number | undefined, throttle: number, most?: number): Capacity {
  const concurrency = quota ?? SMALLEST_CONCURRENCY;
  const { slots } = sharesOf(quota, most);
  const tenants = Math.floor(TENANTS_PER_EXECUTION * concurrency);
  const limits = [
    { limitedBy: "throttle", candidates: throttle / REQUESTS_PER_CANDIDATE },
    { limitedBy: "concurrency", candidates: tenants * CANDIDATES_SHARE_OF_TENANTS },
    // The quota alone always gives more slots than tenants.
    { limitedBy: "gradings", candidates: slots.run * CANDIDATES_PER_RUN_SLOT },
  ] as const;
  const { limitedBy, candidates } = limits.reduce((least, one) => (one.candidates < least.candidates ? one : least));
  return {
    candidates: Math.floor(candidates),
    limitedBy,
    concurrency: quota,
    tenants,
    runs: slots.run,
    gradings: slots.grading,
  };
}

/** So that a quota that was raised is soon used. */
const QUOTA_KEPT_MS = 60_000;

/** Makes the function that tells the concurrency that the stack may use, or undefined if Lambda has never said. */
export function quotaFrom(lambda: LambdaClient): () => Promise<number | undefined> {
  let quota = Promise.resolve<number | undefined>(undefined);
  let askedAt = Number.NEGATIVE_INFINITY;
  return () => {
    if (Date.now() - askedAt < QUOTA_KEPT_MS) return quota;
    const earlier = quota;
    askedAt = Date.now();
    quota = lambda.send(new GetAccountSettingsCommand({})).then(
      ({ AccountLimit }) => AccountLimit?.UnreservedConcurrentExecutions,
      () => earlier,
    );
    return quota;
  };
}
