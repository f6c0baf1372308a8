import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { needs } from "../../needs.js";
import { SLOW } from "../../tiers.js";

/** Stands for a first process that never reaps: it adopts the orphans, and counts them when the judge says so. */
const ADOPTER = `
import ctypes, os, subprocess, sys
ctypes.CDLL(None).prctl(36, 1)  # PR_SET_CHILD_SUBREAPER
judge = subprocess.Popen(sys.argv[1:], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
verdicts = judge.stdout.readline().strip()
parents = []
for pid in filter(str.isdigit, os.listdir("/proc")):
    try: parents.append(open(f"/proc/{pid}/stat").read().rsplit(")", 1)[1].split()[1])
    except OSError: pass
print(verdicts, "orphans:", parents.count(str(os.getpid())) - 1)
judge.communicate()`;

const JUDGE = `
import { createLocalRunner, grade } from "./dist/judge/index.js";
import { DEFAULT_LIMITS } from "./dist/judge/rules/limits.js";
const verdicts = [];
for (const source of ["const solve = (s) => 0;", "function solve(s) { for (;;) if (s === null) return 0; }", 'console.log(require("fs").readFileSync(0).length)']) {
  const submission = { language: "javascript", source, file: "a.js", candidate: "a", seed: "1", limits: { ...DEFAULT_LIMITS, timeMs: 100 } };
  verdicts.push((await grade(submission, createLocalRunner({ sandbox: "none" }))).verdict);
}
console.log(...verdicts);
process.stdin.resume();`;

test("a runner that lives on, as in Lambda, leaves no orphan", SLOW, (context) => {
  needs(context, "python3", "/proc/self/status");
  const args = ["-c", ADOPTER, process.execPath, "--input-type=module", "-e", JUDGE];
  const { stdout } = spawnSync("python3", args, { encoding: "utf8" });
  expect(stdout).toBe("wrong_answer time_limit_exceeded wrong_answer orphans: 0\n");
});
