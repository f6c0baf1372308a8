import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { BUILD_LIMITS } from "../../../judge/rules/limits.js";
import { LimitClock } from "../../../judge/sandbox/limit-clock.js";
import { processTree } from "../../../judge/sandbox/process-tree.js";
import { LBS } from "../../cli/lbs.js";
import { needs } from "../../needs.js";
import { scratch } from "../../scratch.js";
import { SLOW } from "../../tiers.js";
import { graded, outcome, runnerFor, SMALL_SUITE } from "../grading/graded.js";

function signal(pids, name) {
  for (const pid of pids) {
    try {
      process.kill(pid, name);
    } catch {
      // It has ended.
    }
  }
}

function nameOf(pid) {
  try {
    return readFileSync(`/proc/${pid}/comm`, "utf8").trim();
  } catch {
    return "";
  }
}

/** Freezes the judge and all that it started, as a closed laptop does, once one of them is called `name`. */
async function judgedWithPause(file, source, name, ms) {
  const folder = scratch({ [file]: source, "cases.jsonl": '{"input": "(()", "expected": 2}\n' });
  const env = { ...process.env, LBS_DB: join(folder, "records.db") };
  const judge = spawn(process.execPath, [LBS, "judge", file, "--suite", "cases.jsonl", "--json"], { cwd: folder, env });
  onTestFinished(() => judge.kill("SIGKILL"));
  const printed = text(judge.stdout);
  await vi.waitUntil(() => processTree(judge.pid).map(nameOf).includes(name), { timeout: 60_000, interval: 2 });
  const frozen = processTree(judge.pid);
  signal(frozen, "SIGSTOP");
  await sleep(ms);
  signal(frozen.reverse(), "SIGCONT");
  return JSON.parse(await printed);
}

test("a pause during a build is no compile error", SLOW, async (context) => {
  needs(context, "/proc/self/status");
  await runnerFor(context, "cpp");
  const source = "int longestValidParentheses(string s) { return 2; }";
  expect(outcome(await judgedWithPause("a.cpp", source, "cc1plus", BUILD_LIMITS.timeMs + 500))).toBe("accepted");
});

test("a pause during a call does not count toward its limit", SLOW, async (context) => {
  needs(context, "/proc/self/status");
  await runnerFor(context, "python", "bubblewrap");
  // A time-out gets a second try, which would hide it. So the answer says whether this process lived through the pause.
  const source = `import time
def longestValidParentheses(s):
    start = time.monotonic()
    with open("/proc/self/comm", "w") as name:
        name.write("in-the-call")
    for _ in range(100):
        time.sleep(0.01)
        if time.monotonic() - start > 3:
            time.sleep(0.2)
            return 2
    return -1`;
  expect(outcome(await judgedWithPause("a.py", source, "in-the-call", 3000))).toBe("accepted");
});

test("one that crowds itself out with its own threads still meets the limit", SLOW, async (context) => {
  const source = `#include <thread>
    void spin() { for (time_t end = time(0) + 30; time(0) < end; ); }
    int longestValidParentheses(string s) { for (int i = 0; i < 8; i++) std::thread(spin).detach(); spin(); return 0; }`;
  const report = await graded(context, "cpp", source, { suite: SMALL_SUITE, limits: { timeMs: 200 } });
  expect(report.verdict).toBe("time_limit_exceeded");
});

test("a starved run is the judge's failure", async (context) => {
  await runnerFor(context, "javascript");
  const starved = vi.spyOn(LimitClock.prototype, "isStarved", "get").mockReturnValue(true);
  onTestFinished(() => starved.mockRestore());
  const source = "function longestValidParentheses(s) { for (;;); }";
  expect(outcome(await graded(context, "javascript", source, { suite: SMALL_SUITE }))).toMatch(
    /^judge_error: .*too busy/,
  );
});
