// @module-tag slow
// A file gets the same verdict under bubblewrap and under embedded, which is what macOS and Windows get.
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { verdicts } from "../../../judge/schema/report.js";
import { firstOfEachKind } from "../../tiers.js";
import { filesIn, graded, gradedFile, outcome, SMALL_SUITE, sandboxesFor } from "../grading/graded.js";

/** Their own tests grade each file in both sandboxes, and demand one verdict of both. */
const COMPARED_ELSEWHERE = [...verdicts, "habits", "readings", "projects"];
/** Its files need each other, so none can be graded alone. */
const CLASS = "class";

const samples = filesIn(".")
  .map((path) => path.slice(2))
  .filter(
    (path) => sandboxesFor(path).includes("embedded") && ![...COMPARED_ELSEWHERE, CLASS].includes(path.split("/")[0]),
  );

const tierOf = firstOfEachKind();

// Each of these holds a right solution.
for (const path of samples.filter((each) => !each.startsWith("segment/"))) {
  test(`${path} is accepted in both sandboxes, by the same function`, tierOf(dirname(path)), async (context) => {
    const gradedIn = (sandbox) => gradedFile(context, path, { sandbox, suite: SMALL_SUITE, measure: false });
    const [native, embedded] = await Promise.all(["bubblewrap", "embedded"].map(gradedIn));
    expect([outcome(native), outcome(embedded)]).toEqual(["accepted", "accepted"]);
    expect(embedded.entry).toBe(native.entry);
  });
}

const PYTHON = `
def solve(s):
    run = [0] * (len(s) + 1)
    for i in range(1, len(s) + 1):
        mate = i - run[i - 1] - 2
        if s[i - 1] == ")" and mate >= 0 and s[mate] == "(":
            run[i] = run[i - 1] + 2 + run[mate]
    return max(run)

def longestValidParentheses(s):
`;

test.for([
  [
    "a pool of threads",
    "from concurrent.futures import ThreadPoolExecutor as Pool\nreturn Pool().submit(solve, s).result()",
  ],
  [
    "a thread that waits",
    "import queue, threading\nq, r = queue.Queue(), []\nt = threading.Thread(target=lambda: r.append(solve(q.get())))\nt.start(); q.put(s); t.join()\nreturn r[0]",
  ],
  ["a child process", "import subprocess\nsubprocess.run(['true'])\nreturn solve(s)"],
  ["a module of the standard library", "import grp\ngrp.getgrall()\nreturn solve(s)"],
  ["its own usage", "import resource\nresource.getrusage(0)\nreturn solve(s)"],
])("Python that needs %s gets no verdict under embedded, and is told the way out", async ([, body], context) => {
  const source = PYTHON + body.replace(/^/gm, "    ");
  const inSandbox = (sandbox) => graded(context, "python", source, { sandbox, suite: SMALL_SUITE, measure: false });
  expect(outcome(await inSandbox("bubblewrap"))).toBe("accepted");
  const report = await inSandbox("embedded");
  expect(outcome(report)).toMatch(/^judge_error.*embedded sandbox.*give bubblewrap.* as the sandbox/);
  expect(report.error.code).toBe("sandbox_lacks");
});

test("JavaScript that asks about the system gets no verdict under embedded", async (context) => {
  const source = "function longestValidParentheses(s) { return require('os').totalmem() * 0; }";
  const report = await graded(context, "javascript", source, { sandbox: "embedded", suite: SMALL_SUITE });
  expect(report).toMatchObject({ verdict: "judge_error", error: { code: "sandbox_lacks" } });
});
