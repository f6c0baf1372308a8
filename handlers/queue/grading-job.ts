import { unjudged } from "../../judge/grading/unjudged.js";
import type { JobKind } from "./job.js";

/** Gives a stored submission its report. */
export const gradingJob: JobKind = {
  doneEvent: "graded",
  // As long as Lambda itself would keep an event.
  patienceMs: 6 * 3_600_000,
  leases: (store) => store,

  async perform({ store, grade }, id) {
    const record = await store.get(id);
    const report = record && (await grade(record));
    return report && (await store.finish(id, report)) ? { verdict: report.verdict } : undefined;
  },

  async abandon(store, id, cause) {
    const record = await store.get(id);
    return record && store.finish(id, unjudged(record.submission, id, cause));
  },
};
