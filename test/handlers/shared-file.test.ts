// One SQLite file, used at once by `lbs serve`, by commands and by another program.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { beforeEach, expect, it } from "vitest";
import { createClient, createInterviewClient } from "../../client/index.js";
import { LBS, lbs } from "../cli/lbs.js";
import { bytesOf, hold, READING, sql, WRITING } from "../judge/records/shell.js";
import { needs } from "../needs.js";
import { release3 } from "../release/released.js";
import { scratch } from "../scratch.js";
import { firstOfEachKind, SLOW } from "../tiers.js";
import { code } from "./interviews/setup.js";
import { serve } from "./served.js";

beforeEach((context) => needs(context, "sqlite3", "cat"));

/** Release 3's file, grown past the size at which that release would have damaged it. */
function grownFile(journalMode, autoVacuum) {
  const path = release3.database();
  sql(
    path,
    `PRAGMA auto_vacuum = ${autoVacuum}; VACUUM; PRAGMA journal_mode = ${journalMode};
    DELETE FROM records WHERE status != 'done';
    INSERT INTO records (id, created_at, status, candidate, language, verdict, submission, report)
    SELECT 'filler' || value, created_at, status, candidate, language, verdict, submission, report
    FROM generate_series(1, 3000), (SELECT * FROM records LIMIT 1)`,
  );
  return path;
}

async function started({ client, url }, candidate) {
  const { id, token } = await client.invite({ candidate, languages: ["python"] });
  const own = createInterviewClient({ url, token, retries: 0 });
  await own.start();
  return { id, ...own };
}

const tierOf = firstOfEachKind();

for (const autoVacuum of ["INCREMENTAL", "FULL", "NONE"]) {
  for (const journalMode of ["DELETE", "WAL"]) {
    const name = `with journal_mode ${journalMode} and auto_vacuum ${autoVacuum}, through kill -9 and beside a reader`;
    it(`keeps what was saved and erases what was deleted, ${name}`, tierOf(journalMode), async () => {
      const LBS_DB = grownFile(journalMode, autoVacuum);
      const run = (...args) => lbs(args, { env: { LBS_DB } });
      const server = await serve([], { LBS_DB });
      const typists = await Promise.all([0, 1, 2].map((i) => started(server, `typist-${i}`)));
      const leavers = await Promise.all([0, 1, 2, 3, 4].map((i) => started(server, `GONE-name-${i}`)));
      for (const { saveDraft } of leavers) await saveDraft(code("GONE-code ".repeat(2000)));

      const acknowledged = typists.map(() => 0);
      const typing = typists.map(async ({ saveDraft }, i) => {
        for (;;) {
          const refusal = await saveDraft(code(`${"x".repeat(3000)} ${acknowledged[i] + 1}`)).catch((error) => error);
          if (refusal) return refusal.status;
          acknowledged[i]++;
          await setTimeout(60);
        }
      });
      const copies = ["first.db", "second.db"].map((file) => join(scratch(), file));
      const deleteAndCopy = (byServer, byCommand, copy) =>
        Promise.all([server.client.deleteInvite(byServer.id), run("delete", byCommand.id), run("backup", copy)]);
      const succeeded = [true, { code: 0 }, { code: 0 }];
      expect(await deleteAndCopy(leavers[0], leavers[1], copies[0])).toMatchObject(succeeded);
      // The backup is a reader too, so only a deletion with none beside it is sure to be erased when it returns.
      expect(await run("delete", leavers[4].id)).toMatchObject({
        code: 0,
        stderr: expect.not.stringContaining("traces"),
      });
      expect(bytesOf(LBS_DB).includes("GONE-")).toBe(true);
      expect(/GONE-name-[014]/.test(bytesOf(LBS_DB))).toBe(false);

      const release = await hold(LBS_DB, READING);
      const before = [...acknowledged];
      expect(await deleteAndCopy(leavers[2], leavers[3], copies[1])).toMatchObject(succeeded);
      expect(acknowledged.map((count, i) => count > before[i])).toEqual([true, true, true]);
      await release();

      // This command finds the erasure unfinished. Both die as soon as it has printed, which is when it starts on that.
      const command = spawn(process.execPath, [LBS, "history"], { env: { ...process.env, LBS_DB } });
      await once(command.stdout, "data").then(() => setTimeout(30));
      command.kill("SIGKILL");
      await server.stop("SIGKILL");
      // Only the kill stopped anyone's saves.
      expect(await Promise.all(typing)).toEqual([undefined, undefined, undefined]);

      const restarted = await serve([], { LBS_DB });
      for (const [i, { id }] of typists.entries()) {
        const saved = Number((await restarted.client.getInvite(id)).draft.source.split(" ")[1]);
        expect([acknowledged[i], acknowledged[i] + 1]).toContain(saved);
      }
      await expect.poll(() => bytesOf(LBS_DB).includes("GONE-"), { timeout: 60_000, interval: 500 }).toBe(false);
      const sound = `ok\n${sql(copies[0], "SELECT count(*) FROM records")}`;
      for (const path of [LBS_DB, ...copies])
        expect(sql(path, "PRAGMA integrity_check; SELECT count(*) FROM records")).toBe(sound);
    });
  }
}

it("while another program writes, a save ends in a 503 that is logged, and all else goes on", SLOW, async () => {
  const server = await serve();
  const candidate = await started(server, "candidate-a");
  const release = await hold(server.LBS_DB, WRITING);
  let refusal = null;
  const saving = candidate.saveDraft(code("x")).catch((error) => (refusal = error));
  await expect.poll(() => server.events("store")).toMatchObject([{ message: expect.stringContaining("has locked") }]);
  const client = createClient({ url: server.url, token: server.token, retries: 0 });
  const answers = [(await fetch(`${server.url}/health`)).status, await client.lbsl("(()"), refusal];
  expect(answers).toEqual([200, 2, null]);
  await saving;
  expect(refusal).toMatchObject({ status: 503, reason: "busy" });
  expect((await client.getInvite(candidate.id)).status).toBe("started");

  // Neither stopping nor starting waits for the lock.
  expect(await server.stop("SIGINT")).toEqual([0, null]);
  const restarted = await serve([], { LBS_DB: server.LBS_DB });
  await release();
  await expect.poll(async () => (await restarted.client.getInvite(candidate.id)).givenBackMs).toBeGreaterThan(10_000);
});

it(
  "an older file that a reader keeps from its upgrade is served, and is upgraded once the reader goes",
  SLOW,
  async () => {
    const LBS_DB = release3.database();
    const release = await hold(LBS_DB, READING);
    const { client, events } = await serve([], { LBS_DB });
    expect((await client.list({ verdict: "accepted" })).items[0].standing).toEqual({ rank: 1, of: 1 });
    const inviting = client.invite({ candidate: "candidate-a" });
    await expect.poll(() => events("store")).not.toEqual([]);
    await release();
    expect([(await inviting).status, sql(LBS_DB, "PRAGMA journal_mode")]).toEqual(["invited", "wal"]);
  },
);
