// @module-tag slow
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { needs } from "../needs.js";
import { scratch } from "../scratch.js";
import { jsonLines, lbs } from "./lbs.js";

const sample = (name) => readFileSync(join("test/programs", name), "utf8");
const CASES = JSON.stringify([{ input: "()(()", expected: 2 }]);

test("grades a folder by a command, records it, and runs it again only when told to", async (context) => {
  needs(context, "perl");
  const right = sample("stack.pl");
  const cwd = scratch({ "r/candidate-a.pl": right, "r/candidate b.pl": right, "r/README.md": "", "s.json": CASES });
  const run = (...args) => lbs(args, { cwd, env: { LBS_DB: join(cwd, "records.db") } });
  const builds = () => (existsSync(join(cwd, "builds")) ? readFileSync(join(cwd, "builds"), "utf8").length : 0);
  const command = ["--build", `echo >>${cwd}/builds`, "--run", "perl {}"];

  const round = await run("judge", "r", ...command, "--sandbox=none", "--suite=s.json", "--json", "--html=r.html");
  const reports = jsonLines(round.stdout);
  expect(reports.map(({ verdict }) => verdict)).toEqual(["accepted", "accepted"]);
  expect(readFileSync(join(cwd, "r.html"), "utf8")).toContain("Other");
  expect(jsonLines((await run("history", "--language=other", "--json")).stdout)).toHaveLength(2);
  const { id } = reports[0];
  expect((await run("show", id)).stdout).toContain("--run 'perl {}'");

  const refused = await run("rejudge", id, "--sandbox=none");
  expect(refused).toMatchObject({ code: 2, stderr: expect.stringMatching(/--run 'perl \{\}'\nAdd --run-stored/) });
  expect((await run("rejudge", id, "--sandbox=none", "--run", "perl -w {}")).code).toBe(0);
  expect(builds()).toBe(2);
  expect((await run("rejudge", id, "--sandbox=none", "--run-stored")).code).toBe(0);
  expect(builds()).toBe(3);
});

test.each([
  [["a.pl"], "a command of your own (--run) grades a program in any other"],
  [["a.pl", "--build", "make"], "--build needs --run"],
  [["a.pl", "--run", "perl"], "--run must hold {}"],
  [["a.pl", "--run", "perl {}", "--expose", "gone"], 'cannot expose "gone"'],
  [["a.pl", "--run", "perl {}", "--remote", "http://127.0.0.1:9"], "cannot be used with"],
  [["a.pl", "--run", "perl {}", "--language", "c"], "cannot be used with"],
  [[".", "--run", "perl {}", "--sandbox=none"], "several kinds (*.pl, *.hs)"],
])("refuses %j", async (args, message) => {
  const result = await lbs(["judge", ...args], { cwd: scratch({ "a.pl": "1;", "b.hs": "1" }) });
  expect(result).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
});
