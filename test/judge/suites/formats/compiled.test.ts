// The exported test files for C++, Go and Rust, each run by the command in its own first lines.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { needs } from "../../../needs.js";
import { SLOW } from "../../../tiers.js";
import { exported, run } from "../exported.js";

const reference = (language, extension) =>
  readFileSync(`judge/languages/${language}/assets/reference.${extension}`, "utf8");

/** The right segment is the rightmost longest, found by the length of the one that ends at each place. The wrong ones take all. */
const LANGUAGES = {
  cpp: {
    tool: "g++",
    file: "cpp",
    counts: (output) => [/(\d+) passed/, /(\d+) failed/].map((pattern) => Number(pattern.exec(output)?.[1])),
    length: [
      reference("cpp", "cpp"),
      "int longestValidParentheses(const string& s) { return s.size(); }\nint main() { return 0; }",
    ],
    segment: [
      `struct Solution { string longestBalancedSegment(string s) {
        vector<int> at(s.size() + 1); int end = 0;
        for (int i = 0; i < (int) s.size(); i++) {
          int opener = i - at[i] - 1;
          if (s[i] == ')' && opener >= 0 && s[opener] == '(') at[i + 1] = at[opener] + at[i] + 2;
          if (at[i + 1] >= at[end]) end = i + 1;
        }
        return s.substr(end - at[end], at[end]);
      } };`,
      "string longestBalancedSegment(string s) { return s; }",
    ],
  },
  go: {
    tool: "go",
    file: "go",
    counts: (output) =>
      [/--- PASS: TestSuite\//g, /--- FAIL: TestSuite\//g].map((pattern) => output.match(pattern)?.length ?? 0),
    length: [
      `package main\n${reference("go", "go")}\nfunc max(a, b int) int { if a > b { return a }; return b }`,
      "package main\nfunc longestValidParentheses(s string) int { return len(s) }",
    ],
    segment: [
      `package main
      func longestBalancedSegment(s string) string {
        at, end := make([]int, len(s)+1), 0
        for i := range s {
          if opener := i - at[i] - 1; s[i] == ')' && opener >= 0 && s[opener] == '(' { at[i+1] = at[opener] + at[i] + 2 }
          if at[i+1] >= at[end] { end = i + 1 }
        }
        return s[end-at[end] : end]
      }`,
      "package main\nfunc longestBalancedSegment(s string) string { return s }",
    ],
  },
  rust: {
    tool: "rustc",
    file: "rs",
    counts: (output) => [/(\d+) passed/, /(\d+) failed/].map((pattern) => Number(pattern.exec(output)?.[1])),
    length: [
      reference("rust", "rs"),
      "struct Solution;\nimpl Solution { fn longest_valid_parentheses(s: String) -> usize { s.len() } }",
    ],
    segment: [
      `impl Solution { pub fn longest_balanced_segment(s: String) -> String {
        let (bytes, mut at, mut end) = (s.as_bytes(), vec![0; s.len() + 1], 0);
        for i in 0..s.len() {
          if bytes[i] == b')' && i > at[i] && bytes[i - at[i] - 1] == b'(' { at[i + 1] = at[i - at[i] - 1] + at[i] + 2; }
          if at[i + 1] >= at[end] { end = i + 1; }
        }
        s[end - at[end]..end].to_string()
      } }`,
      "impl Solution { pub fn longest_balanced_segment(s: String) -> String { s } }",
    ],
  },
};

const TRIALS = Object.keys(LANGUAGES).flatMap((format) => ["length", "segment"].map((task) => [format, task]));

test.for(TRIALS)(
  "%s passes a right solution for the %s, and fails a wrong one",
  SLOW,
  async ([format, task], context) => {
    const { tool, file, counts, [task]: solutions } = LANGUAGES[format];
    needs(context, tool, "sh");
    const { path: cwd, manifest } = await exported(format, { task, count: 40, maxLength: 70_000 });
    const [, command] = /and run: (.*)/.exec(readFileSync(join(cwd, `suite_test.${file}`), "utf8"));
    const env = { ...process.env, GOFLAGS: "-v", GOPROXY: "off" };
    const results = [];
    for (const solution of solutions) {
      writeFileSync(join(cwd, `solution.${file}`), solution);
      const { code, output } = await run(["sh", "-c", command], { cwd, env });
      results.push([code === 0, ...counts(output)]);
      expect(output).not.toMatch(/warning|error:/);
    }
    const whole = manifest.cases.filter(({ length, expected }) => length === expected).length;
    expect(results).toEqual([
      [true, 40, 0],
      [false, whole, 40 - whole],
    ]);
  },
);
