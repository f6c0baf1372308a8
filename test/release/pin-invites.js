// Makes invites in every status through a release's own routes, for pin.js.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { mock } from "node:test";
import { importFrom } from "./surface.js";

const TOKEN = "the-token-of-the-pinned-release";
const MINUTE = 60_000;
export const SEGMENT_SAMPLE = "test/submissions/segment/accepted/substring.py";

/** Sends each call to all the stores, and answers with the first one's result. So all get the same ids and tokens. */
function mirrored(stores) {
  return new Proxy(stores[0], {
    get(first, name) {
      if (typeof first[name] !== "function") return first[name] && mirrored(stores.map((store) => store[name]));
      return async (...args) => (await Promise.all(stores.map((store) => store[name](...args))))[0];
    },
  });
}

/** The release's clients, calling its app on `store`. No worker takes up what they queue. */
async function clientsOf(root, store) {
  const { createApp } = await importFrom(root, "dist/handlers/app/app.js");
  const { hashToken } = await importFrom(root, "dist/handlers/bearer.js");
  const { createClient, createInterviewClient } = await importFrom(root, "dist/client/index.js");
  const nothing = async () => {};
  const app = createApp({
    ...{ store, tokenHash: hashToken(TOKEN), maxUnfinished: 100, publicUrl: () => "http://localhost/" },
    ...{ log: nothing, unavailable: nothing, dispatch: nothing },
  });
  const direct = { retries: 0, fetch: (url, init) => app.request(url, init) };
  return {
    interviewer: createClient({ url: "http://localhost", token: TOKEN, ...direct }),
    candidateAt: (url) => createInterviewClient({ url, ...direct }),
  };
}

/** Gives each invite's id and link, by a name for its state, and the time `now` at which the states hold. */
export async function fillInvites(root, stores) {
  const { createLocalRunner, grade } = await importFrom(root, "dist/judge/index.js");
  const { workOn } = await importFrom(root, "dist/handlers/queue/job.js");
  const { JOB_KINDS } = await importFrom(root, "dist/handlers/queue/kinds.js");
  const { executeRun } = await importFrom(root, "dist/judge/interviews/execute-run.js");
  const store = mirrored(stores);
  const runner = createLocalRunner();
  const { interviewer, candidateAt } = await clientsOf(root, store);
  const code = (language, path) => ({ language, source: readFileSync(join(root, "examples", path), "utf8") });
  const [right, wrong] = [code("python", "right/stack.py"), code("javascript", "wrong/one-sweep.js")];

  const worker = {
    ...{ store, log() {}, leaseMs: MINUTE },
    grade: ({ id, submission }) => grade(submission, runner, { id }),
    executeRun: (job) => executeRun(job, runner),
  };

  const links = {};
  async function invite(state, terms = {}) {
    mock.timers.tick(1000);
    const { id, url } = await interviewer.invite({ candidate: `候选人-${state}`, seed: "pin", minutes: 30, ...terms });
    links[state] = { id, url };
    return candidateAt(url);
  }
  async function started(state, drafts, terms) {
    const candidate = await invite(state, terms);
    await candidate.start();
    for (const draft of drafts) await candidate.saveDraft(draft);
    return candidate;
  }
  async function run(candidate, request) {
    await workOn(JOB_KINDS.run, await candidate.startRun(request), worker);
    mock.timers.tick(1000);
  }
  async function gradeRecord(state) {
    const { id } = await interviewer.getInvite(links[state].id);
    await workOn(JOB_KINDS.grading, id, worker);
  }

  mock.timers.enable({ apis: ["Date"], now: Date.now() });
  await invite("invited", { languages: ["python", "go"] });
  await invite("neverStarted", { expiresInDays: 0.01 });
  await started("wroteNothing", []);
  await started("timedOut", [wrong]);
  await started("overdue", [right]);
  const working = await started("started", [wrong, right], { minutes: 120 });
  const submitting = await started("submitted", [wrong], { showVerdict: true });
  await run(submitting, { ...wrong, inputs: ["(()", "()"] });
  await run(submitting, { language: "javascript", source: "function longestValidParentheses(s) {\n  (;\n}" });
  await run(submitting, { language: "python", source: "def longestValidParentheses(s):\n    print(s)\n    s[99]\n" });
  await submitting.submit(right);
  await gradeRecord("submitted");
  await (await started("ungraded", [])).submit(wrong);

  // Enough keys for the history to need a document of its own, and a paste.
  const typing = await started("withHistory", [], { email: "typing@example.com" });
  const typed = `# ${"One key at a time. ".repeat(100)}\n`;
  const at = new Date().toISOString();
  const keys = [...typed].map((text, from) => ({ at, from, to: from === 0 ? undefined : from, text }));
  await typing.saveDraft({ language: "python", source: typed, edits: keys });
  const paste = { at, from: typed.length, to: typed.length, text: right.source, kind: "paste" };
  await typing.submit({ language: "python", source: typed + right.source, edits: [paste] });
  await gradeRecord("withHistory");
  await interviewer.amendInvite(links.withHistory.id, { note: "Pasted the solution.\nAsk about é." });
  await (await started("reopened", [])).submit(wrong);
  await gradeRecord("reopened");
  const segment = { language: "python", source: readFileSync(join(root, SEGMENT_SAMPLE), "utf8") };
  await (await started("segment", [], { task: "segment" })).submit(segment);
  await gradeRecord("segment");

  mock.timers.tick(40 * MINUTE);
  await gradeRecord("timedOut");
  await interviewer.getInvite(links.wroteNothing.id);
  await run(working, right);
  await working.startRun(wrong);
  await interviewer.amendInvite(links.reopened.id, { addMinutes: 15 });
  links.reopened.url = (await interviewer.relink(links.reopened.id)).url;
  const now = Date.now();
  mock.timers.reset();
  return { now, links };
}

/** Of every edit of an interview, which would be thousands of lines of JSON. */
export async function historyHash(interviewer, id) {
  const hash = createHash("sha256");
  for (let page = { next: undefined }, isFirst = true; isFirst || page.next; isFirst = false) {
    page = await interviewer.history(id, page.next);
    for (const { at, language, from, to, text, kind } of page.items)
      hash.update(JSON.stringify([at, language, from, to, text, kind]));
  }
  return hash.digest("hex");
}

/** What the release shows of each invite at `now`, to the interviewer and to the candidate. It closes `store`. */
export async function viewInvites(root, store, { now, links }) {
  const { interviewer, candidateAt } = await clientsOf(root, store);
  mock.timers.enable({ apis: ["Date"], now });
  const invites = {};
  for (const [state, { id, url }] of Object.entries(links)) {
    // The statement and the starters are not stored: they come from whichever release is running.
    const { statement, starters, ...candidateView } = await candidateAt(url).view();
    const history = await historyHash(interviewer, id);
    invites[state] = { url, view: await interviewer.getInvite(id), candidateView, history };
  }
  mock.timers.reset();
  await store.close();
  return { now, invites };
}
