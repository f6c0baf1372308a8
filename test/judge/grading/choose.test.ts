import { expect, test } from "vitest";
import { choose } from "../../../judge/grading/choose.js";
import { formulaRunner, gradedBy } from "./formula-runner.js";
import { SMALL_SUITE } from "./graded.js";

const scored = (verdict, points) => ({ verdict, score: { points, parts: [] } });
const ungraded = (code) => ({ verdict: "judge_error", error: { code } });

test.for([
  ["the best", [scored("wrong_answer", 50), scored("too_slow", 90)], 1],
  ["an accepted one, whatever else was not graded", [ungraded("judge_failed"), scored("accepted", 100)], 1],
  ["no verdict in place of a scrap's", [scored("compile_error", 0), ungraded("judge_failed")], 1],
  ["no verdict in place of too slow", [scored("too_slow", 90), ungraded("module_not_sent")], 1],
  ["an attempt beside a draft with no function", [ungraded("nothing_to_call"), scored("wrong_answer", 50)], 1],
  ["no verdict if that attempt earns nothing", [scored("compile_error", 0), ungraded("nothing_to_call")], 1],
])("chooses %s", ([, results, chosen]) => {
  expect(choose(results, (result) => result)).toBe(results[chosen]);
});

/** A file of `count` functions, of which only the one numbered `right` gives right answers. */
function gradeFunctions(count, right) {
  const source = Array.from({ length: count }, (_, i) => `const attempt${i + 1} = (s) => s.length;`).join("\n");
  const open = ({ target }) =>
    formulaRunner(() => 1, { fault: () => target.name !== `attempt${right}` && "wrong", entry: target.name }).open();
  return gradedBy({ open }, { source, suite: SMALL_SUITE });
}

test("solutions are tried until one is accepted", async () => {
  const report = await gradeFunctions(12, 9);
  expect([report.verdict, report.entry, report.alternatives.length]).toEqual(["accepted", "attempt9", 9]);
  expect(report.notes[0]).toContain("The last 3 were not graded");
});

test("a file is rejected once all its solutions are", async () => {
  const { verdict, alternatives } = await gradeFunctions(8);
  expect([verdict, ...alternatives.map((one) => one.verdict)]).toEqual(Array(9).fill("wrong_answer"));
});

test("there is no verdict while solutions are left untried", async () => {
  expect(await gradeFunctions(51, 51)).toMatchObject({ verdict: "judge_error", error: { code: "too_many_solutions" } });
});
