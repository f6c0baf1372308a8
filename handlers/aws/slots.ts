// A cap on the graders at work. Reserved concurrency cannot be it: AWS lets an account reserve only what exceeds 100.
import { GetAccountSettingsCommand, type LambdaClient } from "@aws-sdk/client-lambda";
import type { JobName } from "../../judge/interviews/storage.js";
import { documentLeases, UNCLAIMED } from "../../judge/records/leases.js";
import { type Worker, withLease } from "../queue/job.js";
import { JOB_KINDS } from "../queue/kinds.js";

/** The quota that a new account may have, assumed while the real one is not known. */
const SMALLEST_QUOTA = 10;
/** A slot takes two executions, a grader and its runner, and there are two pools. That leaves a fifth for the api. */
const QUOTA_PER_SLOT = 5;
/** In a large pool, so many taken slots mean that it is all but full. */
const MOST_PROBES = 8;
/** Read from the queue at a time: more than a lagging index will wrongly name. */
const LOOK_AHEAD = 25;

export interface Pool extends Pick<Worker, "store" | "log" | "leaseMs"> {
  readonly name: JobName;
  readonly size: number;
  /** Whether this invocation has time to start another job. */
  hasTime(): boolean;
}

/** Makes the function that tells a pool's size: the `gradings` parameter, or else what the account's quota allows. */
export function poolSizeOf(lambda: LambdaClient, gradings = process.env.LBS_GRADINGS): () => Promise<number> {
  let quota: number | undefined;
  return async () => {
    if (gradings) return Number(gradings);
    const ask = () => lambda.send(new GetAccountSettingsCommand({})).catch(() => undefined);
    quota ??= (await ask())?.AccountLimit?.UnreservedConcurrentExecutions;
    return Math.max(1, Math.floor((quota ?? SMALLEST_QUOTA) / QUOTA_PER_SLOT));
  };
}

/** Runs `use` in a free slot, which is a leased document that is never done. False if none is free. */
async function withSlot(pool: Pool, use: () => Promise<void>): Promise<boolean> {
  const {
    store: { documents },
    name,
    size,
  } = pool;
  const queue = `${name}-slots`;
  const slots = documentLeases(documents, queue, "");
  const first = Math.floor(Math.random() * size);
  for (let probe = 0; probe < Math.min(size, MOST_PROBES); probe++) {
    const key = `${queue}/${(first + probe) % size}`;
    const blank = { key, value: UNCLAIMED, version: 0, createdAt: new Date().toISOString(), due: { queue, at: 0 } };
    if ((await documents.get(key)) === undefined) await documents.put(blank);
    if (await withLease(slots, key, pool, (_, holder) => use().then(() => slots.release(key, holder)))) return true;
  }
  return false;
}

/** Works on `first` and then on whatever waits. Without a slot it ends at once, since those who have one do the same. */
export async function drainQueue(pool: Pool, first: string, work: (id: string) => Promise<void>): Promise<void> {
  // An index lags, and can go on naming a job that is done.
  const tried = new Set<string>();
  const waiting = () => JOB_KINDS[pool.name].leases(pool.store).waiting(LOOK_AHEAD);
  const next = async () => (pool.hasTime() ? (await waiting()).find(({ id }) => !tried.has(id))?.id : undefined);

  let id: string | undefined = first;
  async function workAll(): Promise<void> {
    for (; id !== undefined; id = await next()) {
      tried.add(id);
      await work(id);
    }
  }
  // The look after each slot is for a job that was turned away just before the slot was freed.
  for (; id !== undefined; id = await next()) {
    if (!(await withSlot(pool, workAll))) return pool.log("info", "left for a grader that has a slot", { id });
  }
}
