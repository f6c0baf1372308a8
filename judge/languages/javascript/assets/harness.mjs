// Runs a JavaScript function under Node or Deno.
import process from "node:process";
import { inspect } from "node:util";
import { leavesOf } from "./leaves.mjs";
import { load } from "./loading.mjs";
import { createMeter } from "./meter.mjs";
import { exit, fail, job, oneLine, print, readLine, reply, skipped } from "./protocol.mjs";
import { supplyInput, supplyOutput } from "./streams.mjs";

// Taken before the submission can replace them.
const now = performance.now.bind(performance);
const { isSafeInteger } = Number;
const { round } = Math;

async function serve({ entry, argumentsOf, awaited }) {
  meter?.loaded();
  reply("R");
  for (let s = readLine(); s !== undefined; s = readLine()) {
    const values = argumentsOf(s);
    meter?.begin(s.length);
    const start = now();
    const value = awaited ? await entry(...values) : entry(...values);
    const ns = round((now() - start) * 1e6);
    if (meter) reply("B", meter.end());
    const leaves = isSafeInteger(value) ? undefined : leavesOf(value);
    if (leaves) reply("D", JSON.stringify(leaves));
    if (isSafeInteger(value)) reply("A", `${ns} ${value}`);
    else reply("V", `${ns} ${oneLine(typeof value === "string" ? JSON.stringify(value) : inspect(value))}`);
  }
  exit(0);
}

supplyInput("");
supplyOutput(console, print, print);
// Making the text would count as the call's space.
if (job.measuresSpace) for (const name of ["log", "info", "debug", "error", "warn"]) console[name] = () => {};
process.on("uncaughtException", skipped);
process.on("unhandledRejection", skipped);
reply("S");
// An empty file first, so that what the runtime makes on first use is not taken for the submission's.
if (job.measuresSpace) await load({ script: "(async () => {})" }, skipped);
const meter = job.measuresSpace ? createMeter() : undefined;
load(job, skipped).then(serve).catch(fail);
