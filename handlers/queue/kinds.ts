import type { JobName } from "../../judge/interviews/storage.js";
import { gradingJob } from "./grading-job.js";
import type { JobKind } from "./job.js";
import { runJob } from "./run-job.js";
import { webhookJob } from "./webhook-job.js";

export const JOB_KINDS: Readonly<Record<JobName, JobKind>> = { grading: gradingJob, run: runJob, webhook: webhookJob };

export const jobNames = Object.keys(JOB_KINDS) as JobName[];
