// The exported test files, under the real Vitest, pytest and JUnit.

import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { expect, test } from "vitest";
import { junit } from "../../../../judge/suites/formats/junit.js";
import { needs, skipBecause } from "../../../needs.js";
import { SLOW } from "../../../tiers.js";
import { exported, run } from "../exported.js";

const OPTIONS = {
  // Longer than a Java literal, and than an environment variable on Linux.
  maxLength: 140_000,
  // What each runner obeys even in a comment. The last is in two pieces, or Vitest would obey it here.
  seed: ["\\u000a */ coding: x\n@vitest", "environment x"].join("-"),
};
const JUNIT = "/usr/share/java/junit-platform-console-standalone.jar";

const reference = (language, extension) =>
  readFileSync(`judge/languages/${language}/assets/reference.${extension}`, "utf8");

/** Exports a suite, and counts the cases that "the length, rounded down to even" gets wrong. */
async function suiteFor(format) {
  const { path, manifest } = await exported(format, OPTIONS);
  const failing = manifest.cases.filter(({ length, expected }) => expected !== length - (length % 2)).length;
  return { cwd: path, failing, put: (name, source) => writeFileSync(join(path, name), source) };
}

test("vitest passes a right solution and fails a wrong one", SLOW, async () => {
  const { cwd, failing, put } = await suiteFor("vitest");
  symlinkSync(resolve("node_modules"), join(cwd, "node_modules"), "junction");
  const vitest = async () => {
    const command = [process.execPath, resolve("node_modules/vitest/vitest.mjs"), "run", "--no-cache"];
    const { code, stdout } = await run([...command, "--reporter=json"], { cwd });
    const { numPassedTests, numFailedTests } = JSON.parse(stdout);
    return [code, numPassedTests, numFailedTests];
  };
  put("solution.ts", reference("typescript", "ts"));
  expect(await vitest()).toEqual([0, 100, 0]);
  // A .js file is found before a .ts one.
  put("solution.js", "module.exports = (s) => s.length - (s.length % 2);");
  expect(await vitest()).toEqual([1, 100 - failing, failing]);
});

async function pythonWithPytest(context) {
  needs(context, "python3");
  for (const python of ["python3", "/usr/bin/python3"]) {
    const found = await run([python, "-c", "import pytest"]).catch(() => undefined);
    if (found?.code === 0) return python;
  }
  return skipBecause(context, "needs pytest");
}

test("pytest passes a right solution and fails a wrong one", SLOW, async (context) => {
  const python = await pythonWithPytest(context);
  const { cwd, failing, put } = await suiteFor("pytest");
  const env = { ...process.env, PYTEST_DISABLE_PLUGIN_AUTOLOAD: "1" };
  const pytest = () => run([python, "-B", "-m", "pytest", "-q", "--tb=no", "--color=no"], { cwd, env });
  put("solution.py", reference("python", "py"));
  expect(await pytest()).toMatchObject({ code: 0, output: expect.stringMatching(/^100 passed/m) });
  put("solution.py", "def longestValidParentheses(s):\n    return len(s) - len(s) % 2\n");
  const summary = `${failing} failed, ${100 - failing} passed`;
  expect(await pytest()).toMatchObject({ code: 1, output: expect.stringContaining(summary) });
});

test("JUnit passes a right solution and fails a wrong one", SLOW, async (context) => {
  needs(context, "javac", "java", JUNIT);
  const { cwd, failing, put } = await suiteFor("junit");
  const classes = ["-cp", [JUNIT, "."].join(delimiter)];
  const runWith = async (solution) => {
    put("Solution.java", solution);
    expect(await run(["javac", ...classes, "Solution.java", "SuiteTest.java"], { cwd })).toMatchObject({ code: 0 });
    const launcher = ["org.junit.platform.console.ConsoleLauncher", "--scan-classpath", ".", "--details=summary"];
    const { code, output } = await run(["java", ...classes, ...launcher], { cwd });
    return [code, ...["successful", "failed"].map((word) => Number(output.match(`(\\d+) tests ${word}`)?.[1]))];
  };
  expect(await runWith(`import java.util.*;\n${reference("java", "java")}`)).toEqual([0, 100, 0]);
  const wrong = "class Solution { int longestValidParentheses(String s) { return s.length() - s.length() % 2; } }";
  expect(await runWith(wrong)).toEqual([1, 100 - failing, failing]);
});

test("a suite with more constants than a Java class holds is refused", () => {
  const cases = Array.from({ length: 200 }, () => ({ length: 10_000_000 }));
  expect(() => junit.text({ cases })).toThrow("more than one Java class can hold");
});
