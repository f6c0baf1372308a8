// Written against the release: what it added to 0.1.0, each function with each of its arguments. It must compile for ever.
import * as core from "lbs-judge";
import * as api from "lbs-judge/client";
import * as judge from "lbs-judge/judge";

export async function streaming(chunks: core.Chunk[], shelf: core.Shelf) {
  const options: core.SolverOptions = { shelf, keepText: true };
  const solver: core.StreamSolver = core.createSolver(options);
  solver.write(chunks[0]);
  const printing: judge.SolveStreamOptions = { onSegment: (pieces, { start }) => void [...pieces, start] };
  const spans: core.Span[] = [solver.end(), await core.lbsSpanStream(chunks), await judge.solveStream(chunks, printing)];
  return spans[0].length + (await core.lbslStream(["(", new Uint8Array([41])]));
}

export async function grading(source: string) {
  const submission: judge.ProgramSubmission = { source, file: "a.pl", candidate: "a", seed: "1" };
  const command: judge.CommandOptions = { run: "./a", build: "cc {}", expose: ["/opt"], sandbox: "none" };
  const report: judge.Report = await judge.gradeProgram(submission, command, { id: "1" });
  const used: judge.ProgramCommand | undefined = report.command;
  const others: readonly judge.Alternative[] = report.alternatives ?? [];
  const space: judge.Space = report.space ?? { class: "unknown", bytesPerCharacter: 0 };
  const language: judge.LanguageId = "other";
  const available = await judge.createLocalRunner({ sandbox: "container" }).availability(language);
  return [used?.run, others[0].entry, space.class, report.pattern, report.growth?.ratioRange?.low, available];
}

export async function recording(path: string) {
  const store: judge.FullStore = new judge.SqliteStore(path);
  const written: boolean = await store.documents.put({ key: "k", value: 1, version: 0, createdAt: "" });
  const value: number | undefined = (await store.documents.get<number>("k"))?.value;
  const removed: boolean = await store.remove("1");
  return [written, value, removed, await store.tally("")];
}

export async function inviting(client: api.Client) {
  const request: api.InviteRequest = {
    candidate: "a",
    minutes: 30,
    expiresInDays: 7,
    languages: ["ruby", "kotlin"],
    seed: "1",
    showVerdict: true,
  };
  const { id, url, token }: api.NewInvite = await client.invite(request);
  const status: api.InviteStatus = "submitted";
  const query: api.InviteQuery = { candidate: "a", seed: "1", status, limit: 1, cursor: "c" };
  const { items, next }: api.InviteList = await client.listInvites(query);
  const { runs, verdict, deadline, ending }: api.InviteSummary = items[0];
  const view: api.InviteView | undefined = await client.getInvite(id);
  const events: readonly api.TimelineEvent[] = view?.timeline ?? [];
  const sources: string[] = events.flatMap((event) => (event.type === "run" ? event.source : event.at));
  const round: judge.Round = api.roundOf("1", view ? [view] : []);
  const deleted: boolean[] = [await client.deleteInvite(id), await client.delete(id)];
  return [url, token, next, runs.toFixed(), verdict, deadline, ending?.by, sources, judge.roundHtml(round), deleted];
}

export async function interviewing(url: string) {
  const own: api.InterviewClient = api.createInterviewClient({ url, timeoutMs: 1, retries: 1 });
  const views: api.InterviewView[] = [await own.view(), await own.start()];
  const materials: Partial<api.Materials> = views[1];
  const draft: api.Draft | undefined = views[1].draft;
  const code: api.Code = { language: "python", source: materials.starters?.python ?? "" };
  const edit: api.Edit = { ...code, revision: draft?.revision };
  await own.saveDraft(edit);
  const request: api.RunRequest = { ...code, inputs: ["()"] };
  const runs: api.RunView[] = [await own.getRun(await own.startRun(request)), await own.run(request)];
  const results: readonly api.InputResult[] = runs[0].results ?? [];
  const error: api.RunError | undefined = runs[1].error;
  const expected: number = results[0].expected;
  return [expected, results[0].actual, error?.message, (await own.submit(edit)).verdict];
}
