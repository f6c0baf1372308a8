// Every route that the app has, with every token that must not open it.

import { expect, it, vi } from "vitest";
import { knownMistakes } from "../../../judge/tasks/mistakes.js";
import { stores } from "../../judge/records/stores.js";
import { TOKEN } from "../app.js";
import { code, MINUTE, openInterviews } from "./setup.js";

const OPEN = ["/", "/interview.html", "/openapi.json", "/health", "/lbsl", "/lbs"];
const SECRETS = /the-victim|the-seed|the-draft|the-run|the-submission/;

async function setUp() {
  const context = await openInterviews(stores.SQLite);
  const { app, invite, started, judge, pass, work, send } = context;
  const [expired, timedOut] = [await invite({ expiresInDays: 1 }), await started({ minutes: 1 })];
  pass(1440 * MINUTE);
  const [other, deleted] = [await started(), await started()];
  await judge.deleteInvite(deleted.id);
  const victim = await started({ candidate: "the-victim", seed: "the-seed" });
  await victim.saveDraft(code("the-draft"));
  const run = await victim.startRun(code("the-run"));
  await work(run);
  await victim.submit(code("the-submission"));

  const routes = [...new Map(app.routes.map((route) => [route.method + route.path, route])).values()].filter(
    ({ path }) => !OPEN.includes(path),
  );
  /** The status of each route, asked for the victim's things. */
  async function tryAll(token) {
    const statuses = {};
    for (const { method, path } of routes) {
      const target = path.replace(":id", path.startsWith("/interview") ? run : victim.id);
      const response = await send(method, `${target}?seed=the-seed`, token, code("x"));
      expect(await response.text()).not.toMatch(SECRETS);
      statuses[`${method} ${path}`] = response.status;
    }
    return statuses;
  }
  const closed = Object.fromEntries(routes.map(({ method, path }) => [`${method} ${path}`, 401]));
  return { ...context, victim, other, expired, timedOut, deleted, tryAll, closed };
}

const own = (writes, statuses = {}) => ({
  "GET /interview": 200,
  "GET /interview/runs/:id": 404,
  "POST /interview/start": writes,
  "PUT /interview/draft": writes,
  "POST /interview/runs": writes,
  "POST /interview/submit": writes,
  "PUT /interview/late": 409,
  ...statuses,
});

it("no route opens to no token, another invite's, an expired one or a deleted one", async () => {
  const { judge, victim, other, expired, timedOut, deleted, tryAll, closed } = await setUp();
  const before = await judge.getInvite(victim.id);
  expect(Object.keys(closed).length).toBeGreaterThanOrEqual(17);
  for (const token of [undefined, deleted.token, victim.id, victim.token.slice(0, -1)]) {
    expect(await tryAll(token)).toEqual(closed);
  }
  expect(await tryAll(expired.token)).toEqual({ ...closed, ...own(409) });
  expect(await tryAll(timedOut.token)).toEqual({ ...closed, ...own(409, { "PUT /interview/late": 204 }) });
  const working = own(202, { "POST /interview/start": 200, "PUT /interview/draft": 204, "PUT /interview/late": 204 });
  expect(await tryAll(other.token)).toEqual({ ...closed, ...working });
  expect(await judge.getInvite(victim.id)).toEqual(before);
  expect(JSON.stringify(before)).toMatch(SECRETS);
});

it("no route but the solver's may be called from another origin", async () => {
  const { app, send } = await openInterviews(stores.SQLite);
  const allowing = new Set();
  for (const { path, method } of app.routes) {
    for (const response of [await send(method, path, TOKEN), await send("OPTIONS", path)]) {
      if (response.headers.has("Access-Control-Allow-Origin")) allowing.add(path);
    }
  }
  expect(allowing).toEqual(new Set(["/lbsl", "/lbs"]));
});

it("the judge's token does not stand in for a candidate's", async () => {
  const { send } = await setUp();
  for (const [method, path] of Object.keys(own(0)).map((route) => route.split(" "))) {
    expect((await send(method, path, TOKEN, code("x"))).status).toBe(401);
  }
});

it("nothing that is open holds the statement, and the candidate's page does not name the problem", async () => {
  const { send } = await openInterviews(stores.SQLite);
  for (const path of OPEN) expect(await (await send("GET", path)).text()).not.toContain("characters pair up");
  const page = await (await send("GET", "/interview.html")).text();
  expect(page).toContain("Coding interview");
  for (const { sentence } of Object.values(knownMistakes).flat())
    expect(page.includes(sentence.slice(0, 30)), sentence).toBe(false);
  expect(page.match(/.{0,40}(balanced seg|longest ?Valid|parentheses).{0,40}/i)?.[0]).toBeUndefined();
});

it("neither the log nor the store holds a token, and the log holds no name or code", async () => {
  const { lines, store, victim } = await setUp();
  expect(lines.join()).not.toMatch(SECRETS);
  expect(lines.join() + JSON.stringify(await store.documents.list("invites", { limit: 10 }))).not.toContain(
    victim.token,
  );
});

it("a candidate who floods the server is throttled alone", async () => {
  const { started, send, judge } = await openInterviews(stores.SQLite);
  vi.useFakeTimers({ toFake: ["Date", "performance"] });
  const [flooder, other] = [await started(), await started()];
  const flood = await Promise.all(Array.from({ length: 250 }, () => send("GET", "/interview", flooder.token)));
  expect(flood.filter(({ status }) => status === 200)).toHaveLength(199);
  expect(flood.filter(({ status }) => status === 429)).toHaveLength(51);
  await other.saveDraft(code("x"));
  expect((await judge.listInvites()).items).toHaveLength(2);
});
