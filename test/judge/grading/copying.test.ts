import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { gradeWith } from "./formula-runner.js";

const SLICES = readFileSync("test/submissions/segment/too_slow/slices-at-each-improvement.py", "utf8");
const python = (body) => `def longestValidParentheses(s):\n${body}\n    return 0\n`;
const diagnosisOf = async (ns, language, source) => {
  const { verdict, diagnosis } = await gradeWith((n) => 100 * n + ns * n * n, {}, { language, source });
  expect(verdict).toBe("too_slow");
  return diagnosis;
};

test("a slow file's copy in a loop is named, with its line", async () => {
  const source = SLICES.replace("longestBalancedSegment", "longestValidParentheses");
  expect(await diagnosisOf(0.01, "python", source)).toContain("It copies inside a loop: s[a:b] on line 8");
  const java =
    "class Solution { int longestValidParentheses(String s) {\nwhile (s.length() > 0) s = s.substring(1);\nreturn 0; } }";
  expect(await diagnosisOf(0.05, "java", java)).toContain("s.substring(1) on line 2");
});

test.for([
  ["the time is more than copies take", 20, "    while s:\n        s = s[1:]"],
  ["the copy is made once", 0.01, "    for c in s[1:]:\n        pass"],
  ["it is in a comment", 0.01, "    for c in s:\n        pass  # s[1:]"],
  ["one loop is in another", 0.01, "    for a in s:\n        for b in s:\n            s[1:]"],
])("no copy is blamed where %s", async ([, ns, body]) => {
  expect(await diagnosisOf(ns, "python", python(body))).toBeUndefined();
});
