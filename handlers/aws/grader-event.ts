import type { JobName } from "../../judge/interviews/storage.js";

/** A grader's event has one field, which holds a job's id and whose name tells the job's kind. */
export const EVENT_FIELDS: Readonly<Record<JobName, string>> = { grading: "id", run: "run", webhook: "webhook" };
