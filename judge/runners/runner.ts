// All that grading knows of running code. Every argument and result is plain JSON, so a runner may be remote.

import { faultOf } from "../failures/fault.js";
import type { LanguageId } from "../languages/catalogue.js";
import type { TargetRef } from "../readings/target-ref.js";
import { KB, type Limits } from "../rules/limits.js";
import type { SourceFile } from "../source/other-files.js";

import type { Availability, NotOpened, ProgramInfo, RunResult } from "./result-schemas.js";

export type { Fault } from "../failures/fault.js";
export type { Answer, Availability, ProgramInfo, RunResult, Setup } from "./result-schemas.js";

/** How much of each end of a program's output an answer keeps, beyond the input's length: an answer may be that long. */
export const PRINTED_END_BYTES = KB;
/** What a runner is told of a submission: never an expected answer. */
export interface Job {
  readonly language: LanguageId;
  readonly source: string;
  readonly files?: readonly SourceFile[];
  readonly limits: Limits;
  /** What to run in the source, as a reading chose it. Without this, the file's first reading is opened. */
  readonly target?: TargetRef;
  /** For that first reading: the function to call, or "main". */
  readonly entry?: string;
  /** The names of the repairs that made the source what it is. */
  readonly repairs?: readonly string[];
  /** With false, there is no `checked` build. */
  readonly sanitizes?: boolean;
  /** For each compiler that is run, instead of the usual limit. */
  readonly buildMs?: number;
}

/** `timed` is the submission; `checked` is it under a sanitizer; `reference` is our own solution. */
export type Build = "timed" | "checked" | "reference";

export interface RunRequest {
  readonly build: Build;
  /** A program's may hold several lines. It reads each as it is given, and then a newline. */
  readonly inputs: readonly string[];
  /** Start a new process. Otherwise the build's last process goes on, if it is still alive. */
  readonly fresh?: boolean;
  /** For each call, instead of the job's limit. */
  readonly timeMs?: number;
  /** Run a function under its meter, in a process apart. Its answers then have `bytes`, and their times say little. */
  readonly measuresSpace?: boolean;
}

export interface Program {
  readonly info: ProgramInfo;
  /** One request at a time, unless `measuresAside`. Rejects only when the judge itself fails. */
  run(request: RunRequest): Promise<RunResult>;
  /** Whether requests for the meter and for the reference, which have processes of their own, may be under way beside another. */
  readonly measuresAside?: boolean;
  close(): Promise<void>;
}

export type Opened = { readonly status: "ready"; readonly program: Program } | NotOpened;

/** For a job that no toolchain here can take. */
export function notOpened(reason: string): NotOpened {
  const setup = { toolchain: "none", sandbox: "none", notes: [] };
  return { status: "failed", setup, fault: faultOf("unavailable", { detail: reason }) };
}

export interface Runner {
  /** Whether it can run `language`, and if not, what to install. */
  availability(language: LanguageId): Promise<Availability>;
  /** Builds the submission. Rejects only when the judge itself fails. */
  open(job: Job): Promise<Opened>;
  /** For the jobs of one submission and of no other, where they can share something: a container. */
  reserve?(): Reserved;
}

export interface Reserved extends Runner {
  /** Once its programs are closed. */
  release(): void;
}

/** Why the runner cannot grade the language, if it cannot. */
export async function refusalOf(runner: Runner, language: LanguageId): Promise<string | undefined> {
  const availability = await runner.availability(language);
  return availability.available ? undefined : availability.reason;
}
