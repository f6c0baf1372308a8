import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { downloadSuite, FORMAT_NAMES, SUITE_SHAPES } from "../../judge/suites/index.js";
import { exported, filesIn, run } from "../judge/suites/exported.js";
import { needs } from "../needs.js";
import { scratch } from "../scratch.js";
import { firstQuick, SLOW } from "../tiers.js";
import { jsonLines, LBS, lbs } from "./lbs.js";

const RIGHT = resolve("examples/right/two-sweeps.js");
const WRONG = resolve("examples/wrong/one-sweep.js");
const manifestIn = (...folder) => JSON.parse(readFileSync(join(...folder, "manifest.json"), "utf8"));

test("writes what the library writes, and says so with no progress off a terminal", async () => {
  const cwd = scratch();
  expect(await lbs(["suite", "--seed", "test", "--format", "files", "--out", "out"], { cwd })).toEqual({
    code: 0,
    stdout: 'Wrote 100 cases of up to 30,000 characters to out\nFormat files, seed "test", suite version 2\n',
    stderr: "",
  });
  expect(filesIn(join(cwd, "out"))).toEqual(filesIn((await exported("files")).path));
});

test("takes the count, the length and the shapes as people type them, and records a fresh seed", SLOW, async () => {
  const cwd = scratch();
  const flags = ["--count", "5", "--max-length", "1,000", "--shapes", "flat, ties", "--shapes", "nested"];
  const { stdout } = await lbs(["suite", "--out", ".", ...flags], { cwd });
  const { format, settings } = manifestIn(cwd);
  expect([format, settings]).toMatchObject(["json", { count: 5, maxLength: 1000, shapes: ["nested", "flat", "ties"] }]);
  expect(stdout).toContain(`seed "${settings.seed}"`);
});

test("a zip has the same bytes in every time zone and locale", SLOW, async () => {
  const archive = async (env) => {
    const cwd = scratch();
    await lbs(["suite", "--seed", "a", "--format", "kattis", "--count", "9", "--zip", "--out", "."], { cwd, env });
    return filesIn(cwd);
  };
  const first = await archive({ TZ: "Pacific/Kiritimati", LC_ALL: "de_DE.UTF-8" });
  expect(Object.keys(first)).toEqual(["balancedsegment.zip"]);
  expect(await archive({ TZ: "America/Los_Angeles", LC_ALL: "C" })).toEqual(first);
});

test("shows progress on a terminal", SLOW, async (context) => {
  // util-linux's script, which gives a command a terminal.
  needs(context, "script", "/proc/self");
  const env = { ...process.env, TERM: "xterm", NODE: process.execPath, LBS };
  const command = '"$NODE" "$LBS" suite --count 4 --out out';
  const { stdout } = await run(["script", "-qec", command, "/dev/null"], { cwd: scratch(), env });
  expect(stdout).toMatch(/generating 50%.*writing 100%.*Wrote 4 cases/s);
});

test("--help lists every format and shape", SLOW, async () => {
  const { stdout } = await lbs(["suite", "--help"]);
  expect([...FORMAT_NAMES, ...SUITE_SHAPES].filter((name) => !stdout.includes(name))).toEqual([]);
});

firstQuick([
  [[], "required option '--out <path>'"],
  [["--out", "."], ". is not empty (it holds mine.txt)"],
  [["--out", "new", "--format", "yaml"], 'there is no format "yaml"'],
  [["--out", "new", "--count", "many"], "Write a whole number"],
  [["--out", "new", "--count", "0"], "from 1 to 10,000, not 0"],
  [["--out", "new", "--max-length", "2e7"], "from 0 to 10,000,000, not 20000000"],
  [["--out", "new", "--shapes", "round"], 'there is no shape "round"'],
  [["--out", "new", "--suite-version", "99"], "there is no suite version 99"],
])("refuses %j with exit code 2, and changes nothing", async ([args, message]) => {
  const cwd = scratch({ "mine.txt": "" });
  expect(await lbs(["suite", ...args], { cwd })).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
  expect(readdirSync(cwd)).toEqual(["mine.txt"]);
});

test.each([
  ["SIGINT", []],
  ["SIGTERM", []],
  ["SIGKILL", [expect.stringMatching(/^\.lbs-partial-/)]],
] as const)("%s in mid-export leaves no half suite", SLOW, async (signal, left) => {
  const cwd = scratch();
  const child = spawn(process.execPath, [LBS, "suite", "--max-length", "1e7", "--out", "out"], { cwd });
  onTestFinished(() => void child.kill("SIGKILL"));
  await vi.waitUntil(() => readdirSync(cwd).length > 0, { timeout: 60_000, interval: 10 });
  child.kill(signal);
  expect(await once(child, "close")).toEqual([null, signal]);
  expect(readdirSync(cwd)).toEqual(left);
});

