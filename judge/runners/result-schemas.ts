// What a runner gives back. These are schemas, since a submission runs beside a remote runner and can forge its replies.
// Their text is clipped so that a report always fits its record.
import { z } from "zod";
import type { Mode } from "../cases/grading-cases.js";
import { faultCodes } from "../failures/codes.js";
import { faultOf } from "../failures/fault.js";
import { KEPT_MESSAGE_LENGTH, KEPT_OUTPUT_BYTES } from "../rules/limits.js";
import { clipped } from "../text/printable.js";

import { areLeaves, type Leaves } from "./leaves.js";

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

export const answerSchema = z.object({
  /** What a function returned: an integer as a number, any other value as its language shows it. Empty for a program. */
  value: z.union([z.int(), line]),
  /** The integers and the strings of brackets that such another value is made of, whole. */
  leaves: z.custom<Leaves>(areLeaves).optional(),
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
  /** How long it ran or slept, by the clock that enforces the time limit. A runner of an earlier release does not say. */
  spentMs: measure.optional(),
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
  precision: z.object({ floorBytes: measure, noiseBytes: measure, longest: measure }).optional(),
  /** False where there is no `reference` build. */
  reference: z.boolean().optional(),
});
export type ProgramInfo = Shape<typeof programInfoSchema>;

export const notOpenedSchema = z.object({ status: z.literal("failed"), setup: setupSchema, fault: faultSchema });

export type NotOpened = Shape<typeof notOpenedSchema>;

export const availabilitySchema = z.discriminatedUnion("available", [
  z.object({ available: z.literal(true), toolchain: line, sandbox: line }),
  z.object({
    available: z.literal(false),
    reason: text(KEPT_MESSAGE_LENGTH),
    code: z.literal("image_outdated").optional(),
  }),
]);
export type Availability = Shape<typeof availabilitySchema>;
