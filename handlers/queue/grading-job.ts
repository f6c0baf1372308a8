import { unjudged } from "../../judge/grading/unjudged.js";
import { reschedule } from "../../judge/interviews/announcements.js";
import { gradeBestVersion } from "../../judge/interviews/best-version.js";
import { forgetProgress, noteAllRight } from "../../judge/records/progress.js";
import type { FullStore, GradingRecord } from "../../judge/records/store.js";
import type { Report } from "../../judge/schema/report.js";
import type { Submission } from "../../judge/schema/submission.js";
import { errorFields } from "../log.js";
import type { JobKind } from "./job.js";

/** Between looks at whether the record that is being graded is still there. */
const LOOK_MS = 2000;
/**
 * A grading's budget is two minutes of its own time. One that has gone on for this many looks, which is ten minutes,
 * hangs or is starved. Looks are counted in place of time, so that a machine that was asleep loses nothing.
 */
const MOST_LOOKS = 300;

/** Whether it is still the record that was taken: a reopened interview gets another under the same id. */
const isSameRecord = (
  current: GradingRecord | undefined,
  { createdAt, submission }: GradingRecord,
): current is GradingRecord => current?.createdAt === createdAt && current.submission.source === submission.source;

class RecordGone extends Error {}

/** Runs `grade`, and stops it if its record is deleted or if it takes far too long. Then it rejects. */
async function watched(
  store: FullStore,
  record: GradingRecord,
  grade: (signal: AbortSignal) => Promise<Report>,
): Promise<Report> {
  const ended = new AbortController();
  async function watch(): Promise<never> {
    for (let looks = 0; looks < MOST_LOOKS; looks++) {
      await new Promise((resolve) => setTimeout(resolve, LOOK_MS).unref());
      ended.signal.throwIfAborted();
      // A store that cannot be read just now is no reason to stop.
      if (!isSameRecord(await store.get(record.id).catch(() => record), record)) throw new RecordGone();
    }
    throw new Error("the worker did not finish its grading in ten minutes");
  }
  return Promise.race([grade(ended.signal), watch()]).finally(() => ended.abort());
}

/** Meanwhile the candidate may have been renamed. */
async function storeResult(
  store: FullStore,
  record: GradingRecord,
  { report, submission }: { report: Report; submission: Submission },
): Promise<boolean> {
  const current = await store.get(record.id);
  if (!isSameRecord(current, record)) return false;
  const { candidate } = current.submission;
  return store.finish(record.id, { ...report, candidate }, { ...submission, candidate, language: report.language });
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
    const gradeVersion = (version: GradingRecord) =>
      watched(store, record, (signal) => grade(version, onAllRight, signal));
    const result = await gradeBestVersion(store, record, gradeVersion).catch((error) => {
      if (!(error instanceof RecordGone)) throw error;
    });
    const isStored = result !== undefined && (await storeResult(store, record, result));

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
