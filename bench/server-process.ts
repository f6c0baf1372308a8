import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export interface ServerProcess {
  readonly url: string;
  /** The ids in its log's "graded" lines. */
  readonly graded: string[];
  /** Waits until it has printed such a line. */
  printed(line: RegExp): Promise<void>;
  stop(signal?: NodeJS.Signals): Promise<unknown>;
}

const children: ChildProcess[] = [];

export function stopProcesses(): void {
  for (const child of children) child.kill();
}

/** Starts a script, given from this folder, that prints its address. */
export async function startProcess(script: string, args: string[], variables: object): Promise<ServerProcess> {
  const env = { ...process.env, ...variables };
  const child = spawn(process.execPath, [fileURLToPath(new URL(script, import.meta.url)), ...args], { env });
  children.push(child);
  const closed = once(child, "close");
  const graded: string[] = [];
  createInterface(child.stderr).on("line", (line) => {
    if (!line.startsWith("{")) console.error(line);
    else if (JSON.parse(line).event === "graded") graded.push(JSON.parse(line).id);
  });
  const lines: string[] = [];
  const output = createInterface(child.stdout).on("line", (line) => lines.push(line));
  async function printed(pattern: RegExp): Promise<void> {
    while (!lines.some((line) => pattern.test(line))) await once(output, "line");
  }
  const [line] = await Promise.race([once(output, "line"), closed]);
  const url = /http:\S+/.exec(line)?.[0];
  if (url === undefined) throw new Error(`${script} did not start`);
  return { url, graded, printed, stop: (signal) => Promise.all([child.kill(signal), closed]) };
}
