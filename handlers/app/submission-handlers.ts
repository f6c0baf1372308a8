import type { submissionRoutes } from "../../client/api/submissions.js";
import type { SubmissionList, SubmissionSummary, SubmissionView } from "../../client/views.js";
import { eraseRecord } from "../../judge/interviews/erase.js";
import { amendRecord, noteOfRecord } from "../../judge/interviews/interviewer-actions.js";
import { timelineOfRecord } from "../../judge/interviews/runs.js";
import { type StandingOf, standingsIn } from "../../judge/ranks/standing.js";
import { listRecords } from "../../judge/records/list.js";
import { readAllRight } from "../../judge/records/progress.js";
import type { FullStore, GradingRecord, ListQuery } from "../../judge/records/store.js";
import type { TaskId } from "../../judge/tasks/catalogue.js";
import { MAX_PAGE_BYTES } from "../limits.js";
import { attachment, found, type Handlers } from "./handler.js";
import { createIntake } from "./intake.js";
import type { Service } from "./service.js";

async function summaryOf(record: GradingRecord, standingOf: StandingOf): Promise<SubmissionSummary> {
  const { id, status, createdAt, submission, report } = record;
  const { language, candidate, file, seed, task } = submission;
  return { id, status, createdAt, language, candidate, file, seed, task, report, standing: await standingOf(report) };
}

async function viewSubmission(store: FullStore, id: string): Promise<SubmissionView> {
  const record = await found("submission", id, () => store.get(id));
  const summary = await summaryOf(record, standingsIn(store));
  const note = await noteOfRecord(store, id);
  return {
    ...summary,
    source: record.submission.source,
    note,
    allRight: await readAllRight(store, record),
    timeline: await timelineOfRecord(store, id),
  };
}

/** A page of large reports comes out shorter than `limit`. */
async function listSubmissions(store: FullStore, query: ListQuery & { task?: TaskId }): Promise<SubmissionList> {
  const { records, next } = await listRecords(store, query);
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

export function submissionHandlers(service: Service): Handlers<typeof submissionRoutes> {
  const { store, log } = service;
  const submit = createIntake(service);
  return {
    "POST /submissions": ({ body, headers }) => submit(body, headers["Idempotency-Key"]),
    "GET /submissions": ({ query }) => listSubmissions(store, query),
    "GET /submissions/{id}": ({ id }) => viewSubmission(store, id),
    "PATCH /submissions/{id}": async ({ id, body }) => {
      await found("submission", id, () => store.get(id));
      await amendRecord(service, id, body);
      return viewSubmission(store, id);
    },
    "DELETE /submissions/{id}": async ({ id }) => {
      await found("submission", id, () => eraseRecord(store, id));
      log("info", "deleted", { id });
    },
    "GET /suites": async ({ query: { shapes, zip, ...options } }) => {
      const { body, contentType, filename } = await service.suite({
        ...options,
        shapes: shapes?.split(","),
        zip: zip === "true",
      });
      return attachment(body, contentType, filename);
    },
  };
}
