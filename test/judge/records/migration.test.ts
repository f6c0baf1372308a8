// The first release's SQLite file, brought up to date.

import { spawnSync } from "node:child_process";
import Database from "libsql";
import { expect, it } from "vitest";
import { releasedDatabase, releasedRecords } from "../../release/released.js";
import { SLOW } from "../../tiers.js";
import { expectInStep } from "./measured.js";
import { sqliteAt } from "./stores.js";

function withFile(path, use) {
  const db = new Database(path);
  try {
    return use(db);
  } finally {
    db.close();
  }
}

/** Adds copies of an accepted record, knowing only the columns that the first release knows. */
const copies = (prefix, count) => `
  WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ${count})
  INSERT INTO records (id, created_at, status, candidate, language, verdict, submission, report)
  SELECT '${prefix}' || i, created_at, status, candidate, language, verdict, submission,
    json_set(report, '$.growth.ratio', 1 + i % 9)
  FROM n, (SELECT * FROM records WHERE verdict = 'accepted' LIMIT 1)`;

it("counts its records, and those that the first release goes on writing", async () => {
  const path = releasedDatabase();
  const store = sqliteAt(path);
  expect(await expectInStep(store)).toEqual(releasedRecords);
  withFile(path, (db) => {
    db.exec(copies("later", 3));
    db.exec(`UPDATE records SET (status, verdict, report) =
      (SELECT status, verdict, report FROM records WHERE id = 'later1') WHERE status = 'queued'`);
    expect(db.prepare("PRAGMA user_version").raw().get()).toEqual([1]);
  });
  await store.remove("later2");
  expect(await expectInStep(store)).toHaveLength(releasedRecords.length + 2);
});

it("opens a file in which one report is damaged", async () => {
  const path = releasedDatabase();
  withFile(path, (db) => db.exec(`${copies("bad", 1)}; UPDATE records SET report = '{' WHERE id = 'bad1'`));
  const store = sqliteAt(path);
  expect(await store.remove("bad1")).toBe(true);
  expect(await expectInStep(store)).toEqual(releasedRecords);
});

it("has an index for every choice of filters, and sorts nothing", () => {
  const path = releasedDatabase();
  sqliteAt(path);
  for (let bits = 1; bits < 8; bits++) {
    const columns = ["candidate", "language", "verdict"].filter((_, i) => bits & (1 << i));
    const where = columns.map((column) => `${column} = 'a'`).join(" AND ");
    const sql = `EXPLAIN QUERY PLAN SELECT * FROM records WHERE ${where} AND seq < 9 ORDER BY seq DESC LIMIT 5`;
    const plan = withFile(path, (db) => db.prepare(sql).all()).map(({ detail }) => detail);
    expect(plan).toEqual([expect.stringContaining(`(${columns.map((it) => `${it}=?`).join(" AND ")} AND rowid<?)`)]);
  }
});

it("loses nothing, and counts nothing twice, when it is killed before each commit in turn", SLOW, async () => {
  const path = releasedDatabase();
  withFile(path, (db) => db.exec(copies("copy", 4500)));
  const rows = () => withFile(path, (db) => JSON.stringify(db.prepare("SELECT * FROM records").raw().all()));
  const before = rows();
  // A cache of ten pages makes the transaction spill into the file before it ends.
  const script = `
    const { prototype } = (await import("libsql")).default;
    const { exec } = prototype;
    let commits = Number(process.argv[1]);
    prototype.exec = function (sql) {
      if (sql === "COMMIT" && commits-- === 0) process.kill(process.pid, "SIGKILL");
      return exec.call(this, sql.startsWith("BEGIN") ? "PRAGMA cache_size = 10;" + sql : sql);
    };
    new (await import("./dist/judge/records/sqlite.js")).SqliteStore(${JSON.stringify(path)});`;
  const run = (commits) => spawnSync(process.execPath, ["--input-type=module", "-e", script, commits]).signal;
  // The first transaction only reads, and the second upgrades.
  expect(["0", "1", "2"].map(run)).toEqual(["SIGKILL", "SIGKILL", null]);
  expect(rows() === before).toBe(true);
  expect(withFile(path, (db) => db.prepare("PRAGMA integrity_check").raw().get())).toEqual(["ok"]);
  expect(await expectInStep(sqliteAt(path))).toHaveLength(releasedRecords.length + 4500);
});
