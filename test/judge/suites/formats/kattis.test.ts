// The package's own programs, run as a Kattis judge runs them.

import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { needs } from "../../../needs.js";
import { scratch } from "../../../scratch.js";
import { SLOW } from "../../../tiers.js";
import { exported, filesIn, run } from "../exported.js";

/** Over twice Kattis's least limit, and under a hundredth of what the slow submissions need. */
const SLOW_MS = 2500;

async function kattisPackage(options = {}) {
  const root = join((await exported("kattis", options)).path, "balancedsegment");
  const files = filesIn(root);
  const under = (folder) => Object.keys(files).filter((path) => path.startsWith(`${folder}/`));
  const cases = under("data")
    .filter((path) => path.endsWith(".in"))
    .map((path) => ({ input: files[path], answer: files[path.replace(/in$/, "ans")] }));
  return { root, files, under, cases };
}

/** The command that runs a program, which is built first if it is C++. */
async function commandFor(context, path) {
  needs(context, path.endsWith(".py") ? "python3" : "g++");
  if (path.endsWith(".py")) {
    // python3 may be a slow shim, and there are hundreds of runs.
    const { stdout } = await run(["python3", "-c", "import sys; print(sys.executable)"]);
    return [stdout.trim(), "-I", "-S", path];
  }
  const program = join(scratch(), "program");
  expect(await run(["g++", "-Wall", "-o", program, path])).toMatchObject({ code: 0, output: "" });
  return [program];
}

async function verdictsOf(command, cases) {
  const verdicts = new Set();
  for (const { input, answer } of cases) {
    const { code, stdout } = await run(command, { input });
    verdicts.add(code !== 0 ? "run_time_error" : stdout === answer ? "accepted" : "wrong_answer");
  }
  return verdicts;
}

test("the package is laid out as the legacy format asks", async () => {
  const { files, under } = await kattisPackage({ maxLength: 12_345 });
  for (const [path, text] of Object.entries(files)) {
    for (const name of path.split("/")) expect(name).toMatch(/^[a-zA-Z0-9][\w.-]*[a-zA-Z0-9]$/);
    expect(text.endsWith("\n") && !/[^\n -~]/.test(text), `${path} is ASCII lines`).toBe(true);
  }
  expect(Object.keys(parse(files["problem.yaml"]))).toEqual(["name", "source", "validation"]);
  expect(files["problem_statement/problem.en.tex"]).toMatch(/^\\problemname\{.*at most \$12\\,345\$/s);
  expect([under("data/sample").length, under("data/secret").length]).toEqual([2 * 4, 2 * 96]);
});

test("the validator takes every input, and nothing malformed", SLOW, async (context) => {
  const { root, cases } = await kattisPackage({ maxLength: 5000 });
  const validator = await commandFor(context, join(root, "input_validators/validate.py"));
  for (const { input } of cases) expect((await run(validator, { input })).code).toBe(42);
  for (const input of ["", "()", "()\r\n", "()\n\n", " ()\n", "(a)\n", "\ufeff()\n", `${"(".repeat(5001)}\n`]) {
    expect((await run(validator, { input })).code, JSON.stringify(input.slice(0, 9))).toBe(43);
  }
});

test.for([
  ["accepted", 2, ["accepted"]],
  ["wrong_answer", 3, ["accepted", "wrong_answer"]],
])("each submission in %s earns that verdict, and never crashes", SLOW, async ([folder, count, verdicts], context) => {
  const { root, under, cases } = await kattisPackage();
  expect(under(`submissions/${folder}`)).toHaveLength(count);
  for (const path of under(`submissions/${folder}`)) {
    expect(await verdictsOf(await commandFor(context, join(root, path)), cases), path).toEqual(new Set(verdicts));
  }
});

test.for([
  ["every_segment.py", {}],
  ["every_start.py", { count: 20, maxLength: 500_000 }],
])("%s is right on short cases, and does not finish a long one", SLOW, async ([name, options], context) => {
  const { root, cases } = await kattisPackage(options);
  const command = await commandFor(context, join(root, "submissions/time_limit_exceeded", name));
  const short = cases.filter(({ input }) => input.length < 30);
  expect(await verdictsOf(command, short)).toEqual(new Set(["accepted"]));
  const { input } = cases.findLast((one) => !one.input.includes(")"));
  expect(await run(command, { input, timeout: SLOW_MS })).toMatchObject({ signal: "SIGTERM", output: "" });
});

test("a submission is left out where no case would give it its verdict", async () => {
  const { under } = await kattisPackage({ count: 5, maxLength: 100, shapes: ["flat"] });
  expect(under("submissions")).toEqual([
    "submissions/accepted/stack_of_sizes.py",
    "submissions/accepted/two_sweeps.cpp",
  ]);
});
