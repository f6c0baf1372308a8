import { spawnSync } from "node:child_process";
import { chmodSync, closeSync, existsSync, openSync, readdirSync, statSync, truncateSync, writeSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { jsonLines, LBS, lbs } from "../../cli/lbs.js";
import { needs } from "../../needs.js";
import { release1, release3 } from "../../release/released.js";
import { scratch } from "../../scratch.js";
import { SLOW } from "../../tiers.js";
import { sql } from "./shell.js";

beforeEach((context) => needs(context, "sqlite3"));

const on = (LBS_DB, ...args) => lbs(args, { env: { LBS_DB } });
const copyPath = () => join(scratch(), "copy.db");

it.for([
  ["that is cut short", (path) => truncateSync(path, statSync(path).size - 100), "the file is cut short"],
  [
    "with a row that cannot be read",
    (path) => sql(path, "UPDATE records SET report = '{' WHERE seq = 2"),
    "0000000000000002",
  ],
])("makes no backup of a file %s, and says why", async ([, damage, cause]) => {
  const [path, copy] = [release3.database(), copyPath()];
  damage(path);
  const { code, stdout, stderr } = await on(path, "backup", copy);
  expect([code, stdout, readdirSync(dirname(copy))]).toEqual([2, "", []]);
  expect(stderr).toMatch(new RegExp(`are damaged, and no sound copy can be made: .*${cause}.*\\.recover`));
});

it("names a file that release 3 has damaged, and saves all of it in the way that it names", SLOW, async () => {
  const [path, copy] = [release3.database(), copyPath()];
  sql(path, "PRAGMA auto_vacuum = INCREMENTAL; VACUUM");
  // As that release did: zeros in the second page, which maps each later page to its parent.
  const file = openSync(path, "r+");
  writeSync(file, Buffer.alloc(100), 0, 100, 4096 + 100);
  closeSync(file);
  expect((await on(path, "serve", "--port", "0")).stderr).toMatch(
    /damaged: lbs-judge 0\.3\.0 did this.*lbs backup NEW\.db/,
  );
  expect(await on(path, "backup", copy)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("The copy is sound"),
  });
  expect(sql(copy, "PRAGMA integrity_check")).toBe("ok");
  expect(jsonLines((await on(copy, "history", "--json")).stdout)).toHaveLength(release3.records.length);
});

describe.for([
  ["of the first release", async () => {}],
  ["of today", (path) => on(path, "history")],
])("a read-only file %s", SLOW, ([, use]) => {
  it("can be read and backed up, and refuses a change", async (context) => {
    const [path, copy] = [release1.database(), copyPath()];
    await use(path);
    chmodSync(path, 0o444);
    chmodSync(dirname(path), 0o555);
    onTestFinished(() => chmodSync(dirname(path), 0o755));
    // Root may write to anything, unless it gives up that right.
    const asUser = process.getuid?.() === 0 ? ["setpriv", "--bounding-set=-dac_override"] : [];
    needs(context, ...asUser.slice(0, 1));
    function run(...args) {
      const [command, ...rest] = [...asUser, process.execPath, LBS, ...args];
      return spawnSync(command, rest, { env: { ...process.env, LBS_DB: path }, encoding: "utf8" });
    }
    const { id } = release1.records.at(-1);
    expect(run("history").stdout).toMatch(new RegExp(`Accepted.*${id}`));
    expect(run("history", "--json").stdout).toMatch(new RegExp(`${id}.*"standing":\\{"rank":1,"of":1\\}`));
    expect(run("invites").stdout).toContain("No invites yet");
    expect([run("backup", copy).status, existsSync(copy)]).toEqual([0, true]);
    expect(run("delete", id)).toMatchObject({ status: 2, stderr: expect.stringContaining("are read-only") });
  });
});
