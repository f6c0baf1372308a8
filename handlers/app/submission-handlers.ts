import type { submissionRoutes } from "../../client/api/submissions.js";
import type { SubmissionList, SubmissionSummary, SubmissionView } from "../../client/views.js";
import { eraseRecord } from "../../judge/interviews/erase.js";
import { renameRecord } from "../../judge/interviews/interviewer-actions.js";
import { timelineOfRecord } from "../../judge/interviews/runs.js";
import { type StandingOf, standingsIn } from "../../judge/ranks/standing.js";
import { listRecords } from "../../judge/records/list.js";
import { readAllRight } from "../../judge/records/progress.js";
import type { FullStore, GradingRecord, ListQuery } from "../../judge/records/store.js";
import { notesOn } from "../../judge/rounds/notes.js";
import { countedFor, membershipOf } from "../../judge/rounds/results.js";
import type { User } from "../../judge/rules/roles.js";
import type { TaskId } from "../../judge/tasks/catalogue.js";
import { attachment, fittingPage, found, type Handlers } from "./handler.js";
import { createIntake } from "./intake.js";
import { amendNote, noteFields } from "./notes.js";
import type { Service } from "./service.js";

async function summaryOf(store: FullStore, record: GradingRecord, standingOf: StandingOf): Promise<SubmissionSummary> {
  const { id, status, createdAt, submission, report } = record;
  const { language, candidate, file, seed, task } = submission;
  const membership = await membershipOf(store, id);
  const placed = { standing: await standingOf(report), round: membership.round, counted: countedFor(membership, id) };
  return { id, status, createdAt, language, candidate, file, seed, task, report, ...placed };
}

async function viewSubmission(store: FullStore, id: string, user: User): Promise<SubmissionView> {
  const record = await found("submission", id, () => store.get(id));
  const summary = await summaryOf(store, record, standingsIn(store));
  return {
    ...summary,
    source: record.submission.source,
    files: record.submission.files,
    ...noteFields(await notesOn(store, id), user),
    allRight: await readAllRight(store, record),
    timeline: await timelineOfRecord(store, id),
  };
}

function listSubmissions(store: FullStore, query: ListQuery & { task?: TaskId }): Promise<SubmissionList> {
  return fittingPage(query.limit, async (limit) => {
    const { records, next } = await listRecords(store, { ...query, limit });
    const standingOf = standingsIn(store);
    return { items: await Promise.all(records.map((record) => summaryOf(store, record, standingOf))), next };
  });
}

export function submissionHandlers(service: Service): Handlers<typeof submissionRoutes> {
  const { store, log } = service;
  const submit = createIntake(service);
  return {
    "POST /submissions": ({ body, headers }) => submit(body, headers["Idempotency-Key"]),
    "GET /submissions": ({ query }) => listSubmissions(store, query),
    "GET /submissions/{id}": ({ id, user }) => viewSubmission(store, id, user),
    "PATCH /submissions/{id}": async ({ id, body: { candidate, note }, user }) => {
      await found("submission", id, () => store.get(id));
      await amendNote(service, id, user, note);
      if (candidate !== undefined) await renameRecord(service, id, candidate);
      return viewSubmission(store, id, user);
    },
    "DELETE /submissions/{id}": async ({ id }) => {
      await found("submission", id, () => eraseRecord(store, id));
      log("info", "deleted", { id });
    },
    "GET /suites": async ({ query: { shapes, zip, subtasks, ...options } }) => {
      const { body, contentType, filename } = await service.suite({
        ...options,
        shapes: shapes?.split(","),
        zip: zip === "true",
        subtasks: subtasks === "true",
      });
      return attachment(body, contentType, filename);
    },
  };
}
