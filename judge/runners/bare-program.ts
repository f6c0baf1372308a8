// Runs a program that has no harness: a process and a sandbox for one input.
import { START_TIME_MS } from "../rules/limits.js";
import { WRAPPER_ERROR } from "../sandbox/sandbox.js";
import type { Runnable } from "./build.js";
import { createBothEnds } from "./excerpt.js";
import { Execution } from "./execution.js";
import { PRINTED_END_BYTES, type RunResult } from "./runner.js";

/**
 * Nothing says that it has started. Its input waits until it is seen running, for this long at most, and its runtime
 * then gets as long again.
 */
const START_MS = 500;

/** Times it from when it has its sandbox and its input until its last output. */
export async function runBare(runnable: Runnable, input: string, timeMs: number): Promise<RunResult> {
  const stdout = createBothEnds(PRINTED_END_BYTES + input.length);
  let hasInput = false;
  let ms = 0;
  const execution = new Execution(runnable, {
    frame: () => {},
    withinLimits: sendInput,
    stdout: (bytes) => {
      stdout.add(bytes);
      ms = process.clock.ms;
    },
  });
  const { process } = execution;
  function sendInput(): void {
    if (hasInput) return;
    hasInput = true;
    process.allow(START_MS + timeMs);
    process.clock.restart();
    process.write(`${input}\n`);
    process.endInput();
  }
  process.allow(START_TIME_MS);
  const unseen = setTimeout(sendInput, START_MS);

  const exit = await execution.ended.finally(() => clearTimeout(unseen));
  if (exit.code === null && exit.signal === undefined) throw execution.startError(exit);
  const ran = { ns: Math.round(ms * 1e6), printed: stdout.take() };
  const result = execution.programResult(exit, { ...runnable.limits, timeMs }, ran);
  if (exit.code !== 0 && WRAPPER_ERROR.test(result.output))
    throw new Error(`the program could not be started: ${result.output}`);
  return result;
}
