// How a process ended, in the candidate's terms.

import type { FaultCode } from "../failures/codes.js";
import { type FaultEvidence, faultOf } from "../failures/fault.js";
import { placeInOtherFile, placeText } from "../failures/other-file.js";
import type { Recipe } from "../languages/language.js";
import { projectPaths } from "../languages/project.js";
import { type Limits, MAX_PROCESSES, MAX_SCRATCH_FILES, SCRATCH_BYTES } from "../rules/limits.js";
import type { Breach, Exit } from "../sandbox/supervised.js";
import { formatBytes, formatCount, formatMs } from "../text/quantities.js";
import type { Frame } from "./frames.js";
import type { Fault } from "./runner.js";

const FRAME_CODES: Readonly<Record<string, FaultCode>> = {
  E: "exception",
  C: "does_not_compile",
  M: "allocation_failed",
  F: "module_not_sent",
  U: "cannot_call",
};

/** A payload of a line number, where 0 is unknown, and a message. */
export function located(payload: string): FaultEvidence {
  const [, line, detail = payload] = /^(\d+) (.*)$/s.exec(payload) ?? [];
  return { detail, line: Number(line) || undefined };
}

export function faultOfFrame({ tag, payload }: Frame): Fault | undefined {
  const code = FRAME_CODES[tag];
  return code && faultOf(code, located(payload));
}

export function faultOfBreach(breach: Breach, limits: Limits, scratchBytes = SCRATCH_BYTES): Fault {
  const scratch = `${formatBytes(scratchBytes)} or ${formatCount(MAX_SCRATCH_FILES)} files`;
  const faults: Record<Breach, Fault> = {
    time: faultOf("time_limit", { subject: formatMs(limits.timeMs) }),
    memory: faultOf("memory_limit", { subject: formatBytes(limits.memoryBytes) }),
    output: faultOf("output_limit", { subject: formatBytes(limits.outputBytes) }),
    disk: faultOf("disk_limit", { subject: scratch }),
    processes: faultOf("too_many_processes", { subject: String(MAX_PROCESSES) }),
  };
  return faults[breach];
}

export function faultOfExit({ code, signal }: Exit): Fault {
  return signal === undefined
    ? faultOf("exited", { subject: String(code) })
    : faultOf("killed_by_signal", { subject: signal });
}

/** The crash that standard error tells of. If it was in another file, its text ends with the place. */
export function crashIn(stderr: string, { explain, files }: Recipe): Fault | undefined {
  const fault = explain?.(stderr);
  const place = fault && placeInOtherFile(stderr, projectPaths(files));
  return place ? faultOf(fault.code, { ...fault, detail: `${fault.detail} ${placeText(place)}` }) : fault;
}

export function faultOfCompiler(stderr: string): Fault {
  const line = Number(/(?<!project\/\S{0,200})\bsolution\.\w+:(\d+)/i.exec(stderr)?.[1]) || undefined;
  return faultOf("does_not_compile", { detail: stderr.trim(), line });
}
