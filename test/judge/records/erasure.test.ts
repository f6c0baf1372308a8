import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import Database from "libsql";
import { expect, it, onTestFinished } from "vitest";
import { createRandom } from "../../../judge/cases/random.js";
import { SqliteStore } from "../../../judge/records/sqlite.js";
import { scratch } from "../../scratch.js";
import { SLOW } from "../../tiers.js";
import { done, queued, sqliteAt } from "./stores.js";

/** A file in which another writer, such as the first release, has left stale copies of a record's text. */
async function littered(journalMode) {
  const folder = scratch();
  const path = join(folder, "records.db");
  const store = sqliteAt(path);
  await store.add(done(1, "accepted", { candidate: "stays" }));
  await store.add(done(2, "accepted", { candidate: "secret-name", source: "secret-source ".repeat(5000) }));
  const other = new Database(path);
  onTestFinished(() => void other.close());
  other.exec(`PRAGMA journal_mode = ${journalMode}`);
  other.exec("CREATE TABLE copy AS SELECT * FROM records; DROP TABLE copy");
  const holds = (text) => readdirSync(folder).some((name) => readFileSync(join(folder, name)).includes(text));
  return { path, store, other, holds };
}

it.for(["DELETE", "WAL"])("leaves nothing of a record or a document readable, in journal mode %s", async (mode) => {
  const { store, holds } = await littered(mode);
  const draft = { key: "draft", createdAt: queued(1).createdAt };
  for (const version of [0, 1]) await store.documents.put({ ...draft, version, value: `secret-draft-${version}` });
  expect(["secret-name", "secret-source", "secret-draft"].map(holds)).toEqual([true, true, true]);
  await Promise.all([store.remove(queued(2).id), store.documents.remove("draft")]);
  expect(["secret", queued(2).id, "stays"].map(holds)).toEqual([false, false, true]);
  expect((await store.list({ limit: 5 })).records).toHaveLength(1);
});

it("finishes at the next opening an erasure that a kill cut short", async () => {
  const { path, other, holds } = await littered("DELETE");
  other.exec("DELETE FROM records WHERE candidate = 'secret-name'; INSERT INTO erasures DEFAULT VALUES");
  expect(holds("secret")).toBe(true);
  await new SqliteStore(path).close();
  expect(holds("secret")).toBe(false);
});

it("erases rows that rebalancing has moved, without rewriting the file", SLOW, async () => {
  const path = join(scratch(), "records.db");
  const store = sqliteAt(path);
  const random = createRandom("erasure");
  const versions = new Map();
  const put = (n) => {
    const version = versions.get(n) ?? 0;
    versions.set(n, version + 1);
    const value = `TEXT${n};`.repeat(random.int(20, 220));
    return store.documents.put({ key: `KEY${(n * 7919) % 3000};`, createdAt: queued(1).createdAt, version, value });
  };
  // With secure_delete alone, this leaves several of the deleted texts and keys readable.
  for (let n = 0; n < 3000; n += 10) {
    await Promise.all(Array.from({ length: 110 }, (_, i) => put(i < 10 ? n + i : Math.max(0, n - random.int(0, 50)))));
  }
  const gone = [...versions.keys()].filter((n) => n % 3 === 0);
  const { size } = statSync(path);
  await Promise.all(gone.map((n) => store.documents.remove(`KEY${(n * 7919) % 3000};`)));

  const found = (word) =>
    [...readFileSync(path, "latin1").matchAll(new RegExp(`${word}(\\d+);`, "g"))].map(([, n]) => n % 3);
  expect([new Set(found("TEXT")), new Set(found("KEY"))]).toEqual([new Set([1, 2]), new Set([1, 2])]);
  // A rewrite would have shrunk it by a third.
  expect(statSync(path).size).toBe(size);
  const db = new Database(path);
  onTestFinished(() => void db.close());
  expect(db.prepare("PRAGMA integrity_check").raw().get()).toEqual(["ok"]);
});

it("rewrites a file that another writer has used once, and not again", async () => {
  const { path, store, holds } = await littered("DELETE");
  store.prepareForErasing();
  const { size } = statSync(path);
  await store.remove(queued(2).id);
  expect([holds("secret"), statSync(path).size]).toEqual([false, size]);
});
