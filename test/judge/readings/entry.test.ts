// @module-tag slow
import { expect, test } from "vitest";
import { filesIn, graded, gradedFile, outcome, SMALL_SUITE, submissionIn } from "../grading/graded.js";

const suite = SMALL_SUITE;

test.for(filesIn("rivals"))("each function of %s that fits is graded", async (path, context) => {
  const { verdict, alternatives } = await gradedFile(context, path, { suite });
  expect([verdict, ...alternatives.map((one) => one.verdict)]).toEqual(["accepted", "accepted", "accepted"]);
});

test("they are listed with their lines, and --entry picks one", async (context) => {
  const both = await gradedFile(context, "rivals/two-candidates.js", { suite });
  expect(both.alternatives).toMatchObject([
    { entry: "first", line: 1 },
    { entry: "second", line: 12 },
  ]);
  const picked = await gradedFile(context, "rivals/two-candidates.js", { suite, entry: "second" });
  expect(picked).toMatchObject({ verdict: "accepted", entry: "second", entryNamed: true });
  expect(picked.alternatives).toBeUndefined();
});

test("a wrong attempt beside one that cannot be graded is no verdict", async (context) => {
  const source = "import sweeps\ndef first(s):\n    return len(s)\ndef second(s):\n    return sweeps.widest(s)\n";
  expect(outcome(await graded(context, "python", source, { suite }))).toMatch(/^judge_error: .*not sent/);
});

test("the usual name wins, the others are noted, and --entry overrides it", async (context) => {
  const path = "habits/several/numbered-classes.py";
  const usual = await gradedFile(context, path, { suite });
  expect(usual.notes.join()).toContain("not graded: Solution2.longestValidParentheses");
  const other = await gradedFile(context, path, { suite, entry: "Solution2.longestValidParentheses" });
  expect(other.counterexample.actual).toBe(-1);
});

test("an entry that is not there is no verdict, and the choices are listed", async (context) => {
  const report = await gradedFile(context, "accepted/run-lengths.js", { entry: "solve" });
  expect(outcome(report)).toMatch(/^judge_error: no function named solve .*longestValidParentheses \(line 1\)/);
});

test("the usual name with other parameters is no verdict", async (context) => {
  const report = await graded(context, "python", "def longestValidParentheses(s, memo):\n    return 0\n");
  expect(outcome(report)).toMatch(/^judge_error: longestValidParentheses \(line 1\) does not take one string/);
});

test.for(filesIn("redefined"))("%s has each definition graded, and takes --entry NAME@LINE", async (path, context) => {
  const { language, source } = await submissionIn(path);
  const whole = await graded(context, language, source, { suite });
  expect([whole.verdict, ...whole.alternatives.map(({ verdict }) => verdict)]).toEqual([
    "accepted",
    "wrong_answer",
    "accepted",
  ]);
  const [{ entry: name, line: first }, { line: last }] = whole.alternatives;
  expect(outcome(await graded(context, language, source, { suite, entry: `${name}@${last}` }))).toBe("accepted");
  expect(outcome(await graded(context, language, source, { suite, entry: `${name}@${first}` }))).toBe("wrong_answer");
});

test("where a language lets a name be defined again, the last counts and the first can be picked", async (context) => {
  const path = "habits/several/redefined.py";
  expect((await gradedFile(context, path, { suite })).notes[0]).toContain("lines 2, 7; the last was graded");
  const first = await gradedFile(context, path, { suite, entry: "longestValidParentheses@2" });
  expect(first.counterexample.actual).toBe(-1);
});

test("a line number is the file's own under Markdown", async (context) => {
  const source = "My answer:\n\n```js\nfunction longestValidParentheses(s) {\n  return missing;\n}\n```\n";
  expect((await graded(context, "javascript", source)).error).toEqual({
    code: "exception",
    message: "ReferenceError: missing is not defined",
    line: 5,
  });
});