test("lbs judge --suite grades on an export's cases", SLOW, async () => {
  const { path } = await exported("kattis", { zip: true });
  const { code, stdout } = await lbs(["judge", "--json", "--allow-slow", "--suite", path, RIGHT, WRONG]);
  const reportOn = (name) => jsonLines(stdout).find(({ file }) => file.endsWith(name));
  expect(reportOn("two-sweeps.js")).toMatchObject({
    verdict: "accepted",
    suite: path,
    cases: { passed: 100, total: 100 },
  });
  expect(reportOn("one-sweep.js")).toMatchObject({ verdict: "wrong_answer", cases: { total: 100 } });
  expect(code).toBe(1);
});

test("only a user's own cases count, and those over 30,000 characters are left out with a note", SLOW, async () => {
  // The wrong solution is right on the first two, and wrong on the third.
  const cases = [
    ["()", 2],
    [")(())", 4],
    [`${"(".repeat(30_000)})`, 2],
  ];
  const cwd = scratch({ "mine.json": JSON.stringify(cases) });
  const { code, stdout } = await lbs(["judge", "--json", "--suite", "mine.json", WRONG], { cwd });
  expect(jsonLines(stdout)).toMatchObject([{ verdict: "accepted", cases: { passed: 2, total: 2 } }]);
  expect(jsonLines(stdout)[0].notes).toContainEqual(expect.stringMatching(/Left out: 1 .*30,000/));
  expect(code).toBe(0);
});

test("a suite with a wrong answer is named and refused, and nothing is graded", SLOW, async () => {
  const cwd = scratch({ "t/a.in": "()\n", "t/a.out": "2\n", "t/b.in": "()(()\n", "t/b.out": "4\n" });
  expect(await lbs(["judge", "--suite", "t", RIGHT], { cwd })).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining('b.in with b.out says 4, but the answer for "()(()" is 2'),
  });
});

test("--out - prints a format of one file, and makes no folder", SLOW, async () => {
  const cwd = scratch();
  const suite = (...flags) => lbs(["suite", "--seed", "a", "--count", "5", "--out", "-", ...flags], { cwd });
  const { body } = await downloadSuite({ seed: "a", count: 5, format: "go" });
  expect(await suite("--format", "go")).toEqual({
    code: 0,
    stdout: Buffer.from(body).toString(),
    stderr: expect.stringContaining('seed "a"'),
  });
  expect(await suite("--format", "dmoj")).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining("has several files"),
  });
  expect(filesIn(cwd)).toEqual({});
});

test("cases that are too long to count still have growth measured", SLOW, async () => {
  const quadratic = `function longestValidParentheses(s) {
    let best = 0;
    for (let start = 0; start < s.length; start++) {
      for (let end = start, depth = 0; end < s.length && depth >= 0; end++) {
        depth += s[end] === "(" ? 1 : -1;
        if (depth === 0) best = Math.max(best, end + 1 - start);
      }
    }
    return best;
  }`;
  const stress = `"${"(".repeat(1_000_000)}" 0\n`;
  const cwd = scratch({ "slow.js": quadratic, "mixed.txt": `"(()" 2\n${stress}`, "stress.txt": stress });
  const { stdout } = await lbs(["judge", "slow.js", "--suite", "mixed.txt", "--json"], { cwd });
  expect(JSON.parse(stdout).verdict).toBe("too_slow");
  const { code, stderr } = await lbs(["judge", "slow.js", "--suite", "stress.txt"], { cwd });
  expect([code, stderr]).toEqual([2, expect.stringContaining("no case of at most 30,000")]);
});

test("lbs judge grades on a table, and notes the input that is too long", SLOW, async () => {
  const cwd = scratch({
    "mine.csv": `input;expected\n(();2\n;0\n${"(".repeat(30_001)};0\n`,
    "a.js": readFileSync(RIGHT),
  });
  const [report] = jsonLines((await lbs(["judge", "--json", "--suite", "mine.csv", "a.js"], { cwd })).stdout);
  expect(report).toMatchObject({ verdict: "accepted", cases: { passed: 2, total: 2 } });
  expect(report.notes).toContainEqual(expect.stringMatching(/Left out: 1 .*30,000/));
});
