// What containment tests aim at. The tests make all of it themselves.
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { chmodSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { describe, onTestFinished } from "vitest";
import { DEFAULT_LIMITS } from "../../../judge/rules/limits.js";
import { scratch } from "../../scratch.js";
import { IMAGE } from "../../tiers.js";
import { runnerFor } from "../grading/graded.js";

/** Describes `tests` for each row: a sandbox, or one and a language. */
export function under(rows, tests) {
  for (const row of rows.map((row) => [row].flat()))
    describe(`under ${row.join(", ")}`, row[0] === "container" ? IMAGE : {}, () => tests(...row));
}

/** A folder that anyone may read and write, so that only the sandbox stands in the way. */
export function canaryFolder() {
  const secret = `secret_${randomUUID().replaceAll("-", "")}`;
  const folder = scratch({
    "secret.txt": secret,
    "secret.h": `"${secret}"`,
    "secret.mjs": `console.log("${secret}");`,
  });
  chmodSync(folder, 0o777);
  for (const name of readdirSync(folder)) chmodSync(join(folder, name), 0o666);
  return { folder, secret };
}

/** A process of the user's, with a secret in its environment. */
export function canaryProcess(secret) {
  const child = spawn("sleep", ["600"], { env: { PATH: process.env.PATH, SECRET: secret } });
  onTestFinished(() => void child.kill("SIGKILL"));
  return child;
}

/** A listener that tells each caller the secret, on a loopback port or at a socket's path. */
export async function canaryListener(secret, path = undefined) {
  const listener = { calls: 0, port: 0 };
  const server = createServer((socket) => {
    listener.calls++;
    socket.on("error", () => {}).end(secret);
  });
  await once(path ? server.listen(path) : server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  listener.port = server.address().port;
  return listener;
}

/** Runs `source` once as a program, and gives all that comes out of the sandbox. */
export async function probe(context, sandbox, language, source) {
  const runner = await runnerFor(context, language, sandbox);
  const opened = await runner.open({ language, source, entry: "main", limits: { ...DEFAULT_LIMITS, timeMs: 20_000 } });
  if (opened.status === "failed") {
    if (opened.setup.toolchain === "none") throw new Error(opened.fault.message);
    return JSON.stringify(opened.fault);
  }
  const { program } = opened;
  return JSON.stringify(await program.run({ build: "timed", inputs: ["()"] }).finally(() => program.close()));
}

export function isAlive(pid) {
  try {
    return !/^State:\s+Z/m.test(readFileSync(`/proc/${pid}/status`, "latin1"));
  } catch {
    return false;
  }
}

/** The live processes whose command line holds `mark`. */
export function processesMarked(mark) {
  return readdirSync("/proc").filter((pid) => {
    try {
      return /^\d+$/.test(pid) && readFileSync(`/proc/${pid}/cmdline`, "latin1").includes(mark);
    } catch {
      return false;
    }
  });
}
