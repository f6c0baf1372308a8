// @module-tag slow
import { chmodSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, it } from "vitest";
import { createInterviewClient } from "../../client/index.js";
import { readInvite, writeInvite } from "../../judge/interviews/storage.js";
import { serve } from "../handlers/served.js";
import { sqliteAt } from "../judge/records/stores.js";
import { scratch } from "../scratch.js";
import { lbs } from "./lbs.js";

it("a restored backup says what it is, and gives no time back", async () => {
  const { client, LBS_DB } = await serve();
  const store = sqliteAt(LBS_DB);
  const cwd = scratch({ "rules.txt": "No libraries." });
  const run = (...args) => lbs(args, { cwd, env: { LBS_DB } });
  await run("token", "add", "leaver", "--role", "admin");
  const terms = ["--email", "a@example.org", "--minutes", "2h", "--due", "3d", "--instructions", "rules.txt"];
  const invite = JSON.parse((await run("invite", "a", ...terms, "--languages", "js", "--json")).stdout);
  const started = await createInterviewClient({ url: invite.url }).start();
  expect([invite.email, started.minutes, started.instructions]).toEqual(["a@example.org", 120, "No libraries."]);
  await expect.poll(() => store.documents.get("settings/heartbeat")).toBeDefined();
  await run("backup", "copy.db");
  await client.removeToken("leaver");

  // As if the backup were a day old.
  const copy = sqliteAt(join(cwd, "copy.db"));
  const { value, version } = await readInvite(copy, invite.id);
  await writeInvite(copy, { ...value, startedAt: new Date(Date.now() - 86_400_000).toISOString() }, version);
  expect(await copy.documents.get("settings/heartbeat")).toBeUndefined();
  const restored = await serve([], { LBS_DB: join(cwd, "copy.db") });
  await expect
    .poll(() => restored.printed.join("\n"))
    .toMatch(new RegExp(`a backup made at.*${invite.id}.*leaver`, "s"));
  const { status, timeline, givenBackMs } = await restored.client.getInvite(invite.id);
  expect([status, givenBackMs]).toEqual(["expired", undefined]);
  expect(timeline.map(({ type }) => type)).toContain("backup");
  expect((await restored.client.me()).restored).toMatchObject({ running: [invite.id], tokens: ["leaver"] });
  expect((await client.me()).restored).toBeUndefined();
});

it
  .runIf(process.platform === "linux")
  .for(["setting up uid map: Permission denied", "loopback: Failed RTM_NEWADDR: Operation not permitted"])(
  "where bwrap says %s, it gives the remedy that the workflow applies",
  async (refusal) => {
    const cwd = scratch({
      bwrap: `#!/bin/sh\necho "bwrap: ${refusal}" >&2\nexit 1\n`,
      "a.c": "int solve(char *s) { return 0; }",
    });
    chmodSync(join(cwd, "bwrap"), 0o755);
    const env = { PATH: cwd + delimiter + process.env.PATH };
    const { stderr } = await lbs(["judge", "a.c", "--sandbox", "bubblewrap"], { cwd, env });
    expect(stderr).not.toMatch(/apt-get|none as the sandbox/);
    const command = /echo '.*lbs-bwrap$/m.exec(stderr)[0].replace(/\S+\/bwrap /, "/usr/bin/bwrap ");
    expect(readFileSync(".github/workflows/platforms.yml", "utf8")).toContain(command);
  },
);
