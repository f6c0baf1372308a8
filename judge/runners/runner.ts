// All that grading knows of running code. Every argument and result is plain JSON, so a runner may be remote.
// Results are defined as schemas, since a submission runs beside a remote runner and can forge its replies.
// Their text is clipped so that a report always fits its record.

import { z } from "zod";
import type { Mode } from "../cases/grading-cases.js";
import { faultCodes } from "../failures/codes.js";
import { faultOf } from "../failures/fault.js";
import type { LanguageId } from "../languages/catalogue.js";
import { precisionSchema } from "../languages/precision.js";
import type { TargetRef } from "../readings/target-ref.js";
import { KB, KEPT_MESSAGE_LENGTH, KEPT_OUTPUT_BYTES, type Limits } from "../rules/limits.js";
import { clipped } from "../text/printable.js";

export type { Fault } from "../failures/fault.js";

/** How much of each end of a program's output an answer keeps, beyond the input's length: an answer may be that long. */
export const PRINTED_END_BYTES = KB;
const LONGEST_LINE = 500;
const MAX_NOTES = 20;

type Shape<Schema extends z.ZodType> = Readonly<z.output<Schema>>;

const text = (longest: number) => z.string().transform((value) => clipped(value, longest));
const line = text(LONGEST_LINE);
const measure = z.number().min(0).max(Number.MAX_SAFE_INTEGER);
const notes = z.array(line).transform((all): readonly string[] => all.slice(0, MAX_NOTES));

/** Its message is made again on this side. */
const faultSchema = z
  .object({
    code: z.enum(faultCodes),
    subject: line.optional(),
    detail: z.string().optional(),
    line: z.int().nonnegative().optional(),
    onLoad: z.boolean().optional(),
  })
  .transform(({ code, ...evidence }) => faultOf(code, evidence));

/** What a runner is told of a submission: never an expected answer. */
export interface Job {
  readonly language: LanguageId;
  readonly source: string;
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

export const leavesSchema = z.array(z.union([z.int(), z.string().refine((leaf) => !/[^()]/.test(leaf))])).max(8);

export const answerSchema = z.object({
  /** What a function returned: an integer as a number, any other value as its language shows it. Empty for a program. */
  value: z.union([z.int(), line]),
  /** The integers and the strings of brackets that such another value is made of, whole. */
  leaves: leavesSchema.optional(),
  /** The time that the call took. */
  ns: measure,
  /** The most that the call held at once beyond its input, if that was asked for and could be told. */
  bytes: measure.optional(),
  /** On a request's last answer: the whole request's processor time and waiting, by the host's own count. */
  usage: z.object({ ranMs: measure, waitedMs: measure, thread: measure.optional() }).optional(),
  /** A program's standard output. Of a long one, the start and the end, with a line "…" between them. */
  printed: z.string().optional(),
  /** A program's. `void main` leaves any code, so whether one that is not 0 is a crash depends on what it printed. */
  exitCode: z.int().optional(),
});
export type Answer = Shape<typeof answerSchema>;

export const runResultSchema = z.object({
  /** One for each input, in order, up to the first fault. */
  answers: z.array(answerSchema).readonly(),
  /** What ended the process, on the input after the last one answered. */
  fault: faultSchema.optional(),
  /** The start of what was printed. */
  output: text(KEPT_OUTPUT_BYTES),
  memoryBytes: measure,
  /** Failures of top-level code that the judge passed over while the file loaded. */
  notes,
});
export type RunResult = Shape<typeof runResultSchema>;

export const setupSchema = z.object({ toolchain: line, sandbox: line, notes });
export type Setup = Shape<typeof setupSchema>;

export const programInfoSchema = setupSchema.extend({
  mode: z.enum(["function", "program"]) satisfies z.ZodType<Mode>,
  entry: line,
  /** Whether there is a `checked` build. */
  checked: z.boolean(),
  /** That of its meter, if its space can be measured. */
  precision: precisionSchema.optional(),
  /** False where there is no `reference` build. */
  reference: z.boolean().optional(),
});
export type ProgramInfo = Shape<typeof programInfoSchema>;

export const notOpenedSchema = z.object({ status: z.literal("failed"), setup: setupSchema, fault: faultSchema });

export const availabilitySchema = z.discriminatedUnion("available", [
  z.object({ available: z.literal(true), toolchain: line, sandbox: line }),
  z.object({
    available: z.literal(false),
    reason: text(KEPT_MESSAGE_LENGTH),
    code: z.literal("image_outdated").optional(),
  }),
]);
export type Availability = Shape<typeof availabilitySchema>;

export interface Program {
  readonly info: ProgramInfo;
  /** One request at a time. Rejects only when the judge itself fails. */
  run(request: RunRequest): Promise<RunResult>;
  /** Lets a runtime that will be needed later start meanwhile, on a spare core. It runs nothing. */
  startAhead?(what: "reference" | "meter"): void;
  close(): Promise<void>;
}

export type Opened = { readonly status: "ready"; readonly program: Program } | Shape<typeof notOpenedSchema>;

/** For a job that no toolchain here can take. */
export function notOpened(reason: string): Shape<typeof notOpenedSchema> {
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
