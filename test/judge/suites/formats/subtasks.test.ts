// Problems with subtasks, scored here as the judges score them: a group's points for passing all of its cases.

import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { PART_POINTS } from "../../../../judge/rules/score-parts.js";
import { generateSuite, loadSuite } from "../../../../judge/suites/index.js";
import { needs } from "../../../needs.js";
import { scratch } from "../../../scratch.js";
import { SLOW } from "../../../tiers.js";
import { exported, filesIn, run } from "../exported.js";

/** Over twice a contest's least limit, and a tenth of what the quadratic sample needs. */
const SLOW_MS = 2500;

async function problem(format, options = {}) {
  const { path } = await exported(format, { subtasks: true, ...options });
  const root = format === "kattis" ? join(path, "balancedsegment") : path;
  const files = filesIn(root);
  const paths = Object.keys(files);
  const kattisGroup = (settings) => {
    const { accept_score: points, input_validator_flags: flag } = parse(files[settings]);
    const inputs = paths.filter((one) => dirname(one) === dirname(settings) && one.endsWith(".in"));
    return { points, flag, cases: inputs.map((one) => ({ in: one, out: one.replace(/in$/, "ans") })) };
  };
  const groups =
    format === "kattis"
      ? paths.filter((one) => /^data\/secret\/.*\/testdata.yaml$/.test(one)).map(kattisGroup)
      : parse(files["init.yml"]).test_cases.map(({ points, batched }) => ({ points, cases: batched }));
  return { root, files, paths, groups };
}

async function python(context) {
  needs(context, "python3");
  // python3 may be a slow shim, and there are hundreds of runs.
  return [(await run(["python3", "-c", "import sys; print(sys.executable)"])).stdout.trim(), "-I", "-S"];
}

test.each([
  ["kattis", "problem_statement/problem.en.tex", /^\d & (\d+) & /gm],
  ["dmoj", "statement.md", /^\| \d \| (\d+) \| /gm],
])("%s has a group for each part of the score, which its statement lists", async (format, statement, row) => {
  const { root, files, groups } = await problem(format);
  const points = Object.values(PART_POINTS);
  expect(groups.map((group) => group.points)).toEqual(points);
  expect([...files[statement].matchAll(row)].map(([, number]) => Number(number))).toEqual(points);
  expect(groups.slice(1).filter(({ cases }) => cases.length < 6)).toEqual([]);
  expect((await loadSuite(root)).cases).toHaveLength(150);
});

test("the settings that it records make the same suite again", async () => {
  const { settings, cases } = await generateSuite({ seed: "again", subtasks: true });
  expect((await generateSuite(settings)).cases.map(({ sha256 }) => sha256)).toEqual(cases.map(({ sha256 }) => sha256));
});

test.each([
  ["json", {}, "has no subtasks; use kattis or dmoj"],
  ["dmoj", { count: 7 }, "at least 8 cases"],
  ["dmoj", { maxLength: 500 }, 'the subtask "linear time" would have no case'],
])("refuses %s with %j", SLOW, async (format, options, cause) => {
  await expect(exported(format, { subtasks: true, ...options })).rejects.toThrow(cause);
});

test("the validator takes a group's own inputs, and no short one of another group", SLOW, async (context) => {
  const { root, files, groups } = await problem("kattis", { count: 24 });
  const validator = [...(await python(context)), join(root, "input_validators/validate.py")];
  for (const [i, { flag }] of groups.entries()) {
    const takes = async (one) => (await run([...validator, flag], { input: files[one.in] })).code === 42;
    for (const [j, { cases }] of groups.entries()) {
      // The last two have only a bound on the length.
      const isAllowed = i === j || (i >= 6 && j < i);
      for (const one of i === j ? cases : cases.slice(0, 1))
        expect(await takes(one), `${flag} ${one.in}`).toBe(isAllowed);
    }
  }
});

test.for([
  ["kattis", "length", 6],
  ["kattis", "segment", 4],
  ["dmoj", "length", 6],
])(
  "each sample of %s for the %s gets the score that it is filed under",
  SLOW,
  async ([format, task, count], context) => {
    const { root, files, paths, groups } = await problem(format, { task, count: 32 });
    const interpreter = await python(context);
    const samples = paths.filter((path) => path.startsWith("submissions/"));
    expect(samples).toHaveLength(count);
    const feedback = scratch();
    async function isRight(one, output) {
      if (task === "length") return output === files[one.out];
      const validator = [...interpreter, "output_validators/any_longest/validate.py", one.in, one.out, feedback];
      return (await run(validator, { cwd: root, input: output })).code === 42;
    }
    for (const sample of samples) {
      let command = [...interpreter, join(root, sample)];
      if (sample.endsWith(".cpp")) {
        needs(context, "g++");
        command = [join(scratch(), "program")];
        await run(["g++", "-o", command[0], join(root, sample)]);
      }
      let score = 0;
      subtasks: for (const [i, { points, cases }] of groups.entries()) {
        // Only the last group may be failed by time, so a busy machine changes no score.
        const timeout = i === groups.length - 1 && sample.includes("every_suffix") ? SLOW_MS : undefined;
        for (const one of cases) {
          const { code, stdout } = await run(command, { input: files[one.in], timeout });
          if (code !== 0 || !(await isRight(one, stdout))) continue subtasks;
        }
        score += points;
      }
      expect(score, sample).toBe(sample.includes("/accepted/") ? 100 : Number.parseInt(basename(sample), 10));
    }
  },
);
