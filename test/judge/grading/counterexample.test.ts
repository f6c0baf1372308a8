import { expect, test, vi } from "vitest";
import { lbsl } from "../../../core/index.js";
import { everyString } from "../../../judge/cases/strings.js";
import { SLOW } from "../../tiers.js";
import { graded, gradedFile, outcome, SMALL_SUITE, submissionIn } from "./graded.js";

// Otherwise a busy machine would stop short of the shortest input.
vi.mock("../../../judge/rules/limits.js", async (original) => ({ ...(await original()), SHRINK_MS: 300_000 }));

const checked = (context, source) => graded(context, "javascript", source, { measure: false });

/** A JavaScript solution that is `expression`, in which `right` is the right answer. */
async function answering(expression, before = "") {
  const { source } = await submissionIn("accepted/run-lengths.js");
  return `${before}\n${source.replace("return best;", `const right = best;\n  return ${expression};`)}`;
}

test.for([
  ["wrong_answer/string.js", '"0"'],
  ["wrong_answer/not-a-number.ts", "NaN"],
  ["wrong_answer/true.js", "true"],
  ["wrong_answer/none.py", "None"],
  ["wrong_answer/float.py", "0.0"],
])("%s shows its value as it came", SLOW, async ([path, actual], context) => {
  expect((await gradedFile(context, path)).counterexample).toMatchObject({ input: "", expected: 0, actual });
});

test("the counterexample is the shortest there is, even when a longer example fails first", async (context) => {
  const report = await checked(context, await answering("right >= 4 ? 2 : right"));
  const input = everyString(12).find((s) => lbsl(s) >= 4);
  expect(report.counterexample).toEqual({ input, expected: 4, actual: 2, start: 0, end: 4, repeats: "alone" });
});

test.for([
  ["spans", "s.length > 100 ? -1 : right", 101],
  ["matched pairs", "right === s.length && /\\({70}/.test(s) ? 0 : right", 140],
  ["either, for a crash", "right >= 80 ? right.no.such : right", 80],
])("a long failure is shrunk by %s", SLOW, async ([, expression, length], context) => {
  const { counterexample } = await checked(context, await answering(expression));
  expect(counterexample).toMatchObject({ repeats: "alone", expected: lbsl(counterexample.input) });
  expect(counterexample.input).toHaveLength(length);
  expect(counterexample.shrunkFrom).toBeGreaterThan(length);
});

test("state that leaks between calls is named, with a call that brings it on", SLOW, async (context) => {
  const { counterexample, diagnosis } = await gradedFile(context, "wrong_answer/static-best.java");
  expect(counterexample.repeats).toBe("after_earlier_calls");
  expect(counterexample.actual).toBe(lbsl(counterexample.after));
  expect(diagnosis).toBeUndefined();
});

test.for([
  ["a right program is accepted", "", { verdict: "accepted", entry: "main" }],
  ["a wrong program keeps the function's verdict", " + 1", { verdict: "wrong_answer" }],
])("where its function leaks state, %s", SLOW, async ([, slip, expected], context) => {
  const solution = await answering("(kept = Math.max(kept, right))", "let kept = 0;");
  const main = `console.log(longestValidParentheses(require("fs").readFileSync(0, "utf8").trim())${slip});`;
  expect(await checked(context, `${solution}\n${main}\n`)).toMatchObject(expected);
});

test("a leak that needs many calls is still a leak", SLOW, async (context) => {
  const report = await graded(context, "javascript", await answering("++calls > 500 ? -1 : right", "let calls = 0;"));
  expect(report.counterexample).toMatchObject({ repeats: "after_earlier_calls", actual: -1 });
});

test("answers that vary from run to run are not called a leak", SLOW, async (context) => {
  const report = await graded(
    context,
    "javascript",
    await answering("++calls === 500 ? -Math.random() : right", "let calls = 0;"),
  );
  expect(report).toMatchObject({ verdict: "wrong_answer", counterexample: { repeats: "no" } });
});

test("a wrong answer on long input outranks slowness", SLOW, async (context) => {
  const report = await gradedFile(context, "wrong_answer/slow-and-narrow.js");
  // Whether its growth is known by then hangs on the machine's speed, so growth.test.ts checks that by formula.
  expect(report.verdict).toBe("wrong_answer");
  expect(report.counterexample.actual).toBe(report.counterexample.expected - 16_384);
});

test("no input is longer than 30,000 characters, and some are that long", SLOW, async (context) => {
  expect(outcome(await graded(context, "javascript", await answering("s.length > 30000 ? -1 : right")))).toBe(
    "accepted",
  );
  expect(outcome(await checked(context, await answering("s.length === 30000 ? -1 : right")))).toBe("wrong_answer");
});

test("memory that is kept from call to call is no verdict", SLOW, async (context) => {
  const source = await answering("kept.push(new Uint8Array(100_000).fill(1)) && right", "const kept = [];");
  const report = await graded(context, "javascript", source);
  expect([outcome(report), report.notes]).toEqual(["accepted", [expect.stringContaining("keeps memory")]]);
});

test("under a suite, only its own cases count", SLOW, async (context) => {
  const suite = { name: "short", cases: [1000, 40_000].map((n) => ({ input: "()".repeat(n / 2), expected: n })) };
  const report = await graded(context, "javascript", await answering("s.length > 1000 ? -1 : right"), { suite });
  expect(report).toMatchObject({ verdict: "accepted", cases: { passed: 1, total: 1 }, suite: "short" });
  expect(report.notes[0]).toContain("Left out: 1 of the suite's cases");
});

test("none is looked for where a repair answers the failure", async (context) => {
  const stages = [];
  const report = await gradedFile(context, "habits/python-2/python-2-xrange.py", {
    suite: SMALL_SUITE,
    onProgress: (stage) => stages.push(stage),
  });
  expect([outcome(report), report.notes[0]]).toEqual(["accepted", expect.stringContaining("Python 2")]);
  expect(stages).not.toContain("counterexample");
});
