import { join } from "node:path";
import { beforeEach, expect, it } from "vitest";
import { createRandom } from "../../../judge/cases/random.js";
import { SqliteStore } from "../../../judge/records/sqlite.js";
import { lbs } from "../../cli/lbs.js";
import { needs } from "../../needs.js";
import { scratch } from "../../scratch.js";
import { SLOW } from "../../tiers.js";
import { bytesOf, hold, READING, sql } from "./shell.js";
import { done, queued, sqliteAt } from "./stores.js";

beforeEach((context) => needs(context, "sqlite3", "cat"));

/** A file in which another writer, such as the first release, has left stale copies of a record's text. */
async function littered(options = {}) {
  const path = join(scratch(), "records.db");
  const store = sqliteAt(path, options);
  await store.add(done(1, "accepted", { candidate: "stays" }));
  await store.add(done(2, "accepted", { candidate: "secret-name", source: "secret-source ".repeat(5000) }));
  sql(path, "PRAGMA secure_delete = OFF; CREATE TABLE copy AS SELECT * FROM records; DROP TABLE copy");
  return { path, store, holds: (text) => bytesOf(path).includes(text) };
}

it("leaves nothing of a record or a document readable", async () => {
  const { store, holds } = await littered();
  const draft = { key: "draft", createdAt: queued(1).createdAt };
  for (const version of [0, 1]) await store.documents.put({ ...draft, version, value: `secret-draft-${version}` });
  expect(["secret-name", "secret-source", "secret-draft"].map(holds)).toEqual([true, true, true]);
  await Promise.all([store.remove(queued(2).id), store.documents.remove("draft")]);
  expect(["secret", queued(2).id, "stays"].map(holds)).toEqual([false, false, true]);
  expect((await store.list({ limit: 5 })).records).toHaveLength(1);
});

it("finishes an erasure that a kill cut short, when the file is next used", async () => {
  const { path, store, holds } = await littered({ erasesLater: true });
  await store.remove(queued(2).id);
  expect(holds("secret")).toBe(true);
  await new SqliteStore(path).close();
  expect([holds("secret"), await store.hasTraces()]).toEqual([false, false]);
});

it("needs no rewrite for a document that is only discarded", async () => {
  const { store } = await littered({ erasesLater: true });
  await store.documents.put({ key: "progress", createdAt: queued(1).createdAt, version: 0, value: 1 });
  expect([await store.documents.discard({ key: "progress", version: 1 }), await store.hasTraces()]).toEqual([
    true,
    false,
  ]);
});

it(
  "lbs delete succeeds while a reader delays the erasure, says so, and the next command finishes it",
  SLOW,
  async () => {
    const { path, holds } = await littered();
    const run = (...args) => lbs(args, { env: { LBS_DB: path } });
    const release = await hold(path, READING);
    expect(await run("delete", queued(2).id)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("Deleted record"),
      stderr: expect.stringMatching(/traces of it stay .* another program is using the file/),
    });
    await release();
    expect(holds("secret")).toBe(true);
    expect(await run("history")).toMatchObject({ stdout: expect.not.stringContaining("secret"), stderr: "" });
    expect(holds("secret")).toBe(false);
  },
);

it("erases rows that have moved between pages", SLOW, async () => {
  const path = join(scratch(), "records.db");
  const store = sqliteAt(path, { erasesLater: true });
  const random = createRandom("erasure");
  const versions = new Map();
  const keyOf = (n) => `KEY${(n * 7919) % 3000};`;
  // With secure_delete alone, this leaves several of the deleted texts and keys readable.
  for (let i = 0; i < 9000; i++) {
    const n = Math.max(0, Math.floor(i / 3) - (i % 3) * random.int(0, 25));
    const version = versions.get(n) ?? 0;
    versions.set(n, version + 1);
    const value = `TEXT${n};`.repeat(random.int(20, 220));
    await store.documents.put({ key: keyOf(n), createdAt: queued(1).createdAt, version, value });
  }
  for (const n of versions.keys()) if (n % 3 === 0) await store.documents.remove(keyOf(n));
  sql(path, "PRAGMA wal_checkpoint(TRUNCATE)");
  const found = (word) => new Set([...bytesOf(path).matchAll(new RegExp(`${word}(\\d+);`, "g"))].map(([, n]) => n % 3));
  expect(found("(?:TEXT|KEY)")).toContain(0);
  expect(await store.finishErasing()).toBeUndefined();
  expect([found("TEXT"), found("KEY")]).toEqual([new Set([1, 2]), new Set([1, 2])]);
});
