import { grade } from "../../judge/grading/grade.js";
import { unjudged } from "../../judge/grading/unjudged.js";
import { executeRun } from "../../judge/interviews/execute-run.js";
import type { RunJob, RunOutcome } from "../../judge/interviews/run.js";
import type { GradingRecord } from "../../judge/records/store.js";
import { createLambdaRunner, type LambdaRunnerOptions } from "../../judge/runners/lambda.js";
import type { Report } from "../../judge/schema/report.js";
import { gradingJob } from "../queue/grading-job.js";
import { Postponed } from "../queue/job.js";

export type RunnerAccess = Pick<LambdaRunnerOptions, "lambda" | "functionName" | "signal" | "pausesMs">;

/** Several sweeps ahead of the one that gives up, which cannot know the cause. */
export const LAST_POSTPONEMENT_MS = gradingJob.patienceMs - 20 * 60_000;

/** Grades in the runner function, with the submission's id as tenant. A busy runner is no verdict, so it postpones. */
export async function gradeRemotely(record: GradingRecord, access: RunnerAccess): Promise<Report> {
  const { id, createdAt, submission } = record;
  let busy: Error | undefined;
  const onBusy = (error: Error): void => {
    busy = error;
  };
  const report = await grade(submission, createLambdaRunner({ ...access, tenant: id, onBusy }), { id });
  if (busy === undefined) return report;
  const cause = `the runner is not available: ${busy.name}`;
  if (Date.now() - Date.parse(createdAt) < LAST_POSTPONEMENT_MS) throw new Postponed(cause);
  return unjudged(submission, id, `after hours of waiting, ${cause}: ${busy.message}`);
}

/** A run is a tenant of its own, so its instance never sees a grading's cases. Its candidate waits, so it is not postponed. */
export function runRemotely(job: RunJob, access: RunnerAccess): Promise<RunOutcome> {
  return executeRun(job, createLambdaRunner({ ...access, tenant: `run-${job.id}` }));
}
