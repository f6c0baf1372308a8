// It calls vi.stubEnv, through newAccount, and so gets a process of its own.
import { setTimeout } from "node:timers/promises";
import { expect, it } from "vitest";
import { connectionTo } from "../../client/connection.js";
import { createClient, createInterviewClient } from "../../client/index.js";
import { SLOW } from "../tiers.js";
import { TOKEN } from "./app.js";
import { newAccount } from "./new-account.js";
import { RIGHT } from "./solutions.js";

const CANDIDATES = 30;
/** The page's own paces. */
const [SAVE_MS, RETRY_MS, POLL_MS] = [1500, 1000, 1500];
const { language, source } = RIGHT.javascript;

/** Sends again after a throttle, as the page does. */
async function persist(send, onRefusal = () => {}) {
  for (; ; await setTimeout(RETRY_MS)) {
    try {
      return await send();
    } catch (error) {
      if (error.status !== 503) throw error;
      onRefusal();
    }
  }
}

it("on a new account, 30 candidates all save, and no run waits behind another's refusal", SLOW, async (context) => {
  const { fetch, seen, tenants, sweep, wakingsEnded } = await newAccount();
  const access = { url: "https://judge.example", token: TOKEN, fetch };
  const judge = createClient(access);
  const { capacity } = await connectionTo(access).ask("GET /status", {}, "version");
  expect(capacity).toEqual({
    candidates: 20,
    limitedBy: "concurrency",
    concurrency: 10,
    tenants: 25,
    runs: 2,
    gradings: 1,
  });

  const candidates = [];
  for (let n = 0; n < CANDIDATES; n++) {
    const { id, url } = await judge.invite({ candidate: `candidate-${n}` });
    const client = createInterviewClient({ url, fetch, retries: 0 });
    await persist(client.start);
    candidates.push({ id, client, saves: 0, isTyping: true, offsetMs: (n * SAVE_MS) / CANDIDATES });
  }
  let refusedSaves = 0;
  async function type(candidate) {
    for (await setTimeout(candidate.offsetMs); candidate.isTyping; await setTimeout(SAVE_MS)) {
      const draft = { language, source: `${source}// ${candidate.saves}`, revision: candidate.saves };
      await persist(
        () => candidate.client.saveDraft(draft),
        () => refusedSaves++,
      );
      if (++candidate.saves % 3 === 0) await persist(candidate.client.view);
    }
  }
  for (const candidate of candidates) candidate.typing = type(candidate);
  function closePage(candidate) {
    candidate.isTyping = false;
    return candidate.typing;
  }
  async function run(candidate) {
    // All press Run within three seconds.
    await setTimeout(2 * candidate.offsetMs);
    const id = await persist(() => candidate.client.startRun({ language, source }));
    do {
      await setTimeout(POLL_MS);
      candidate.run = await persist(() => candidate.client.getRun(id));
    } while (candidate.run.status !== "done");
    expect(candidate.run.results.map(({ actual }) => actual)).toEqual([4, 4, 0]);
  }

  try {
    // A grading is under way throughout the first runs, and takes one of the tenants.
    const graded = await judge.submit({ language, source });
    const firstRuns = Promise.all(candidates.map(run));
    const hasTenant = ({ id }) => tenants.has(`run-${id}`);
    const isSettled = (one) => (hasTenant(one) ? one.run?.status === "done" : one.run?.waiting);
    await expect.poll(() => candidates.every(isSettled)).toBe(true);
    const [warm, refused] = [candidates.filter(hasTenant), candidates.filter((one) => !hasTenant(one))];
    expect([warm.length, refused.length]).toEqual([24, 6]);

    // Six runs wait, three times as many as there are slots, and yet everyone else runs again.
    await Promise.all(warm.map(run));
    expect(refused.map((one) => one.run.waiting)).toEqual(Array(6).fill(true));
    expect((await judge.wait(graded.id)).verdict).toBe("accepted");

    // Seven leave, so that Lambda can retire their instances. An open page would wake its instance again.
    const leaving = warm.slice(0, 7);
    await Promise.all(leaving.map(closePage));
    await wakingsEnded();

    // A grading that gets no tenant waits too, and is no verdict.
    const late = await judge.submit({ language, source: "const solve = (s) => 0;" });
    await expect
      .poll(() => seen.refusals.some(({ tenant, quota }) => tenant === late.id && quota === "tenants"))
      .toBe(true);
    for (const { id } of leaving) tenants.delete(`run-${id}`);
    await firstRuns;
    await expect.poll(() => sweep().then(() => tenants.has(late.id)), { interval: 1000 }).toBe(true);
    expect((await judge.wait(late.id)).verdict).toBe("wrong_answer");
    context.task.meta.calls = { grading: seen.runnerCalls[graded.id], twoRuns: seen.runnerCalls[`run-${warm[8].id}`] };
  } finally {
    await Promise.all(candidates.map(closePage));
  }

  for (const { id, saves } of candidates)
    expect((await judge.getInvite(id)).draft.source).toBe(`${source}// ${saves - 1}`);
  // Whatever else goes on, four executions are the api's. A request is refused only when others of its kind fill those.
  expect(seen.mostInBackground).toBeLessThanOrEqual(6);
  // The graders make 40 calls a second at most, besides the first call of each that is started anew.
  expect(seen.mostRunnerCallsInASecond).toBeLessThanOrEqual(50);
  const saves = candidates.reduce((sum, one) => sum + one.saves, 0);
  const { refusals: _, runnerCalls: __, ...most } = seen;
  console.error(JSON.stringify({ saves, refusedSaves, ...most, ...context.task.meta.calls }));
});
