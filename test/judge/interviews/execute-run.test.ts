import { expect, it } from "vitest";
import { executeRun } from "../../../judge/interviews/execute-run.js";
import { SLOW } from "../../tiers.js";
import { runnerFor } from "../grading/graded.js";

it("a run that never answers gives its worker back after two inputs, and long output is cut", SLOW, async (context) => {
  const source = 'function longestValidParentheses(s) { if (s) for (;;); console.log("x".repeat(5000)); return 0; }';
  const job = { id: "a", language: "javascript", source, inputs: ["", "(", "(", "(", ""] };
  const { results, notes } = await executeRun(job, await runnerFor(context, "javascript"));
  const late = "time_limit_exceeded";
  expect(results.map(({ actual, error }) => error?.verdict ?? actual)).toEqual([0, late, late, null, null]);
  expect(results[0]?.output).toBe(`${"x".repeat(4000)}…`);
  expect(notes).toContainEqual(expect.stringContaining("were not run"));
});
