import { unjudged } from "../../judge/grading/unjudged.js";
import { reschedule } from "../../judge/interviews/announcements.js";
import { gradeBestVersion } from "../../judge/interviews/best-version.js";
import { forgetProgress, noteAllRight } from "../../judge/records/progress.js";
import type { JobKind } from "./job.js";

/** Gives a stored submission its report. */
export const gradingJob: JobKind = {
  doneEvent: "graded",
  // As long as Lambda itself would keep an event.
  patienceMs: 6 * 3_600_000,
  leases: (store) => store,

  async perform({ store, grade }, id) {
    const record = await store.get(id);
    if (record === undefined) return undefined;
    let noted: Promise<void> | undefined;
    const onAllRight = (cases: number): void => {
      noted ??= noteAllRight(store, record, cases).catch(() => {});
    };
    const { report, submission } = await gradeBestVersion(store, record, (version) => grade(version, onAllRight));
    await noted?.then(() => forgetProgress(store, id));
    // Meanwhile the candidate may have been renamed, or their interview reopened and given another record.
    const current = await store.get(id);
    if (current?.createdAt !== record.createdAt || current.submission.source !== record.submission.source)
      return undefined;
    const { candidate } = current.submission;
    const isStored = await store.finish(id, { ...report, candidate }, { ...submission, candidate });
    if (isStored) await reschedule(store, id, 0);
    return isStored ? { verdict: report.verdict } : undefined;
  },

  async abandon(store, id, cause) {
    const record = await store.get(id);
    return record && store.finish(id, unjudged(record.submission, id, cause));
  },
};
