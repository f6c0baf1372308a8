// Solutions of several files, built by the real toolchains.
import { expect, test } from "vitest";
import { readRound } from "../../../judge/folders/read-round.js";
import { grade } from "../../../judge/grading/grade.js";
import { languageIds } from "../../../judge/languages/catalogue.js";
import { SLOW } from "../../tiers.js";
import { runnerFor } from "./graded.js";

const TERMS = {
  seed: "spring",
  suite: {
    name: "short",
    cases: [
      { input: ")()(()))(", expected: 6 },
      { input: "(()", expected: 2 },
    ],
  },
};

async function graded(context, language, sandbox, change = (files) => files) {
  const { entrants, passedOver } = await readRound([`test/submissions/projects/${language}`]);
  expect([entrants.length, passedOver]).toEqual([1, []]);
  const submission = { ...entrants[0], ...TERMS, files: change(entrants[0].files) };
  return grade(submission, await runnerFor(context, language, sandbox), { measure: false });
}

const PLACES = [
  ...languageIds.map((id) => [id, undefined]),
  ...["javascript", "typescript", "python"].map((id) => [id, "embedded"]),
];

test.for(PLACES)("a project in %s is built whole (%s)", SLOW, async ([language, sandbox], context) => {
  const { verdict, error, files } = await graded(context, language, sandbox);
  expect([verdict, error, files.length > 0]).toEqual(["accepted", undefined, true]);
});

test.for(["python", "javascript", "c", "java", "go"])(
  "a slip in another file in %s is told with that file's name",
  SLOW,
  async (language, context) => {
    const { verdict, error, files } = await graded(context, language, undefined, ([first, ...rest]) => [
      { ...first, source: `${first.source}\n)\n` },
      ...rest,
    ]);
    expect([verdict, error.line]).toEqual(["compile_error", undefined]);
    expect(error.message).toMatch(new RegExp(`${files[0].replace(/.*\//, "")}(:|, line )\\d+`));
  },
);

test.for([
  ["../harness.py"],
  ["/etc/a.py"],
  ["a/../../b.py"],
  ["a\\b.py"],
  ["a';id;'.c"],
  ["-o"],
  ["@a"],
  [""],
  ["a.py", "A.py"],
  ["a", "a/b.py"],
])("the path %j is refused before anything is written", async (paths, context) => {
  const submission = { ...TERMS, language: "python", source: "x", file: "a.py", candidate: "a" };
  const files = paths.map((path) => ({ path, source: "" }));
  const runner = await runnerFor(context, "python");
  expect(await grade({ ...submission, files }, runner)).toMatchObject({
    verdict: "judge_error",
    error: { message: expect.stringContaining("the path") },
  });
  await expect(runner.open({ ...submission, files })).rejects.toThrow("the path");
});

const METHOD = `#include "solution.h"
using namespace parens;
int Solution::longestValidParentheses(string s) { return s.size() == 3 ? 2 : BEST; }
`;

test.for([
  ["accepted", "namespace parens { class Solution { public: int longestValidParentheses(string s); int BEST = 6; }; }"],
  [
    "accepted",
    "namespace parens { class Solution { Solution(); enum { BEST = 6 }; public: static int longestValidParentheses(string); }; }",
  ],
  ["judge_error", "#include <third/party.hpp>"],
])("a C++ method whose class is in a header gets %s: %s", SLOW, async ([verdict, header], context) => {
  const files = [{ path: "include/solution.h", source: header }];
  const submission = { language: "cpp", source: METHOD, files, file: "a.cpp", candidate: "a", ...TERMS };
  const report = await grade(submission, await runnerFor(context, "cpp"), { measure: false });
  expect([report.verdict, report.notes.join()]).toEqual([verdict, expect.not.stringContaining("was supplied")]);
});
