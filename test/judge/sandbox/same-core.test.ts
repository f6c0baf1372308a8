import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { DEFAULT_LIMITS } from "../../../judge/rules/limits.js";
import { createLocalRunner } from "../../../judge/runners/local.js";
import { allowedCores } from "../../../judge/sandbox/process-tree.js";
import { moveToSameCore } from "../../../judge/sandbox/same-core.js";
import { none } from "../../../judge/sandbox/unconfined.js";
import { needs, skipBecause } from "../../needs.js";

function twoCores(context) {
  needs(context, "taskset");
  const cores = allowedCores(process.pid).split(/[-,]/);
  if (cores.length < 2) skipBecause(context, "needs two cores");
  return cores;
}

async function startedOn(core) {
  const child = spawn("taskset", ["--cpu-list", core, "sh", "-c", "echo; read _"]);
  onTestFinished(() => void child.kill());
  await once(child.stdout, "data");
  return child.pid;
}

test("a thread is bound to the core of another, and left alone if that has ended", async (context) => {
  const [first, second] = twoCores(context);
  const [follower, leader] = [await startedOn(first), await startedOn(second)];
  await moveToSameCore(none, follower, 2 ** 23);
  expect(allowedCores(follower)).toBe(first);
  await moveToSameCore(none, follower, leader);
  expect([allowedCores(follower), allowedCores(leader)]).toEqual([second, second]);
});

test("the reference follows the submission from core to core", async (context) => {
  const cores = twoCores(context);
  needs(context, "python3");
  const source = [
    "import os",
    "def longestValidParentheses(s):",
    `    os.sched_setaffinity(0, [[${cores}][len(s)]])`,
    "    return sum(range(2_000_000))",
  ].join("\n");
  const job = { language: "python", source, limits: DEFAULT_LIMITS };
  const { program } = await createLocalRunner({ sandbox: "none" }).open(job);
  onTestFinished(() => program.close());
  const threadOf = async (build, input) => (await program.run({ build, inputs: [input] })).answers[0].usage.thread;
  // The kernel counts a thread's time only now and then, so both work for long.
  const long = "()".repeat(500_000);
  const reference = await threadOf("reference", long);
  const found = [];
  for (const input of ["", "(", ""]) {
    await threadOf("timed", input);
    await threadOf("reference", long);
    found.push(allowedCores(reference));
  }
  expect(found).toEqual([cores[0], cores[1], cores[0]]);
});
