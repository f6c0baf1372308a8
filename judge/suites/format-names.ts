// Imports nothing, so that the web page can list the formats too.

export const FORMAT_DESCRIPTIONS = {
  json: "one JSON document: the settings, and each case with its answer",
  jsonl: "one JSON object a line, each a case with its answer",
  files: ".in and .out pairs, as online-judge-tools reads them",
  kattis: "a Kattis problem package, with statement, validator and submissions",
  dmoj: "a DMOJ problem folder: init.yml and its data",
  leetcode: "quoted lines to paste into LeetCode as custom tests",
  vitest: "a Vitest file that tests solution.js or solution.ts",
  pytest: "a pytest file that tests solution.py",
  junit: "a JUnit 5 class that tests Solution.java",
  cpp: "a C++ program that tests solution.cpp",
  go: "a file for go test that tests solution.go",
  rust: "a file for rustc --test that tests solution.rs",
} as const;

export type FormatName = keyof typeof FORMAT_DESCRIPTIONS;

export const FORMAT_NAMES = Object.keys(FORMAT_DESCRIPTIONS) as [FormatName, ...FormatName[]];

/** For a task that not every format can check. The others compare an answer with one text. */
export const FORMATS_OF_TASK: Readonly<Partial<Record<string, readonly FormatName[]>>> = {
  segment: ["json", "jsonl", "kattis", "vitest", "pytest", "junit", "cpp", "go", "rust"],
};

/** Those of judges that score groups of cases. */
export const FORMATS_WITH_SUBTASKS: readonly FormatName[] = ["kattis", "dmoj"];
