// Takes a stored job to its one result, however many workers are told of it and however they fail.

import { setTimeout } from "node:timers/promises";
import type { RunJob, RunOutcome } from "../../judge/interviews/run.js";
import type { Leases } from "../../judge/records/leases.js";
import { type FullStore, type GradingRecord, StoreBusy } from "../../judge/records/store.js";
import type { Report } from "../../judge/schema/report.js";
import { MAX_ATTEMPTS } from "../limits.js";
import { errorFields, type Fields, type Log } from "../log.js";
import type { WebhookSettings } from "../webhook-settings.js";

/** The job could not go on for a reason that will pass, so this is not counted as an attempt. */
export class Postponed extends Error {
  override readonly name: string = "Postponed";
}

/** What a job needs from where it runs: a child process of `lbs serve`, or the grader function. */
export interface Worker {
  readonly store: FullStore;
  readonly log: Log;
  /** How long after a worker's death another may take over. */
  readonly leaseMs: number;
  /** `signal` says that the report is no longer wanted, and that the work should stop. */
  grade(record: GradingRecord, onAllRight: (cases: number) => void, signal: AbortSignal): Promise<Report>;
  /** `onWaiting` is told if the run has to wait for a runner that is busy or waking. */
  executeRun(job: RunJob, onWaiting: () => Promise<void>): Promise<RunOutcome>;
  /** Where finished interviews are posted, if anywhere. */
  readonly webhook?: WebhookSettings;
}

export interface JobKind {
  /** The log's event for a job that was done. */
  readonly doneEvent: string;
  /** A job that has waited this long is not worth doing. */
  readonly patienceMs: number;
  leases(store: FullStore): Leases;
  /** Does the job and stores its result. Gives fields for the log, or undefined if it was deleted or done meanwhile. */
  perform(worker: Worker, id: string): Promise<Fields | undefined>;
  /** Ends the job as a failure of the judge's own. */
  abandon(store: FullStore, id: string, cause: string): Promise<unknown>;
}

/** Runs `use` under a lease that is kept alive, and gives up the lease if `use` fails. False if it was not to be had. */
export async function withLease(
  leases: Leases,
  id: string,
  { leaseMs, log }: Pick<Worker, "leaseMs" | "log">,
  use: (attempt: number, holder: string) => Promise<void>,
): Promise<boolean> {
  const holder = crypto.randomUUID();
  const attempt = await leases.claim(id, { holder, until: Date.now() + leaseMs });
  if (attempt === undefined) return false;

  const warn = (error: unknown): void => log("warn", "lease not renewed", { id, ...errorFields(error) });
  const renew = (until: number): Promise<void> => leases.renew(id, { holder, until }).catch(warn);
  const ended = new AbortController();
  const renewing = (async () => {
    const pause = () => setTimeout(leaseMs / 3, true, { signal: ended.signal }).catch(() => false);
    while (await pause()) await renew(Date.now() + leaseMs);
  })();
  try {
    await use(attempt, holder).finally(() => {
      ended.abort();
      return renewing;
    });
    return true;
  } catch (error) {
    await (error instanceof Postponed || error instanceof StoreBusy ? leases.release(id, holder) : renew(0));
    throw error;
  }
}

/** Does nothing if the job is done or held. If it rejects, the job is left to be tried again. */
export async function workOn(kind: JobKind, id: string, worker: Worker): Promise<void> {
  const { store, log } = worker;
  const start = performance.now();
  await withLease(kind.leases(store), id, worker, async (attempt) => {
    if (attempt > MAX_ATTEMPTS) {
      await kind.abandon(store, id, `the worker stopped ${MAX_ATTEMPTS} times before it could finish`);
      return log("error", "given up", { id });
    }
    const fields = await kind.perform(worker, id);
    const ms = Math.round(performance.now() - start);
    log("info", fields ? kind.doneEvent : "result dropped, as the job is done or deleted", {
      id,
      attempt,
      ms,
      ...fields,
    });
  }).catch((error) => {
    // The alarm on failed gradings counts interruptions. A job that only waits is for the queue's alarm.
    log("warn", error instanceof Postponed ? "job postponed" : "job interrupted", { id, ...errorFields(error) });
    throw error;
  });
}
