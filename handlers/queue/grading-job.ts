import { unjudged } from "../../judge/grading/unjudged.js";
import { reschedule } from "../../judge/interviews/announcements.js";
import { gradeBestVersion } from "../../judge/interviews/best-version.js";
import { forgetProgress, noteAllRight } from "../../judge/records/progress.js";
import type { FullStore, GradingRecord } from "../../judge/records/store.js";
import type { Report } from "../../judge/schema/report.js";
import type { Submission } from "../../judge/schema/submission.js";
import { errorFields } from "../log.js";
import type { JobKind } from "./job.js";

/** Meanwhile the candidate may have been renamed, or their interview reopened and given another record. */
async function storeResult(
  store: FullStore,
  { id, createdAt, submission: graded }: GradingRecord,
  { report, submission }: { report: Report; submission: Submission },
): Promise<boolean> {
  const current = await store.get(id);
  if (current?.createdAt !== createdAt || current.submission.source !== graded.source) return false;
  const { candidate } = current.submission;
  return store.finish(id, { ...report, candidate }, { ...submission, candidate });
}

/** Gives a stored submission its report. */
export const gradingJob: JobKind = {
  doneEvent: "graded",
  // As long as Lambda itself would keep an event.
  patienceMs: 6 * 3_600_000,
  leases: (store) => store,

  async perform({ store, grade, log }, id) {
    const record = await store.get(id);
    if (record === undefined) return undefined;
    let noted: Promise<void> | undefined;
    const onAllRight = (cases: number): void => {
      noted ??= noteAllRight(store, record, cases).catch(() => {});
    };
    const result = await gradeBestVersion(store, record, (version) => grade(version, onAllRight));
    const isStored = await storeResult(store, record, result);

    // Nothing that follows can cost the report.
    const warn = (error: unknown): void => log("warn", "grading not tidied up", { id, ...errorFields(error) });
    await noted?.then(() => forgetProgress(store, id)).catch(warn);
    if (isStored) await reschedule(store, id, { endedAt: record.createdAt, at: 0 }).catch(warn);
    return isStored ? { verdict: result.report.verdict } : undefined;
  },

  async abandon(store, id, cause) {
    const record = await store.get(id);
    return record && store.finish(id, unjudged(record.submission, id, cause));
  },
};
