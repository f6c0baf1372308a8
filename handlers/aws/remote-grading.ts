import { sleep } from "../../client/transport.js";
import { grade } from "../../judge/grading/grade.js";
import { unjudged } from "../../judge/grading/unjudged.js";
import { executeRun } from "../../judge/interviews/execute-run.js";
import { RUN_PATIENCE_MS } from "../../judge/interviews/limits.js";
import type { RunJob, RunOutcome } from "../../judge/interviews/run.js";
import { notRun } from "../../judge/interviews/run.js";
import type { GradingRecord } from "../../judge/records/store.js";
import { createLambdaRunner, type LambdaRunnerOptions } from "../../judge/runners/lambda.js";
import type { Report } from "../../judge/schema/report.js";
import { gradingJob } from "../queue/grading-job.js";
import { Postponed } from "../queue/job.js";

export type RunnerAccess = Pick<LambdaRunnerOptions, "lambda" | "functionName" | "signal" | "pausesMs">;

/** Several sweeps ahead of the one that gives up, which cannot know the cause. */
export const LAST_POSTPONEMENT_MS = gradingJob.patienceMs - 20 * 60_000;

/** Grades in the runner function, with the submission's id as tenant. A busy runner is no verdict, so it postpones. */
export async function gradeRemotely(
  record: GradingRecord,
  access: RunnerAccess,
  onAllRight?: (cases: number) => void,
): Promise<Report> {
  const { id, createdAt, submission } = record;
  let busy: Error | undefined;
  const onBusy = (error: Error): void => {
    busy = error;
  };
  const report = await grade(submission, createLambdaRunner({ ...access, tenant: id, onBusy }), { id, onAllRight });
  if (busy === undefined) return report;
  const cause = `the runner is not available: ${busy.name}`;
  if (Date.now() - Date.parse(createdAt) < LAST_POSTPONEMENT_MS) throw new Postponed(cause);
  return unjudged(submission, id, `after hours of waiting, ${cause}: ${busy.message}`);
}

/** An account has few tenants, so an invite's runs share one. It is never the grading's, whose cases a run could read. */
const tenantOfRuns = (invite: string): string => `run-${invite}`;

/** False if the runner is throttled, or asleep after a long rest. Asking is what wakes it. */
export async function wakeRunner(invite: string, access: RunnerAccess): Promise<boolean> {
  let isReady = true;
  const onBusy = (): void => {
    isReady = false;
  };
  const runner = createLambdaRunner({ ...access, tenant: tenantOfRuns(invite), pausesMs: [], onBusy });
  // Any other failure is for a run to report.
  await runner.availability("javascript").catch(() => {});
  return isReady;
}

const WAKING_PAUSE_MS = 2000;

/** Waits here for a busy runner, since a postponed job would wait for the next sweep while its candidate's clock runs. */
export async function runRemotely(
  job: RunJob,
  access: RunnerAccess,
  onWaiting: () => Promise<void>,
): Promise<RunOutcome> {
  for (const until = Date.now() + RUN_PATIENCE_MS; Date.now() < until; ) {
    let isBusy = !(await wakeRunner(job.invite, access));
    const onBusy = (): void => {
      isBusy = true;
    };
    const runner = createLambdaRunner({ ...access, tenant: tenantOfRuns(job.invite), pausesMs: [], onBusy });
    const outcome = isBusy ? undefined : await executeRun(job, runner);
    if (outcome && !isBusy) return outcome;
    await onWaiting();
    await sleep((access.pausesMs?.[0] ?? WAKING_PAUSE_MS) * (0.5 + Math.random()));
  }
  return notRun("the runner stayed busy for minutes. Run it again.");
}
