import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { PROCESSOR_TICK_MS } from "../../../judge/rules/limits.js";
import { hasProc, processorMs } from "../../../judge/sandbox/process-tree.js";
import { skipBecause } from "../../needs.js";

test("processor time is what a process counts for itself, whatever it is named", async (context) => {
  if (!hasProc) skipBecause(context, "needs /proc");
  const script = `
    process.title = "a) 9 9 9 9 (b";
    const usedMs = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;
    while (usedMs() < 300);
    process.stdin.on("data", () => console.log(usedMs()));
    console.log(usedMs());`;
  const child = spawn(process.execPath, ["-e", script]);
  const reported = async () => Number((await once(child.stdout, "data"))[0]);
  const before = await reported();
  const seen = processorMs([child.pid]);
  child.stdin.end("again");
  expect(seen).toBeGreaterThanOrEqual(before - 2 * PROCESSOR_TICK_MS);
  expect(seen).toBeLessThanOrEqual(await reported());
  await once(child, "close");
  expect(processorMs([child.pid])).toBe(0);
});
