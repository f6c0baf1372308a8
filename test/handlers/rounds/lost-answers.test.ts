// For each route that changes something: the first answer is lost, the client sends it again, and it happens once.
import { describe, expect, it } from "vitest";
import { isChange } from "../../../client/api/route.js";
import { routes } from "../../../client/api/routes.js";
import { createClient, createInterviewClient } from "../../../client/index.js";
import { stores } from "../../judge/records/stores.js";
import { SLOW } from "../../tiers.js";
import { TOKEN } from "../app.js";
import { code } from "../interviews/setup.js";
import { file, openRounds } from "./setup.js";

/** These only read. They are sent as POST for their size, or to keep a name out of the address. */
const READS = ["POST /uploads", "POST /rounds", "POST /exports", "POST /audits"];

const eventsOf = async ({ judge, invite }, wanted) =>
  (await judge.getInvite(invite.id)).timeline.filter(({ type }) => type === wanted);
const linkWorks = async ({ send }, { token }) => (await send("GET", "/interview", token)).status === 200;
const count = async (list) => (await list).items.length;

/** Each makes a change through the client that loses an answer, and gives whether it was made once, with the right answer. */
const CHANGES = {
  "POST /submissions": async ({ lossy, judge }) =>
    [(await lossy.submit(code("x"))).status, await count(judge.list())].join() === "queued,2",
  "PATCH /submissions/{id}": async ({ lossy, record }) =>
    (await lossy.amend(record, { candidate: "b" })).candidate === "b",
  "DELETE /submissions/{id}": ({ lossy, record }) => lossy.delete(record),
  "POST /rounds/new": async ({ lossy, judge }) => (await lossy.openRound()) && (await count(judge.listRounds())) === 3,
  "PATCH /rounds/{id}": async ({ lossy, round }) => (await lossy.amendRound(round.id, { name: "b" })).name === "b",
  "POST /rounds/{id}/files": async ({ lossy, judge, round }) =>
    (await lossy.addFiles(round.id, { entrants: [file("bo", "x")], passedOver: [] })) &&
    (await count(judge.list())) === 2,
  "POST /rounds/{id}/links": async (context) => {
    const links = await context.lossy.relinkRound(context.invite.round.id);
    return (await linkWorks(context, links[0])) && (await eventsOf(context, "relinked")).length === 1;
  },
  "DELETE /rounds/{id}": ({ lossy, round }) => lossy.deleteRound(round.id),
  "PATCH /entries/{id}": async ({ lossy, record }) =>
    (await lossy.amendEntry(record, { mark: { points: 7, reason: "a" } })).score === 7,
  "POST /entries/{id}/rejudge": async ({ lossy, judge, record }) =>
    (await lossy.rejudge(record, { count: true })).counts && (await count(judge.list())) === 2,
  "DELETE /entries/{id}": ({ lossy, record }) => lossy.deleteEntry(record),
  "POST /invites": async (context) =>
    (await linkWorks(context, await context.lossy.invite({ candidate: "b" }))) &&
    (await count(context.judge.listInvites())) === 2 &&
    (await count(context.judge.listRounds())) === 3,
  "POST /invites/list": async (context) => {
    const { invites, repeated } = await context.lossy.inviteList({ people: [{ name: "b" }, { name: "c" }] });
    return (
      (await linkWorks(context, invites[1])) &&
      repeated.length === 0 &&
      (await count(context.judge.listInvites())) === 3
    );
  },
  "PATCH /invites/{id}": async ({ lossy, invite }) =>
    (await lossy.amendInvite(invite.id, { addMinutes: 10 })).minutes === invite.minutes + 10,
  "POST /invites/{id}/link": async (context) =>
    (await linkWorks(context, await context.lossy.relink(context.invite.id))) &&
    (await eventsOf(context, "relinked")).length === 1,
  "DELETE /invites/{id}": ({ lossy, invite }) => lossy.deleteInvite(invite.id),
  "POST /tokens": async ({ lossy, judge, send }) =>
    (await send("GET", "/me", (await lossy.addToken("a", "viewer")).token)).ok &&
    (await judge.log()).items.filter(({ action }) => action === "added token").length === 1,
  "DELETE /tokens/{id}": ({ lossy, judge, record }) =>
    judge.addToken(record, "viewer").then(() => lossy.removeToken(record)),
  "POST /interview/start": async (context) =>
    (await context.candidate.start()) && (await eventsOf(context, "started")).length === 1,
  "PUT /interview/draft": async ({ invite, candidate }) => {
    await invite.start().then(() => candidate.saveDraft(code("x", 0)));
    return (await invite.view()).draft.revision === 1;
  },
  "POST /interview/runs": async (context) => {
    await context.invite.start().then(() => context.candidate.startRun(code("x")));
    return (await eventsOf(context, "run")).length === 1;
  },
  "POST /interview/submit": async ({ invite, candidate, judge }) =>
    (await invite.start().then(() => candidate.submit(code("x", 0)))).status === "submitted" &&
    (await count(judge.list())) === 2,
  "PUT /interview/late": async (context) => {
    await context.invite.start().then(() => context.invite.submit(code("x")));
    await context.candidate.handInLate(code("y"));
    return (await eventsOf(context, "late")).length === 1;
  },
};

it("every route that changes something is tried here", () => {
  const changing = Object.keys(routes).filter((key) => isChange(key, routes[key]) && !READS.includes(key));
  expect(Object.keys(CHANGES).sort()).toEqual(changing.sort());
});

describe.each(Object.entries(stores))("on %s", SLOW, (_, open) => {
  it.for(Object.entries(CHANGES))("%s", async ([route, change]) => {
    const context = await openRounds(open);
    const round = await context.judge.openRound();
    const [record] = await context.add(round, [file("ada", "slow")]);
    const invite = await context.invite();
    const sent = [];
    async function fetch(url, init) {
      const response = await context.app.request(url, init);
      if (sent.push(`${init.method} ${url.pathname.replace(/[\da-f]{16}/, "{id}")}`) > 1) return response;
      // A run may well end before its request is sent again.
      for (const { key } of await context.store.documents.due("runs", 1)) await context.work(key.slice("run/".length));
      throw new TypeError("the connection was cut");
    }
    const lossy = createClient({ url: "http://localhost", token: TOKEN, fetch });
    const candidate = createInterviewClient({ url: invite.url, fetch });
    expect(await change({ ...context, lossy, candidate, round, record, invite })).toBe(true);
    expect(sent.slice(0, 2)).toEqual([route, route]);
  });
});
