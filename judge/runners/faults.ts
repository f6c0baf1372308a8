// How a process ended, in the candidate's terms.
import { KEPT_MESSAGE_LENGTH, type Limits, MAX_PROCESSES, MAX_SCRATCH_FILES, SCRATCH_BYTES } from "../rules/limits.js";
import type { Breach, Exit } from "../sandbox/supervised.js";
import { clipped } from "../text/printable.js";
import { formatBytes, formatCount, formatMs } from "../text/quantities.js";
import type { Frame } from "./frames.js";
import type { Fault } from "./runner.js";

const FRAME_KINDS: Readonly<Record<string, Fault["kind"]>> = {
  E: "crash",
  C: "compile",
  M: "memory",
  U: "not_gradable",
};
const SIGNALS: Readonly<Record<string, string>> = {
  SIGSEGV: "a bad memory access or a stack overflow",
  SIGFPE: "an arithmetic error, such as a division by zero",
  SIGABRT: "an abort",
};
/** The harnesses' words for a module that is used, and that the judge does not have. */
const MISSING_MODULE = /not sent with this file$/;

/** A payload of a line number, where 0 is unknown, and a message. */
export function located(payload: string): { message: string; line?: number } {
  const [, line, message = payload] = /^(\d+) (.*)$/s.exec(payload) ?? [];
  return Number(line) > 0 ? { message, line: Number(line) } : { message };
}

export function faultOfFrame({ tag, payload }: Frame): Fault | undefined {
  const kind = FRAME_KINDS[tag];
  return kind && { kind: MISSING_MODULE.test(payload) ? "not_gradable" : kind, ...located(payload) };
}

export function faultOfBreach(breach: Breach, limits: Limits, scratchBytes = SCRATCH_BYTES): Fault {
  const scratch = `${formatBytes(scratchBytes)} or ${formatCount(MAX_SCRATCH_FILES)} files`;
  const faults: Record<Breach, Fault> = {
    time: { kind: "time", message: `it was still running after ${formatMs(limits.timeMs)}` },
    memory: { kind: "memory", message: `it held more than ${formatBytes(limits.memoryBytes)}` },
    output: { kind: "output", message: `it printed more than ${formatBytes(limits.outputBytes)}` },
    disk: { kind: "output", message: `it filled its scratch folder (${scratch})` },
    processes: { kind: "crash", message: `it started more than ${MAX_PROCESSES} processes` },
  };
  return faults[breach];
}

export function faultOfExit({ code, signal }: Exit): Fault {
  if (signal === undefined) return { kind: "crash", message: `it exited with code ${code} before it answered` };
  return { kind: "crash", message: `it was ended by ${signal}${SIGNALS[signal] ? `: ${SIGNALS[signal]}` : ""}` };
}

export function faultOfCompiler(stderr: string): Fault {
  const line = Number(/\bsolution\.\w+:(\d+)/i.exec(stderr)?.[1]) || undefined;
  return { kind: "compile", message: clipped(stderr.trim() || "the compiler failed", KEPT_MESSAGE_LENGTH), line };
}
