// Solutions of several files, built by the real toolchains.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readRound } from "../../../judge/folders/read-round.js";
import { readUploads } from "../../../judge/folders/read-uploads.js";
import { grade } from "../../../judge/grading/grade.js";
import { languageIds } from "../../../judge/languages/catalogue.js";
import { IMAGE, SLOW } from "../../tiers.js";
import { outcome, runnerFor } from "./graded.js";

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

test.for(languageIds)("a project in %s is built whole in a container", IMAGE, async (language, context) => {
  expect(outcome(await graded(context, language, "container"))).toBe("accepted");
});

test.for(languageIds)(
  "a project in %s may have non-breaking spaces and bare CRs in every file",
  SLOW,
  async (language, context) => {
    const folder = `test/submissions/projects/${language}`;
    const pasted = (path) => readFileSync(join(folder, path), "utf8").replaceAll(" ", "\u00a0").replaceAll("\n", "\r");
    const { entrants } = await readUploads(
      readdirSync(folder, { recursive: true })
        .filter((path) => statSync(join(folder, path)).isFile())
        .map((path) => ({ path: `project/${path}`, bytes: Buffer.from(pasted(path)) })),
    );
    expect(entrants).toHaveLength(1);
    const report = await grade({ ...entrants[0], ...TERMS }, await runnerFor(context, language), { measure: false });
    expect([outcome(report), report.files.length > 0]).toEqual(["accepted", true]);
  },
);

test.for(languageIds)("a slip in another file in %s is told with that file's name", SLOW, async (language, context) => {
  const { verdict, error, files } = await graded(context, language, undefined, ([first, ...rest]) => [
    { ...first, source: `${first.source}\n)\n` },
    ...rest,
  ]);
  expect([verdict, error.line, error.otherFile?.path]).toEqual(["compile_error", undefined, files[0]]);
  expect(error.message).toMatch(new RegExp(`${files[0].replace(/.*\//, "")}(:|, line )\\d+`));
});

const CRASHES = {
  javascript: ["lib/sweep.js", "  return best;", "  return null.best;"],
  typescript: ["one-way.ts", "  return best;", "  throw new Error();"],
  python: ["solver/marks.py", "self.pop()", "self.pop(99)"],
  cpp: ["sweep.cpp", "return best;", "return s.at(n);"],
  c: ["src/sweep.c", "return best;", "return s[n + 4];"],
  java: ["src/main/java/app/util/Sweep.java", "return best;", "return s.charAt(-1);"],
  rust: ["src/sweep/step.rs", "{ 1 }", "{ panic!() }"],
  go: ["numbers.go", "if a > b {", "if a/(b-b) > b {"],
  ruby: ["lib/sweep.rb", "depth = start = best = 0", "raise"],
  kotlin: ["Stack.kt", "items[++top]", "items[-1]"],
  csharp: ["Util/Sweep.cs", "return best;", "throw new System.Exception();"],
  haskell: ["Parens/Sweep.hs", "[] = best", '[] = error "no"'],
};

test.for(languageIds)(
  "a crash in another file in %s is told with its file and line",
  SLOW,
  async (language, context) => {
    const [path, right, wrong] = CRASHES[language];
    let line = 0;
    const { verdict, error } = await graded(context, language, undefined, (files) =>
      files.map((file) => {
        if (file.path !== path) return file;
        line = file.source.split(right)[0].split("\n").length;
        return { path, source: file.source.replace(right, wrong) };
      }),
    );
    expect([verdict, error.otherFile]).toEqual(["runtime_error", { path, line }]);
    expect(error.message).toContain(`(${path}, line ${line})`);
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
  expect(outcome(report)).toMatch(new RegExp(`^${verdict}`));
});
