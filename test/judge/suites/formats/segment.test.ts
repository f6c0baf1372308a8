// Suites for the segment task, under the tools that they are for.
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { expect, test } from "vitest";
import { lbsl } from "../../../../core/index.js";
import { loadSuite } from "../../../../judge/suites/load.js";
import { needs } from "../../../needs.js";
import { scratch } from "../../../scratch.js";
import { SLOW } from "../../../tiers.js";
import { exported, filesIn, run } from "../exported.js";

const OPTIONS = { task: "segment", count: 40, maxLength: 60 };
const JUNIT = "/usr/share/java/junit-platform-console-standalone.jar";
const FORMATS = ["json", "jsonl", "kattis", "vitest", "pytest", "junit"];

test("naming the length task changes no byte, and a format that knows one answer is refused by name", async () => {
  const [plain, named] = await Promise.all(
    [{}, { task: "length" }].map((task) => exported("json", { count: 5, ...task })),
  );
  expect(filesIn(named.path)).toEqual(filesIn(plain.path));
  for (const format of ["files", "dmoj", "leetcode"])
    await expect(exported(format, OPTIONS)).rejects.toThrow(`the format ${format} `);
  await expect(exported("json", { task: "width" })).rejects.toThrow('no task "width"');
});

test("a JSON case lists the start of every longest segment", async () => {
  const { cases, settings } = JSON.parse(filesIn((await exported("json", OPTIONS)).path)["suite.json"]);
  expect(settings.task).toBe("segment");
  expect(cases.some(({ starts }) => starts.length > 1)).toBe(true);
  for (const { input, expected, starts } of cases.filter((one) => one.expected > 0)) {
    expect(starts).toEqual([...input].map((_, i) => i).filter((i) => lbsl(input.slice(i, i + expected)) === expected));
  }
});

test.for(FORMATS)("%s is read back for grading", async (format) => {
  const { path, manifest } = await exported(format, OPTIONS);
  expect((await loadSuite(path)).cases.map(({ expected }) => expected)).toEqual(
    manifest.cases.map(({ expected }) => expected),
  );
});

/** Each takes the first or the last longest segment, or makes up one of the right length. */
const RUNNERS = {
  vitest: {
    file: "solution.js",
    solution: (pick) => `export default (s) => {
      const run = [0];
      [...s].forEach((c, i) => run.push(c === ")" && s[i - run[i] - 1] === "(" ? run[i] + 2 + run[i - run[i] - 1] : 0));
      const n = Math.max(...run), cut = (end) => s.slice(end - n, end);
      return [cut(run.indexOf(n)), cut(run.lastIndexOf(n)), "()".repeat(n / 2)][${pick}];
    };`,
    commands: [[process.execPath, resolve("node_modules/vitest/vitest.mjs"), "run", "--no-cache"]],
  },
  pytest: {
    tools: ["/usr/bin/pytest-3"],
    file: "solution.py",
    solution: (pick) => `def longest_balanced_segment(s):
    run = [0]
    for i, c in enumerate(s):
        run.append(run[i] + 2 + run[i - run[i] - 1] if c == ")" and i > run[i] and s[i - run[i] - 1] == "(" else 0)
    n = max(run)
    found = [s[end - n : end] for end in range(len(run)) if run[end] == n]
    return [found[0], found[-1], "()" * (n // 2)][${pick}]`,
    commands: [["/usr/bin/python3", "-B", "-m", "pytest", "-q", "--tb=line"]],
  },
  junit: {
    tools: ["javac", JUNIT],
    file: "Solution.java",
    solution: (pick) => `class Solution { String longestBalancedSegment(String s) {
      int run[] = new int[s.length() + 1], end = 0;
      for (int i = 0; i < s.length(); i++) {
        if (s.charAt(i) == ')' && i > run[i] && s.charAt(i - run[i] - 1) == '(') run[i + 1] = run[i] + 2 + run[i - run[i] - 1];
        if (run[i + 1] + ${pick} > run[end]) end = i + 1;
      }
      return ${pick} == 2 ? "()".repeat(run[end] / 2) : s.substring(end - run[end], end);
    } }`,
    commands: [
      ["javac", "-cp", JUNIT, "Solution.java", "SuiteTest.java"],
      ["java", "-cp", [JUNIT, "."].join(delimiter), "org.junit.platform.console.ConsoleLauncher", "-c", "SuiteTest"],
    ],
  },
};

test.for(Object.keys(RUNNERS))("%s takes any longest segment, and no made-up one", SLOW, async (format, context) => {
  const { tools = [], file, solution, commands } = RUNNERS[format];
  needs(context, ...tools);
  const { path: cwd } = await exported(format, OPTIONS);
  symlinkSync(resolve("node_modules"), join(cwd, "node_modules"), "junction");
  for (const pick of [0, 1, 2]) {
    writeFileSync(join(cwd, file), solution(pick));
    const results = [];
    for (const command of commands) results.push(await run(command, { cwd }));
    expect(results.at(-1).code, results.at(-1).output).toBe(pick === 2 ? 1 : 0);
    if (pick === 2) expect(results.at(-1).output).toMatch(/stands? in/);
  }
});

test("Kattis's output validator gives each submission its folder's verdict", SLOW, async (context) => {
  needs(context, "/usr/bin/python3");
  const root = join((await exported("kattis", { ...OPTIONS, count: 25 })).path, "balancedsegment");
  const paths = Object.keys(filesIn(root));
  const python = (args, input) => run(["/usr/bin/python3", "-IS", ...args], { cwd: root, input });
  const submissions = paths.filter((path) => path.startsWith("submissions/"));
  expect(submissions).toHaveLength(3);
  for (const submission of submissions) {
    const codes = new Set();
    for (const input of paths.filter((path) => path.endsWith(".in"))) {
      const { stdout } = await python([submission], readFileSync(join(root, input), "utf8"));
      const validator = ["output_validators/any_longest/validate.py", input, input.replace(/in$/, "ans"), scratch()];
      codes.add((await python(validator, stdout)).code);
    }
    expect(codes, submission).toEqual(new Set(submission.includes("accepted") ? [42] : [42, 43]));
  }
});
