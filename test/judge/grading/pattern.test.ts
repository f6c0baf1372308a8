import { expect, test } from "vitest";
import { lbsl } from "../../../core/linear.js";
import { everyString } from "../../../judge/cases/strings.js";
import { patternOf } from "../../../judge/grading/explain/pattern.js";
import { factsOf, traits } from "../../../judge/grading/explain/traits.js";
import { SHORT_MISTAKES } from "../../../judge/tasks/length/short-mistakes.js";
import { SLOW } from "../../tiers.js";
import { graded } from "./graded.js";

const CASES = everyString(10).map((input) => ({ input, expected: lbsl(input) }));
const patternFor = (answer) => patternOf(CASES.map((one) => ({ ...one, value: answer(one.input) })));
const model = (words) => SHORT_MISTAKES.find(({ sentence }) => sentence.includes(words)).answer;

test.for([
  [
    model("left to right"),
    'is never too high, and is wrong exactly when an unmatched "(" comes before the longest segment',
  ],
  [
    model("joins balanced runs"),
    'is never too low, and is wrong only when an unmatched "(" stands between two balanced runs',
  ],
  [model("side by side"), "is never too high, and is wrong only when the longest segment has pairs side by side"],
  [() => 0, "answers 0"],
  [(s) => lbsl(s) + 1, "is either right or exactly 1 too high, and is wrong every time"],
  [(s) => lbsl(s) || -1, "is right unless it answers -1, and is wrong exactly when the right answer is 0"],
  [
    (s) => lbsl(s) % 8,
    "is either right or exactly 8 too low, and is wrong exactly when the right answer is at least 8",
  ],
  [(s) => (s.length === 1 ? null : lbsl(s)), 'is right unless it crashes, and is wrong only on "(" and ")"'],
  [(s) => lbsl(s) + (s[0] === ")" ? [-1, 1][s.length % 2] : 0), 'is wrong exactly when the input starts with ")"'],
])("finds the pattern %#", ([answer, words]) => {
  expect(patternFor(answer)).toBe(`On all 2,047 short cases, it ${words}.`);
});

test("one case against a claim takes the claim away", () => {
  const pattern = patternFor((s) => (s === "()()()()()" ? 12 : model("left to right")(s)));
  expect(pattern).not.toMatch(/never too|exactly when|only when an unmatched/);
});

test("nothing is said of right answers, nor of errors that follow no rule", () => {
  const noise = (s) => (Number.parseInt(`1${s.replaceAll("(", "0").replaceAll(")", "1")}`, 2) % 7) - 3;
  expect([patternFor(lbsl), patternFor((s) => lbsl(s) + noise(s))]).toEqual([undefined, undefined]);
});

test.for([
  [")(())(()", "the longest segment has a nested pair", "two pairs stand side by side"],
  [
    ")(())(()",
    'an unmatched ")" comes before the longest segment',
    'an unmatched "(" comes before the longest segment',
  ],
  [
    ")(())(()",
    'an unmatched "(" stands between two balanced runs',
    'an unmatched ")" stands between two balanced runs',
  ],
  [")(())(()", "a shorter balanced run comes after the longest", "a shorter balanced run comes before the longest"],
  ["())()", "an unmatched character parts two balanced runs", "the longest segment starts at the first character"],
  ["(()()", "the longest segment ends at the last character", "one pair is nested in another"],
  [")(", 'some "(" is unmatched', "the longest segment does not start at the first character"],
])("of %s it is true that %s, and not that %s", ([input, yes, no]) => {
  const facts = factsOf({ input, expected: lbsl(input) });
  expect([yes, no].map((said) => traits.find(({ words }) => words === said).holds(facts))).toEqual([true, false]);
});

const solution = (first) => `function longestValidParentheses(s) {
  ${first}
  const stack = [-1]; let best = 0;
  [...s].forEach((c, i) => { if (c === ")") stack.pop(); if (c === "(" || !stack.length) stack.push(i); else best = Math.max(best, i - stack.at(-1)); });
  return best;
}`;

test("a report has the pattern of a mistake that has no name", async (context) => {
  const report = await graded(context, "javascript", solution('if (s[0] === ")") return 0;'));
  expect(report.diagnosis).toBeUndefined();
  expect(report.pattern).toMatch(
    /^On all 8,\d{3} short cases, it is right unless it answers 0, and is wrong exactly when the right answer is not 0 and the input starts with "\)"\.$/,
  );
});

test.for([
  [
    "a few crashes are gone past",
    "s[1].length;",
    expect.stringContaining("exactly when the input's length is at most 1"),
  ],
  ["thousands are not, so nothing is said", 'if (s[0] === ")") throw new Error();', undefined],
  ["a named mistake needs no pattern", "s[0].length;", undefined],
])("%s", SLOW, async ([, first, pattern], context) => {
  const report = await graded(context, "javascript", solution(first));
  expect([report.verdict, report.pattern]).toEqual(["runtime_error", pattern]);
});
