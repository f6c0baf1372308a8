// Written against the release: what it added to 0.2.0, each function with each of its arguments. It must compile for ever.
import * as core from "lbs-judge";
import * as api from "lbs-judge/client";
import * as judge from "lbs-judge/judge";

export function streaming(shelf: core.BlockStore) {
  return core.createSolver({ shelf }).end();
}

export async function grading(submission: judge.Submission, timings: Parameters<typeof judge.classifyGrowth>) {
  const task: judge.TaskId = judge.taskIds[1];
  const onAllRight = (cases: number): void => void cases;
  const report = await judge.grade({ ...submission, task }, judge.createLocalRunner(), { onAllRight });
  const score: judge.Score | undefined = report.score;
  return [score?.points.toFixed(), report.task, report.error?.code, judge.classifyGrowth(...timings), judge.starter("csharp", task)];
}

export async function recording(store: judge.SqliteStore, record: judge.GradingRecord, report: judge.Report) {
  const changed: boolean[] = [
    await store.finish(record.id, report, record.submission),
    await store.replaceResult(record, report, record.submission),
    await store.rename(record.id, "b"),
  ];
  const nothing: void[] = [store.prepareForErasing(), store.backUp("copy.db")];
  return [changed, nothing, await store.list({ name: "b", limit: 1 })];
}

export async function inviting(client: api.Client, roster: Uint8Array) {
  const people: api.Person[] = judge.readRoster(roster);
  const terms: api.SharedTerms = { seed: "1", task: "segment", minutes: 30 };
  const { invite, listInvites, deleteInvite } = client;
  const { invites, repeated }: api.Invited = await api.inviteAll({ invite, listInvites, deleteInvite }, people, terms);
  const { id, email } = invites[0];
  const amendment: api.InviteAmendment = { addMinutes: 10, candidate: "b", note: "n" };
  const view: api.InviteView = await client.amendInvite(id, amendment);
  const effort: api.Effort = view.effort;
  const note: string | undefined = view.note;
  const { url, token }: api.Link = await client.relink(id);
  const { items, next, resume }: api.HistoryPage = await client.history(id, "cursor");
  const edits: readonly api.HistoryEdit[] = items;
  const files = [await client.round("1", "csv", "segment"), await client.reportFile(id, { feedback: true })];
  const statement: string = await client.statement("length");
  return [repeated, email, effort, note, url, token, next, resume, api.replay(edits).python, files[0].filename, statement];
}

export async function uploading(client: api.Client, bytes: Uint8Array) {
  const { entrants, passedOver }: api.UploadView = await client.readUploads([{ path: "round.zip", bytes }]);
  const { source, candidate, file, studentId, earlierAttempts } = entrants[0];
  const { id } = await client.submit({ source, candidate, file, task: "segment" });
  await client.wait(id, { onAllRight: (cases) => void cases });
  const amendment: api.SubmissionAmendment = { candidate: "b", note: "n" };
  const note: string | undefined = (await client.amend(id, amendment)).note;
  const submissions = [{ id, studentId, earlierAttempts }];
  const request: api.RoundRequest = { seed: "1", format: "html", submissions, passedOver };
  return [note, (await client.roundOfSubmissions(request)).body, await client.list({ name: "b", task: "length" })];
}

export async function interviewing(own: api.InterviewClient, error: api.ServiceError) {
  const edits: api.EditorChange[] = [{ at: "2026-01-01T00:00:00Z", from: 0, to: 0, text: "x", kind: "paste" }];
  await own.saveDraft({ language: "haskell", source: "x", revision: 0, edits });
  await own.handInLate({ language: "haskell", source: "x" });
  const facts: [string | undefined, boolean] = [error.reason, error.isTransient];
  return [facts, (await own.view()).givenBackMs];
}
