import { expect, test } from "vitest";
import { runInputs } from "../../../judge/grading/run-inputs.js";
import { sampleSource } from "../../../judge/languages/starter.js";
import { SLOW } from "../../tiers.js";
import { formulaRunner } from "./formula-runner.js";
import { graded, runnerFor } from "./graded.js";

const INPUTS = ["()", "(()", "()()", "))", "(("];

test.for([
  ["a function", "function f(s) { return 0; }", "function"],
  ["six solutions", [..."abcdef"].map((name) => `function ${name}(s) { return 0; }`).join("\n"), "function"],
  ["a program", 'console.log(require("fs").readFileSync(0));', "program"],
])("%s that loops gets two time limits for its whole run", async ([, source, mode]) => {
  let calls = 0;
  const runner = formulaRunner(() => 1e12 + calls++, { mode });
  const { results, error } = await runInputs({ language: "javascript", source }, runner, INPUTS);
  expect([calls, (error ?? results[0].error).verdict]).toEqual([2, "time_limit_exceeded"]);
});

test("the builds of a run share one allowance, and have no sanitizer", async () => {
  const jobs = [];
  const { open } = formulaRunner(() => 1);
  const source = "function a(s) { return 0; }\nfunction b(s) { return 0; }";
  const slowly = (job) => jobs.push(job) && new Promise((resolve) => setTimeout(() => resolve(open()), 5));
  await runInputs({ language: "javascript", source }, { open: slowly }, INPUTS);
  expect(jobs).toMatchObject([{ sanitizes: false, buildMs: 10_000 }, { sanitizes: false }]);
  expect(jobs[1].buildMs).toBeLessThan(10_000);
});

test("a file that is plainly in another language gets no verdict, and is told which", SLOW, async (context) => {
  const source = sampleSource("python", "reference");
  const said = { code: "other_language", message: expect.stringContaining("looks like Python") };
  expect(await graded(context, "javascript", source)).toMatchObject({ verdict: "judge_error", error: said });
  const run = await runInputs({ language: "javascript", source }, await runnerFor(context, "javascript"), INPUTS);
  expect(run.error).toMatchObject(said);
});
