import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { standingsAmong } from "../../judge/ranks/standing.js";
import { scratch } from "../scratch.js";
import { SLOW } from "../tiers.js";
import { jsonLines, lbs } from "./lbs.js";

const WRONG = readFileSync("examples/wrong/one-sweep.js", "utf8");

function withOwnRecords(cwd = undefined) {
  const env = { LBS_DB: join(scratch(), "new folder", "records.db") };
  const run = (...args) => lbs(args, { env, cwd });
  return { run, json: async (...args) => jsonLines((await run(...args, "--json")).stdout) };
}

test(
  "history lists results newest first, and its JSON has each one's standing on its own toolchain",
  SLOW,
  async () => {
    const { run, json } = withOwnRecords();
    expect((await run("history")).stdout).toContain("No records yet");
    const graded = await json("judge", "examples/right", "examples/wrong/one-sweep.js");
    const listed = await json("history");
    expect(listed).toMatchObject(graded.toReversed());

    const [python, ...onV8] = graded.slice(0, 3).map(({ id }) => listed.find((one) => one.id === id));
    expect(python.standing).toEqual({ rank: 1, of: 1 });
    const standingOf = await standingsAmong(ReadableStream.from(onV8));
    expect(onV8.map(({ standing }) => standing)).toEqual(await Promise.all(onV8.map(standingOf)));
    expect(onV8[0].standing.of).toBe(2);
    expect(listed[0].standing).toBeUndefined();

    expect((await run("history")).stdout).toMatch(
      /^Candidate +Verdict +Score .*^stack +Accepted +100 +python +length /ms,
    );
    expect(await json("history", "--verdict", "wrong_answer")).toMatchObject([{ candidate: "one-sweep" }]);
    expect(await json("history", "--language", "py")).toMatchObject([{ candidate: "stack" }]);
    expect(await json("history", "--candidate", "table")).toMatchObject([{ standing: { of: 2 } }]);
    expect((await run("history", "--limit", "1")).stdout).toContain("older records");
  },
);

test("show and rejudge work from the record alone", SLOW, async () => {
  const folder = scratch({ "a.js": WRONG });
  const { run, json } = withOwnRecords(folder);
  const [first] = await json("judge", "a.js", "--time-limit", "5s");
  rmSync(join(folder, "a.js"));

  expect(await json("show", first.id)).toEqual([{ ...first, source: WRONG }]);
  expect((await run("show", first.id)).stdout).toMatch(/^Wrong answer[\s\S]*exhaustive: [\s\S]* 1 {2}var longest/);
  expect((await run("show", first.id, "--source")).stdout).toBe(WRONG);
  expect((await run("show", first.id, "--input")).stdout).toBe("(()\n");

  const [again] = await json("rejudge", first.id);
  const { seed, verdict, counterexample, limits, cases } = first;
  expect(again).toMatchObject({ seed, verdict, counterexample, limits, cases });
  expect(await run("rejudge", first.id, "--seed", "other")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("--seed other"),
  });
  expect(new Set((await json("history")).map(({ id }) => id)).size).toBe(3);
});

test.for(["show", "rejudge"])("%s names a record that is not there", SLOW, async (command) => {
  expect(await lbs([command, "' OR 1 --"])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("no record ' OR 1 --"),
  });
});

test("parallel commands on a new database lose nothing", SLOW, async () => {
  const { json } = withOwnRecords();
  const reports = await Promise.all(Array.from({ length: 6 }, () => json("judge", "examples/wrong/one-sweep.js")));
  expect((await json("history")).map(({ id }) => id).sort()).toEqual(reports.map(([{ id }]) => id).sort());
});

test("a file that is no database is refused before any grading, and left as it was", async () => {
  const LBS_DB = join(scratch({ "notes.txt": "Keep me. ".repeat(100) }), "notes.txt");
  const { stdout, stderr, code } = await lbs(["judge", "examples/wrong/one-sweep.js"], { env: { LBS_DB } });
  expect([stdout, code, readFileSync(LBS_DB, "utf8")]).toEqual(["", 2, "Keep me. ".repeat(100)]);
  expect(stderr).toContain("Set LBS_DB to another file");
});
