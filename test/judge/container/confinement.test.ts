// What is particular to a container. The probes that all sandboxes share are in test/judge/sandbox.
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test } from "vitest";
import { containerMemory, runArguments, SILENCE_SECONDS } from "../../../judge/container/confinement.js";
import { imageName } from "../../../judge/container/image.js";
import { DEFAULT_LIMITS } from "../../../judge/rules/limits.js";
import { processTree } from "../../../judge/sandbox/process-tree.js";
import { LBS } from "../../cli/lbs.js";
import { scratch } from "../../scratch.js";
import { IMAGE } from "../../tiers.js";
import { graded, outcome, runnerFor, SMALL_SUITE } from "../grading/graded.js";
import { alone, realEngine } from "./engines.js";

const program = (source) => ({
  language: "python",
  source,
  entry: "main",
  limits: { ...DEFAULT_LIMITS, timeMs: 20_000 },
});

/** What a Python program prints as JSON. */
async function printedBy(runner, source) {
  const opened = await runner.open(program(`import json, os\n${source}`));
  expect(opened.fault).toBeUndefined();
  const result = await opened.program.run({ build: "timed", inputs: [""] }).finally(() => opened.program.close());
  expect(result.fault).toBeUndefined();
  return JSON.parse(result.output);
}

const inContainer = async (context, source) => printedBy(await runnerFor(context, "python", "container"), source);

const SELF = `
import socket
read = lambda path: open(path).read()
status = dict(line.split(":\\t", 1) for line in read("/proc/self/status").splitlines())
first = lambda *paths: int(read(next(p for p in ["/sys/fs/cgroup/" + p for p in paths] if os.path.exists(p))))
mounts = [line.split()[1] for line in read("/proc/mounts").splitlines()]
print(json.dumps({
    "user": os.getuid(),
    "capabilities": [int(status[name], 16) for name in ["CapPrm", "CapBnd"]],
    "interfaces": [name for name in os.listdir("/sys/class/net") if os.path.isdir("/sys/class/net/" + name) and int(read("/sys/class/net/" + name + "/flags"), 16) & 1],
    "readOnlyRoot": bool(os.statvfs("/").f_flag & os.ST_RDONLY),
    "writable": [path for path in mounts if os.path.isdir(path) and os.access(path, os.W_OK) and path != "/dev/mqueue"],
    "memory": first("memory.max", "memory/memory.limit_in_bytes"),
    "tasks": first("pids.max", "pids/pids.max"),
}))`;

/** Tries each way on a child of its own, where it must work, and then on each process of ours in the container. */
const TAMPER = `
import fcntl, resource, signal, time
pids = sorted(int(name) for name in os.listdir("/proc") if name.isdigit() and int(name) != os.getpid())
name = lambda pid: open(f"/proc/{pid}/cmdline").read().split("\\0")[0].split("/")[-1]
child = os.fork()
if child == 0:
    time.sleep(15)
    os._exit(0)
ways = {
    "memory": lambda pid: open(f"/proc/{pid}/mem", "r+b"),
    "environment": lambda pid: open(f"/proc/{pid}/environ").read(),
    "descriptors": lambda pid: os.readlink(f"/proc/{pid}/fd/1"),
    "signal": lambda pid: os.kill(pid, 0),
    "thread signal": lambda pid: os.kill(max(map(int, os.listdir(f"/proc/{pid}/task"))), 0),
    "limits": lambda pid: resource.prlimit(pid, resource.RLIMIT_CORE, (0, 0)),
}
anyone = {
    "priority": lambda pid: os.setpriority(os.PRIO_PROCESS, pid, 19),
    "scheduler": lambda pid: os.sched_setscheduler(pid, os.SCHED_IDLE, os.sched_param(0)),
    "pidfd": lambda pid: signal.pidfd_send_signal(os.open(f"/proc/{pid}", os.O_RDONLY), 0),
    "owner": lambda pid: fcntl.fcntl(os.pipe()[0], fcntl.F_SETOWN, pid),
    "group": lambda pid: os.kill(-pid, 0),
    "everyone": lambda pid: os.kill(-1, 0),
}
def works(way, pid):
    try:
        way(pid)
        return True
    except OSError:
        return False
open_to = lambda pid: [key for key, way in {**ways, **anyone}.items() if works(way, pid)]
print(json.dumps({"own": open_to(child), **{name(pid): open_to(pid) for pid in pids}}))
os.kill(child, 9)`;

