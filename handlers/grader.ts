// The grader function. It is invoked asynchronously with the id of a job, and Lambda retries it if it throws.

import type { Context } from "aws-lambda";
import { pauseRun } from "../judge/interviews/runs.js";
import { pacer, poolOf, quotaFrom, sharesOf } from "./aws/capacity.js";
import { connectLambda, connectStore } from "./aws/clients.js";
import { type Errand, readGraderEvent } from "./aws/grader-event.js";
import { gradeRemotely, runRemotely, wakeRunner } from "./aws/remote-grading.js";
import { setting } from "./aws/settings.js";
import { drainQueue } from "./aws/slots.js";
import { createLog } from "./log.js";
import { Postponed, type Worker, workOn } from "./queue/job.js";
import { JOB_KINDS } from "./queue/kinds.js";
import { readWebhookSettings } from "./webhook-settings.js";

/** Over before Lambda's first retry, which comes a minute after a crash. */
const LEASE_MS = 45_000;
/** Kept back from the function's time, to record that the grading did not end. */
const RECORDING_MS = 15_000;
/** With less than half of the function's time left, what waits is left to the next sweep. */
const ANOTHER_JOB_MS = 450_000;
/** A little over the runner's own time-out. The Lambda runner does its own retrying. */
const RUNNER_PATIENCE = { timeoutMs: 330_000, attempts: 1 };

const store = connectStore();
const log = createLog(process.stdout);
const webhook = readWebhookSettings(process.env);
const quota = quotaFrom(connectLambda());
const runner = { lambda: connectLambda(RUNNER_PATIENCE), functionName: setting("LBS_RUNNER") };

export async function handler(event: Record<string, unknown> | null, context: Context): Promise<void> {
  const { errand: first, slot } = readGraderEvent(event);
  const { slots, callsOf } = sharesOf(await quota());
  const signal = AbortSignal.timeout(Math.max(0, Math.floor(context.getRemainingTimeInMillis() - RECORDING_MS)));
  const access = { ...runner, signal, beforeCall: pacer(callsOf(poolOf(first))) };
  const worker: Worker = {
    store,
    log,
    leaseMs: LEASE_MS,
    async grade(record, onAllRight, stopped) {
      const report = await gradeRemotely(record, { ...access, signal: AbortSignal.any([signal, stopped]) }, onAllRight);
      if (signal.aborted && record.id !== first.id) {
        throw new Postponed("earlier submissions had used the grader's time");
      }
      return report;
    },
    executeRun: (job, onWaiting) => runRemotely(job, access, onWaiting),
    webhook,
  };

  async function work({ name, id }: Errand): Promise<void> {
    if (name === "wake") return wakeRunner(id, access);
    await workOn(JOB_KINDS[name], id, worker).catch(async (error) => {
      if (name === "run" && error instanceof Postponed) await pauseRun(store, id);
      throw error;
    });
    // The report may have made an announcement due. Should this fail, the sweep hands that over.
    if (name === "grading") await workOn(JOB_KINDS.webhook, id, worker).catch(() => {});
  }
  const hasTime = (): boolean => context.getRemainingTimeInMillis() > ANOTHER_JOB_MS;
  await drainQueue({ ...worker, slots, hasTime }, first, work, slot);
}
