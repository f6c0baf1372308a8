import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";
import { createClient } from "../../client/index.js";
import { LBS } from "../cli/lbs.js";
import { scratch } from "../scratch.js";

/** Runs `lbs serve` until the running test ends. It warms no language, unless one of `args` is "warm". */
export async function serve(
  args: string[] = [],
  { LBS_DB = join(scratch(), "records.db"), LBS_TOKEN = "", ...more } = {},
) {
  const env = { ...process.env, LBS_DB, LBS_TOKEN, ...more };
  const flags = args.includes("warm") ? args.filter((arg) => arg !== "warm") : ["--no-warm", ...args];
  const child = spawn(process.execPath, [LBS, "serve", "--port", "0", ...flags], { env });
  const closed = once(child, "close");
  const stop = (signal: NodeJS.Signals = "SIGTERM") => {
    child.kill(signal);
    return closed;
  };
  onTestFinished(async () => void (await stop()));
  const log: string[] = [];
  createInterface(child.stderr).on("line", (line) => log.push(line));
  const printed: string[] = [];
  const lines = createInterface(child.stdout).on("line", (line) => printed.push(line));
  await Promise.race([once(lines, "line"), closed.then(() => Promise.reject(new Error(log.join("\n"))))]);

  const { origin, hash, href } = new URL(/http:\S+/.exec(printed[0] ?? "")?.[0] ?? "");
  const token = LBS_TOKEN || hash.replace("#token=", "");
  const client = createClient({ url: origin, token });
  const events = (name: string) => log.map((line) => JSON.parse(line)).filter(({ event }) => event === name);
  return { pid: child.pid as number, url: origin, href, token, client, LBS_DB, printed, log, events, stop };
}
