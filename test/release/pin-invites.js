// Makes invites in every status through a release's own routes, for pin.js.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { mock } from "node:test";
import { importFrom } from "./surface.js";

const TOKEN = "the-token-of-the-pinned-release";
const MINUTE = 60_000;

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
    ...{ log: nothing, unavailable: nothing, handOver: nothing, handOverRun: nothing },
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
  const { doRun } = await importFrom(root, "dist/handlers/queue/do-run.js");
  const { carryOut } = await importFrom(root, "dist/judge/interviews/carry-out.js");
  const store = mirrored(stores);
  const runner = createLocalRunner();
  const { interviewer, candidateAt } = await clientsOf(root, store);
  const code = (language, path) => ({ language, source: readFileSync(join(root, "examples", path), "utf8") });
  const [right, wrong] = [code("python", "right/stack.py"), code("javascript", "wrong/one-sweep.js")];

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
    const worker = { store, log() {}, leaseMs: MINUTE, carryOut: (job) => carryOut(job, runner) };
    await doRun(worker, await candidate.startRun(request));
    mock.timers.tick(1000);
  }
  async function gradeRecord(state) {
    const { id } = await interviewer.getInvite(links[state].id);
    await store.claim(id, { holder: "grader", until: 1 });
    await store.finish(id, await grade((await store.get(id)).submission, runner, { id }));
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

  mock.timers.tick(40 * MINUTE);
  await gradeRecord("timedOut");
  await interviewer.getInvite(links.wroteNothing.id);
  await run(working, right);
  await working.startRun(wrong);
  const now = Date.now();
  mock.timers.reset();
  return { now, links };
}

/** What the release shows of each invite at `now`, to the interviewer and to the candidate. It closes `store`. */
export async function viewInvites(root, store, { now, links }) {
  const { interviewer, candidateAt } = await clientsOf(root, store);
  mock.timers.enable({ apis: ["Date"], now });
  const invites = {};
  for (const [state, { id, url }] of Object.entries(links)) {
    // The statement and the starters are not stored: they come from whichever release is running.
    const { statement, starters, ...candidateView } = await candidateAt(url).view();
    invites[state] = { url, view: await interviewer.getInvite(id), candidateView };
  }
  mock.timers.reset();
  await store.close();
  return { now, invites };
}
