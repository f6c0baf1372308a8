import { grade } from "../../judge/grading/grade.js";
import { unjudged } from "../../judge/grading/unjudged.js";
import { executeRun } from "../../judge/interviews/execute-run.js";
import type { RunJob, RunOutcome } from "../../judge/interviews/run.js";
import type { GradingRecord } from "../../judge/records/store.js";
import { createLambdaRunner, type LambdaRunnerOptions } from "../../judge/runners/lambda.js";
import type { Report } from "../../judge/schema/report.js";
import { gradingJob } from "../queue/grading-job.js";
import { Postponed } from "../queue/job.js";

export type RunnerAccess = Omit<LambdaRunnerOptions, "tenant" | "onBusy">;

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

/** Starts the invite's instance, and wakes a function that is asleep after a long rest. A failure is for a run to report. */
export async function wakeRunner(invite: string, access: RunnerAccess): Promise<void> {
  const runner = createLambdaRunner({ ...access, tenant: tenantOfRuns(invite), pausesMs: [] });
  await runner.availability("javascript").catch(() => {});
}

/** A run that is refused is postponed at once, since waiting here would keep a slot from a candidate who has a tenant. */
export async function runRemotely(
  job: RunJob,
  access: RunnerAccess,
  onWaiting: () => Promise<void>,
): Promise<RunOutcome> {
  let busy: Error | undefined;
  const onBusy = (error: Error): void => {
    busy = error;
  };
  const runner = createLambdaRunner({ ...access, tenant: tenantOfRuns(job.invite), pausesMs: [], onBusy });
  const outcome = await executeRun(job, runner);
  if (busy === undefined) return outcome;
  await onWaiting();
  throw new Postponed(`the runner is not available: ${busy.name}`);
}