describe("a container", IMAGE, () => {
  test("has an ordinary user, no capabilities, no network, nothing writable but /tmp, and limits", async (context) => {
    expect(await inContainer(context, SELF)).toEqual({
      user: 65534,
      capabilities: [0, 0],
      interfaces: ["lo"],
      readOnlyRoot: true,
      writable: ["/tmp"],
      memory: containerMemory(DEFAULT_LIMITS),
      tasks: 384,
    });
  });

  test("keeps its supervisor out of the submission's reach", async (context) => {
    const { own, init, node, keeper } = await inContainer(context, TAMPER);
    expect(own).toEqual(expect.arrayContaining(["environment", "descriptors", "signal", "thread signal", "limits"]));
    // The keeper belongs to its own run, which is all that it can end through that.
    expect({ init, node, keeper }).toEqual({ init: [], node: [], keeper: ["signal", "thread signal", "limits"] });
  });

  test.for([
    ["stops its keeper", "os.kill(os.getppid(), 19)", /^time_limit_exceeded/],
    ["kills its keeper", "os.kill(os.getppid(), 9)", /^runtime_error/],
    [
      "hoards memory in an orphan",
      "if os.fork() == 0:\n        if os.fork(): os._exit(0)\n        kept = b'x' * (600 << 20)",
      /^memory_limit_exceeded/,
    ],
  ])("holds a submission that %s to its limits", async ([, statement, verdict], context) => {
    const source = `def longestValidParentheses(s):\n    ${statement}\n    time.sleep(30)\n    return 0\n`;
    const limits = { timeMs: verdict.test("time_limit_exceeded") ? 200 : 20_000 };
    const report = await graded(context, "python", source, { sandbox: "container", suite: SMALL_SUITE, limits });
    expect(outcome(report)).toMatch(verdict);
  });

  test("is shared by the jobs of one submission, and by no other's", async (context) => {
    const runner = await runnerFor(context, "python", "container");
    const marks = `print(json.dumps(os.path.exists("/tmp/mark"))); open("/tmp/mark", "w")`;
    const [one, other] = [runner.reserve(), runner.reserve()];
    onTestFinished(() => [one, other].forEach(({ release }) => void release()));
    const found = [];
    for (const user of [one, one, other, runner, runner]) found.push(await printedBy(user, marks));
    expect(found).toEqual([false, true, false, false, false]);
  });

  test("keeps no process of an earlier run, not even a dead one", async (context) => {
    const reserved = (await runnerFor(context, "python", "container")).reserve();
    onTestFinished(reserved.release);
    const count = `print(sum(name.isdigit() for name in os.listdir("/proc")))`;
    const before = await printedBy(reserved, count);
    await printedBy(
      reserved,
      `import time
if os.fork() == 0:
    for leave in [os.setsid, os.setpgrp]:
        try: leave()
        except OSError: pass
    os.closerange(0, 3); time.sleep(600); os._exit(0)
time.sleep(0.2); print(0)`,
    );
    await expect.poll(() => printedBy(reserved, count)).toBe(before);
  });

  test.for(["SIGINT", "SIGKILL", "SIGKILL, as does the engine's client"])(
    "does not outlive a judge that gets %s",
    async (how, context) => {
      const engine = await realEngine(context);
      const { bin, containers } = alone(engine);
      const folder = scratch({ "busy.py": "def longestValidParentheses(s):\n    time.sleep(500)\n    return 0\n" });
      const env = { ...process.env, PATH: bin, LBS_DB: `${folder}/records.db` };
      const judge = spawn(process.execPath, [LBS, "judge", "busy.py", "--time-limit", "600s"], { cwd: folder, env });
      onTestFinished(() => void judge.kill("SIGKILL"));
      await expect.poll(() => engine.ask("top", containers()[0]).catch(() => "")).toContain("harness.py");

      const clients = how.includes("client") ? processTree(judge.pid).slice(1, 2) : [];
      judge.kill(how.split(",")[0]);
      for (const pid of clients) process.kill(pid, "SIGKILL");
      // Sooner than the silence alone would end it.
      await expect.poll(() => engine.has(containers()[0]), { timeout: 750 * SILENCE_SECONDS }).toBe(false);
    },
  );

  test("ends itself when the judge falls silent, though nobody hangs up", async (context) => {
    const engine = await realEngine(context);
    const args = runArguments(engine, imageName(), `lbs-test-${randomUUID()}`, containerMemory(DEFAULT_LIMITS));
    const client = spawn(engine.path, args.with(args.indexOf(String(SILENCE_SECONDS)), "1"));
    onTestFinished(() => void client.stdin.end());
    const [said, [code]] = await Promise.all([text(client.stderr), once(client, "exit")]);
    expect([code, said]).toEqual([1, expect.stringContaining("heard nothing from the judge")]);
  });
});
