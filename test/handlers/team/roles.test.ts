// Made from the route table, so a new route is tried by everyone without a line here.
import { describe, expect, it } from "vitest";
import { routes } from "../../../client/api/routes.js";
import { roles } from "../../../judge/rules/roles.js";
import { stores } from "../../judge/records/stores.js";
import { SLOW } from "../../tiers.js";
import { TOKEN } from "../app.js";
import { openTeam } from "./setup.js";

const guarded = Object.entries(routes).filter(([, { caller }]) => caller !== "anyone");

describe.each(Object.entries(stores))("on %s", (name, open) => {
  const options = name === "SQLite" ? {} : SLOW;

  it("each route lets in its role and those above it, and nobody else", options, async () => {
    const { judge, send, tokens, started } = await openTeam(open);
    const removed = (await judge.addToken("leaver", "admin")).token;
    await judge.removeToken("LEAVER");
    const callers = { ...tokens, owner: TOKEN, removed, candidate: (await started()).token, nobody: undefined };
    for (const [key, { caller }] of guarded) {
      const [method, path] = key.replace("{id}", "0").split(" ");
      for (const [who, token] of Object.entries(callers)) {
        const { status } = await send(method, path, token);
        const rank = roles.indexOf(who === "owner" ? "admin" : who);
        const isKnown = caller === "candidate" ? who === "candidate" : rank >= 0;
        const expected = !isKnown ? 401 : rank < roles.indexOf(caller) ? 403 : "let in";
        expect([401, 403].includes(status) ? status : "let in", `${who}: ${key}`).toBe(expected);
      }
    }
  });

  it("a viewer may keep a note, and change nothing else", options, async () => {
    const { as, invite, judge } = await openTeam(open);
    const { id } = await invite();
    const record = await judge.submit({ language: "python", source: "x" });
    const refusals = [
      () => as.viewer.amendInvite(id, { note: "a", addMinutes: 5 }),
      () => as.viewer.amendEntry(id, { mark: null }),
      () => as.viewer.amend(record.id, { candidate: "b" }),
    ];
    for (const refused of refusals) await expect(refused()).rejects.toMatchObject({ status: 403, reason: "role" });
    expect(await as.viewer.amendInvite(id, { note: "a" })).toMatchObject({ note: "a", minutes: 45 });
  });
});

it("a viewer changes nothing but notes, and only an admin deletes", () => {
  const keysOf = (test) =>
    guarded
      .filter(([key, route]) => test(key, route))
      .map(([key]) => key)
      .sort();
  // These are sent as POST for their size, and only read.
  expect(keysOf((key, route) => route.caller === "viewer" && !key.startsWith("GET") && !route.viewerFields)).toEqual([
    "POST /audits",
    "POST /rounds",
  ]);
  expect(keysOf((key, { caller }) => /^DELETE|tokens|log|exports/.test(key) && caller !== "admin")).toEqual([]);
});

it("a name has one token, of which only the hash is stored", async () => {
  const { judge, store, tokens, as } = await openTeam(stores.SQLite);
  for (const name of ["Viewer-A", "Owner", "..", "a\u001b[2J"])
    await expect(judge.addToken(name, "admin")).rejects.toMatchObject({ status: 400 });
  expect(JSON.stringify([await store.documents.get("settings/tokens"), await judge.listTokens()])).not.toContain(
    tokens.admin,
  );
  expect([await as.viewer.me(), await judge.me()]).toEqual([
    { name: "viewer-a", role: "viewer" },
    { name: "owner", role: "admin" },
  ]);
  await judge.addToken("Zoë O'Neil", "viewer");
  expect([await judge.removeToken("zoë o'neil"), await judge.removeToken("Zoë O'Neil")]).toEqual([true, false]);
});
