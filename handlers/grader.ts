// The grader function. It is invoked asynchronously with `{id}` or `{run}`, and Lambda retries it if it throws.
import type { Context } from "aws-lambda";
import { waitingRuns } from "../judge/interviews/runs.js";
import type { GradingRecord } from "../judge/records/store.js";
import { connectLambda, connectStore } from "./aws/clients.js";
import { gradeRemotely, runRemotely } from "./aws/remote-grading.js";
import { setting } from "./aws/settings.js";
import { workShift } from "./aws/shift.js";
import { poolSizeOf } from "./aws/slots.js";
import { createLog } from "./log.js";
import { doRun } from "./queue/do-run.js";
import { gradeRecord, Postponed } from "./queue/grade-record.js";

/** Over before Lambda's first retry, which comes a minute after a crash. */
const LEASE_MS = 45_000;
/** Kept back from the function's time, to record that the grading did not end. */
const RECORDING_MS = 15_000;
/** With less than half of the function's time left, what waits is left to the next sweep. */
const ANOTHER_TASK_MS = 450_000;
/** Read from the queue at a time: more than a lagging index will wrongly name. */
const LOOK_AHEAD = 25;
/** A little over the runner's own time-out. The Lambda runner does its own retrying. */
const RUNNER_PATIENCE = { timeoutMs: 330_000, attempts: 1 };

const store = connectStore();
const log = createLog(process.stdout);
const poolSize = poolSizeOf(connectLambda());
const runner = { lambda: connectLambda(RUNNER_PATIENCE), functionName: setting("LBS_RUNNER") };

/** A stored submission, or a candidate's stored run. */
export type GraderEvent = { readonly id: string } | { readonly run: string };

export async function handler(event: { id?: unknown; run?: unknown } | null, context: Context): Promise<void> {
  const first = event?.id ?? event?.run;
  if (typeof first !== "string")
    throw new Error('the event must be {"id": ID}, for a stored submission, or {"run": ID}');
  const signal = AbortSignal.timeout(Math.max(0, Math.floor(context.getRemainingTimeInMillis() - RECORDING_MS)));

  function gradeOne(id: string, invited: boolean): Promise<void> {
    async function grade(record: GradingRecord) {
      const report = await gradeRemotely(record, { ...runner, signal });
      if (signal.aborted && !invited) throw new Postponed("earlier submissions had used the grader's time");
      return report;
    }
    return gradeRecord({ store, log, leaseMs: LEASE_MS, grade }, id);
  }

  function runOne(id: string): Promise<void> {
    return doRun({ store, log, leaseMs: LEASE_MS, executeRun: (job) => runRemotely(job, { ...runner, signal }) }, id);
  }

  // Each has a pool of its own, so that neither can starve the other.
  const { name, ...tasks } =
    first === event?.id
      ? { name: "grading", work: gradeOne, waiting: () => store.waiting(LOOK_AHEAD) }
      : { name: "run", work: runOne, waiting: () => waitingRuns(store, LOOK_AHEAD) };
  const pool = { documents: store.documents, name, size: await poolSize(), leaseMs: LEASE_MS };
  const hasTime = (): boolean => context.getRemainingTimeInMillis() > ANOTHER_TASK_MS;
  await workShift({ pool, log, hasTime, ...tasks }, first);
}
