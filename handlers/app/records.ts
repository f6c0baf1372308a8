import type { SubmissionList, SubmissionSummary, SubmissionView } from "../../client/views.js";
import { eraseRecord } from "../../judge/interviews/erase.js";
import { timelineOfRecord } from "../../judge/interviews/runs.js";
import { type StandingOf, standingsIn } from "../../judge/records/standing.js";
import type { FullStore, GradingRecord, ListQuery } from "../../judge/records/store.js";
import { clipped } from "../../judge/text/printable.js";
import { HttpError } from "../http-error.js";
import { MAX_PAGE_BYTES } from "../limits.js";
import type { Service } from "./service.js";

async function summaryOf(record: GradingRecord, standingOf: StandingOf): Promise<SubmissionSummary> {
  const { id, status, createdAt, submission, report } = record;
  const { language, candidate, file } = submission;
  return { id, status, createdAt, language, candidate, file, report, standing: await standingOf(report) };
}

/** What `find` gives for an id from a path, or a 404. */
export async function found<T>(thing: string, id: string, find: () => Promise<T | undefined | false>): Promise<T> {
  const value = /^[\w-]{1,64}$/.test(id) && (await find());
  if (!value) throw new HttpError(404, `there is no ${thing} ${clipped(id, 64)}`);
  return value;
}

export async function deleteSubmission({ store, log }: Service, id: string): Promise<void> {
  await found("submission", id, () => eraseRecord(store, id));
  log("info", "deleted", { id });
}

export async function viewSubmission(store: FullStore, id: string): Promise<SubmissionView> {
  const record = await found("submission", id, () => store.get(id));
  const summary = await summaryOf(record, standingsIn(store));
  return { ...summary, source: record.submission.source, timeline: await timelineOfRecord(store, id) };
}

/** A page of large reports comes out shorter than `limit`. */
export async function listSubmissions(store: FullStore, query: ListQuery): Promise<SubmissionList> {
  const { records, next } = await store.list(query);
  const standingOf = standingsIn(store);
  const items = await Promise.all(records.map((record) => summaryOf(record, standingOf)));
  let bytes = 0;
  const fitting = items.findIndex((item) => {
    bytes += Buffer.byteLength(JSON.stringify(item));
    return bytes > MAX_PAGE_BYTES;
  });
  if (fitting < 0 || items.length === 1) return { items, next };
  return listSubmissions(store, { ...query, limit: Math.max(1, fitting) });
}
