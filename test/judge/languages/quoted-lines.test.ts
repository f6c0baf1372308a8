import { expect, test } from "vitest";
import { SLOW } from "../../tiers.js";
import { graded, SMALL_SUITE } from "../grading/graded.js";

// The judge edits the first line of each of these, and `slip` is on it.
test.for([
  ["java", "public class Solution { int longestValidParentheses(String s) { return slip; } }"],
  ["kotlin", "fun longestValidParentheses(s: String): Int { return max(slip, 1) }"],
  ["rust", "use other::Thing; fn longest_valid_parentheses(s: String) -> i32 { slip }"],
  ["go", "func longestValidParentheses(s string) int { return slip }"],
  ["cpp", "int longestValidParentheses(string s) { return slip; }"],
])("a %s error shows the line as the candidate wrote it", SLOW, async ([language, source], context) => {
  const { error } = await graded(context, language, source, { suite: SMALL_SUITE });
  const lines = error.message.split("\n");
  const quote = lines.findIndex((line) => line.includes("longest") && line.includes("slip"));
  if (language !== "java") expect(error.message).toContain(`:1:${source.indexOf("slip") + 1}`);
  if (language === "go") return;
  expect(lines[quote].replace(/^ *1 \| /, "")).toBe(source);
  expect(lines[quote + 1].indexOf("^")).toBe(lines[quote].indexOf("slip"));
});
