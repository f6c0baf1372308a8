import { expect, test } from "vitest";
import { SLOW } from "../../tiers.js";
import { graded, SMALL_SUITE } from "../grading/graded.js";

// Whatever the machine's toolchain, each of these runs or is excused: none is a compile error.
test.for([
  ["go", /^Go 1\.(\d+)/, 22, "func longestValidParentheses(s string) int {\n  for range 3 {\n  }\n  return 0\n}"],
  [
    "java",
    /^Java (\d+)/,
    21,
    "int longestValidParentheses(String s) { List<Integer> all = List.of(0); return all.getLast(); }",
  ],
  [
    "rust",
    /^Rust 1\.(\d+)/,
    70,
    "fn longest_valid_parentheses(s: String) -> i32 { Some(1).is_some_and(|n| n > 1) as i32 }",
  ],
])("newer %s is not held against the candidate", SLOW, async ([language, version, since, source], context) => {
  const { verdict, toolchain } = await graded(context, language, source, { suite: SMALL_SUITE });
  expect(verdict).toBe(Number(version.exec(toolchain)[1]) < since ? "judge_error" : "wrong_answer");
});
