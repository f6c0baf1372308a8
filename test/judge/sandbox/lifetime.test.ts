import { spawn } from "node:child_process";
import { randomInt } from "node:crypto";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sampleSource } from "../../../judge/languages/starter.js";
import { processorMs, processTree } from "../../../judge/sandbox/process-tree.js";
import { LBS } from "../../cli/lbs.js";
import { needs } from "../../needs.js";
import { scratch } from "../../scratch.js";
import { SLOW } from "../../tiers.js";
import { runnerFor } from "../grading/graded.js";
import { isAlive, probe, processesMarked } from "./canaries.js";

test("a daemon does not outlive its grading", SLOW, async (context) => {
  needs(context, "python3");
  const mark = `40.${randomInt(1e12)}`;
  const daemon = `import subprocess as s\ns.Popen(["sleep", "${mark}"], start_new_session=True, stdout=s.DEVNULL, stderr=s.DEVNULL)\nprint(2)`;
  await probe(context, "bubblewrap", "python", daemon);
  await expect.poll(() => processesMarked(mark)).toEqual([]);

  await probe(context, "none", "python", daemon);
  const survivors = processesMarked(mark);
  for (const pid of survivors) process.kill(Number(pid), "SIGKILL");
  expect(survivors).toHaveLength(1);
});

test.for([
  ["bubblewrap", "SIGINT"],
  ["bubblewrap", "SIGKILL"],
  ["embedded", "SIGINT"],
  ["embedded", "SIGKILL"],
])("under %s, a busy submission dies with a judge that gets %s", SLOW, async ([sandbox, signal], context) => {
  needs(context, "/proc/self/status");
  await runnerFor(context, "javascript", sandbox);
  const spin = "for (const end = Date.now() + 60000; Date.now() < end; );";
  const folder = scratch({ "busy.js": sampleSource("javascript", "reference").replace(/\(s\) *\{/, `$& ${spin}`) });
  const temporary = scratch();
  const env = { ...process.env, LBS_DB: join(folder, "records.db"), TMPDIR: temporary };
  const judge = spawn(process.execPath, [LBS, "judge", "busy.js", "--sandbox", sandbox, "--time-limit", "60s"], {
    cwd: folder,
    env,
  });
  const engines = () => processTree(judge.pid).filter((pid) => processesMarked("harness.mjs").includes(String(pid)));
  // An idle process would end by itself when its input does. Starting takes far less processor time than this.
  await expect.poll(() => processorMs(engines())).toBeGreaterThan(1000);

  const started = processTree(judge.pid);
  judge.kill(signal);
  await once(judge, "exit");
  await expect.poll(() => started.filter(isAlive)).toEqual([]);
  if (signal === "SIGINT") expect([judge.exitCode, readdirSync(temporary)]).toEqual([130, []]);
});
