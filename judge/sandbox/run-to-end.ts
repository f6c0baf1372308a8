import { type Limits, MAX_ARTIFACT_BYTES } from "../rules/limits.js";
import type { Command, Sandbox } from "./sandbox.js";
import { type Exit, Supervised } from "./supervised.js";

export interface Finished {
  readonly exit: Exit;
  readonly stdout: Buffer;
  readonly stderr: string;
}

/** Runs a command with no input. Its standard output is an artifact; the output limit is for its messages. */
export async function runToEnd(sandbox: Sandbox, command: Command, limits: Limits): Promise<Finished> {
  const collector = (chunks: Buffer[], limit: number): ((chunk: Buffer) => void) => {
    let bytes = 0;
    return (chunk) => {
      bytes += chunk.length;
      if (bytes > limit) running.kill("output");
      else chunks.push(chunk);
    };
  };
  const stdout: Buffer[] = [];
  const stderr: Buffer[] = [];
  const running = new Supervised(sandbox, command, limits.memoryBytes, {
    stdout: collector(stdout, MAX_ARTIFACT_BYTES),
    stderr: collector(stderr, limits.outputBytes),
  });
  running.allow(limits.timeMs);
  running.endInput();
  const exit = await running.exit;
  return { exit, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() };
}
