import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createMachineRunner } from "../../judge/container/machine-runner.js";
import { languageIds } from "../../judge/languages/catalogue.js";
import { runnerFor } from "../judge/grading/graded.js";
import { needs } from "../needs.js";
import { scratch } from "../scratch.js";
import { firstQuick, SLOW } from "../tiers.js";
import { jsonLines, LBS, lbs } from "./lbs.js";

const WRONG = "examples/wrong/one-sweep.js";
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what must not be printed
const CONTROLS = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u202e]/;

test("an accepted file exits with 0, and its report has every field of the interface", async () => {
  const { stdout, stderr, code } = await lbs([
    "judge",
    "examples/right/two-sweeps.js",
    "--json",
    "--seed",
    "7",
    "--candidate",
    "c-1",
  ]);
  expect([code, stderr]).toEqual([0, ""]);
  const [report] = jsonLines(stdout);
  expect(report).toMatchObject({
    id: expect.stringMatching(/^[0-9a-f]{16}$/),
    file: "examples/right/two-sweeps.js",
    candidate: "c-1",
    language: "javascript",
    toolchain: expect.stringMatching(/^(Node|Deno) \d/),
    sandbox: expect.stringMatching(/^(bubblewrap|embedded)$/),
    seed: "7",
    suiteVersion: 2,
    verdict: "accepted",
    cases: { passed: report.cases.total },
    output: "",
  });
  expect(report.groups.map(({ name }) => name)).toEqual(["examples", "exhaustive", "random", "long"]);
  expect(report.groups[1].total).toBe(2 ** 13 - 1);
  expect(report.growth.points.at(-1).size).toBe(30_000);
  expect(Math.min(report.runtimeMs, report.memoryBytes)).toBeGreaterThan(0);
});

test("a wrong file exits with 1, shows what failed, and its replay command repeats it", SLOW, async (context) => {
  needs(context, "sh");
  const folder = scratch({ "it's $wrong.js": readFileSync(WRONG) });
  const { stdout, code } = await lbs(["judge", "it's $wrong.js", "--time-limit", "3s"], { cwd: folder });
  expect(code).toBe(1);
  expect(stdout).toMatch(
    /^Wrong answer[\s\S]*Input {5}"\(\(\)"\n {14}\^\^ .*\n {2}Expected {2}2\n {2}Actual {4}0\n {2}Mistake .*one direction/,
  );

  const replay = /Replay +lbs (.*)/.exec(stdout)[1];
  const env = { ...process.env, LBS_DB: join(folder, "records.db") };
  const again = spawnSync("sh", ["-c", `"${process.execPath}" "${LBS}" ${replay}`], {
    cwd: folder,
    env,
    encoding: "utf8",
  });
  const stable = (text) => text.replace(/^ {2}(Cases|Record) .*/gm, "");
  expect(stable(again.stdout)).toBe(stable(stdout));
});

test("control characters in a submission's name, output, value and error do not reach the terminal", SLOW, async () => {
  const nasty = JSON.stringify("\x1b]0;title\x07\x1b[2J\x9b2J\r\u202e");
  const folder = scratch({
    "\x1b[31mvalue.js": `function longestValidParentheses(s) { console.log(${nasty}); return ${nasty}; }`,
    "error.js": `function longestValidParentheses(s) { throw new Error(${nasty}); }`,
  });
  const options = { cwd: folder, env: { LBS_DB: join(scratch(), "records.db") } };
  const json = await lbs(["judge", ".", "--json"], options);
  const commands = [
    ["judge", "."],
    ["judge", "error.js"],
    ["judge", "\x1b[2J.js"],
    ["history"],
    ...jsonLines(json.stdout).map(({ id }) => ["show", id]),
  ];
  for (const { stdout, stderr } of [json, ...(await Promise.all(commands.map((args) => lbs(args, options))))]) {
    expect(stdout + stderr).toContain("\\u001b");
    expect(stdout + stderr).not.toMatch(CONTROLS);
  }
});

test("colour and progress appear on a terminal", SLOW, async (context) => {
  needs(context, "script", "/proc/self");
  const env = { ...process.env, TERM: "xterm", NO_COLOR: "", LBS_DB: join(scratch(), "records.db") };
  const { stdout } = spawnSync("script", ["-qec", `"${process.execPath}" "${LBS}" judge ${WRONG}`, "/dev/null"], {
    env,
    encoding: "utf8",
  });
  expect(stdout).toContain(`${WRONG}: exhaustive`);
  expect(stdout).toContain("\x1b[31mWrong answer");
});

firstQuick(
  [
    [["gone.py"], /cannot grade gone\.py: there is no such file/],
    [["package.json"], /neither its name nor its text tells its language/],
    [["docs/pictures/report.png"], /not a text file/],
    [[WRONG, "--language", "cobol"], /"cobol" is not one of the languages/],
    [[WRONG, "--time-limit", "5"], /with its unit/],
    [[WRONG, "--sandbox", "chroot"], /bubblewrap, container, embedded, none/],
    [[WRONG, "--seed", ""], /from 1 to 200 characters/],
    [[WRONG, "--html", "no/such/folder.html"], /cannot write --html no\/such\/folder\.html: there is no such/],
    [["--html", "examples/right/stack.py", WRONG], /the name of a source file/],
    [[], /missing required argument/],
  ],
  2,
)("judge %j is refused with its cause", async ([args, message]) => {
  const { stdout, stderr, code } = await lbs(["judge", ...args]);
  expect([stdout, code]).toEqual(["", 2]);
  expect(stderr).toMatch(message);
});

test("a folder with no submission is an error, and so is a file with nothing to call", SLOW, async () => {
  expect(await lbs(["judge", scratch({ "notes.txt": "None came." })])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("found no submission"),
  });
  const unsure = await lbs(["judge", "test/submissions/judge_error/nothing-to-call.py"]);
  expect(unsure).toMatchObject({ code: 2, stdout: expect.stringMatching(/^Not graded[\s\S]*nothing to call/) });
});

test.for(languageIds)("the %s starter holds the statement, builds, and fails", SLOW, async (language, context) => {
  await runnerFor(context, language);
  const { stdout: source } = await lbs(["starter", language]);
  expect(source).toContain("Longest balanced segment");
  const { stdout } = await lbs(["judge", "starter", "--json"], { cwd: scratch({ starter: source }) });
  expect(jsonLines(stdout)).toMatchObject([{ language, verdict: "wrong_answer" }]);
});

test("doctor runs each language in each sandbox", SLOW, async (context) => {
  for (const language of languageIds) await runnerFor(context, language, "bubblewrap");
  const { stdout, code } = await lbs(["doctor", "--json"]);
  const { available } = await createMachineRunner({ sandbox: "container" }).availability("c");
  const each = (status) => languageIds.map(() => status);
  const statuses = [each("ok"), each(available ? "ok" : "unavailable"), ["ok", "ok", "ok"], each("ok")];
  expect(jsonLines(stdout).map(({ status }) => status)).toEqual(statuses.flat());
  expect(code).toBe(0);
});

test("with nothing but Node, doctor says what works and what to install", SLOW, async () => {
  const { stdout, code } = await lbs(["doctor"], { env: { PATH: scratch() } });
  expect(stdout).toMatch(/ok +python +Pyodide .* on Deno[\s\S]*missing +go .*apt-get install golang-go/);
  expect(stdout).toContain("Not yet gradable in a sandbox: cpp, c, java, rust, go, ruby, kotlin, csharp, haskell.");
  expect(code).toBe(0);
});
