// The one definition of a report: its type, its validation and its OpenAPI description all come from here.
// A new field must be optional, since stored reports lack it. Its words go in reports/description.ts.

import { z } from "zod";
import { faultCodes } from "../failures/codes.js";
import { gradedLanguages } from "../languages/other.js";
import type { Limits } from "../rules/limits.js";
import { verdicts } from "../rules/verdicts.js";
import { taskIds } from "../tasks/catalogue.js";

const limits = z.object({
  timeMs: z.number().describe("For one call, on the host's clock."),
  memoryBytes: z.number().describe("Resident memory, beyond what the language's runtime needs for itself."),
  outputBytes: z.number().describe("Printed during one call."),
}) satisfies z.ZodType<Limits>;

const groupResult = z.object({
  name: z.string(),
  passed: z.int(),
  ran: z.int().optional().describe("How many were tried. Reports of earlier releases do not say."),
  total: z.int(),
  runtimeMs: z.number(),
});

const score = z.object({
  points: z.int().describe("From 0 to 100: the sum of the parts."),
  parts: z.array(z.object({ name: z.string(), points: z.int().describe("0, or all of them."), of: z.int() })),
  estimated: z.boolean().optional().describe("True if it was worked out from a report of an earlier release."),
});

const counterexample = z.object({
  input: z.string(),
  expected: z.int().describe("The length of the longest balanced segment, whatever the task."),
  actual: z
    .union([z.number(), z.string(), z.null()])
    .describe('An integer as a number; any other value as its language shows it (`"4"`, `None`); null if none came.'),
  start: z.int().describe("Where the leftmost longest balanced segment of the input starts."),
  end: z.int().describe("Where it ends, exclusive."),
  actualSpan: z
    .object({ start: z.int(), end: z.int() })
    .optional()
    .describe("Where the segment that the file gave stands in the input, if it does."),
  repeats: z
    .enum(["alone", "after_earlier_calls", "no"])
    .describe(
      "What a fresh process showed. `alone`: it fails on this input by itself. `after_earlier_calls`: it fails " +
        "only after other calls, so state leaks between them. `no`: the failure did not come again.",
    ),
  after: z.string().optional().describe("One earlier input that is enough to bring on the failure, if one was found."),
  shrunkFrom: z.int().optional().describe("The length of the failing case, if this input was shrunk from it."),
});

const growthPoint = z.object({
  size: z.int(),
  ms: z.number().describe("The least time of one call."),
  referenceMs: z.number().describe("The same for the reference solution, or 0 if there is none."),
});

const timing = z.object({
  shape: z.string(),
  size: z.int().describe("In characters. A call on 2 measures what a program takes to start."),
  ms: z.number(),
  memoryBytes: z.number().describe("The process's peak memory after the call."),
});

const growth = z.object({
  class: z.enum(["linear", "superlinear", "unknown"]),
  exponent: z.number().describe("Time grows as size to this power, on the worst shape."),
  shape: z.string(),
  points: z.array(growthPoint).describe("On the worst shape, smallest size first."),
  ratio: z
    .number()
    .describe(
      "Time as a multiple of the reference solution's: on the worst shape if superlinear, else over all. 0 if there is no reference.",
    ),
  ratioRange: z
    .object({ low: z.number(), high: z.number() })
    .optional()
    .describe("How far the ratio can be trusted, from the spread of its measurements."),
  timings: z
    .array(timing)
    .optional()
    .describe("Every timed call, in order. classifyGrowth(timings) gives the class. Earlier releases kept none."),
});

const space = z.object({
  class: z.enum(["constant", "linear", "superlinear", "unknown"]),
  bytesPerCharacter: z.number().describe("Roughly, on the longest input measured. 0 if constant or unknown."),
});

const alternative = z.object({
  entry: z.string().describe('The function\'s name, or "main".'),
  line: z.int().describe("Where it starts in the candidate's own file."),
  verdict: z.enum(verdicts),
});

export const reportSchema = z.object({
  id: z.string(),
  gradedAt: z.iso.datetime().describe("ISO 8601, in UTC."),
  file: z.string(),
  candidate: z.string(),
  language: z.enum(gradedLanguages),
  task: z
    .enum(taskIds)
    .optional()
    .describe('What was asked for. A report of an earlier release has none, and is of "length".'),
  command: z
    .object({ run: z.string(), build: z.string().optional(), expose: z.array(z.string()).optional() })
    .optional()
    .describe('What ran it, where the language is "other". No route takes one.'),
  toolchain: z.string().describe('Such as "CPython 3.11.7"; "none" if nothing could be run.'),
  sandbox: z.string(),
  seed: z.string(),
  suiteVersion: z.int(),
  suite: z.string().optional().describe("The name of the suite, if one was used instead of the seed's cases."),
  entry: z.string().optional().describe('The function that was called, or "main" for a program that reads and prints.'),
  entryNamed: z.boolean().optional().describe("Whether the user named the entry."),
  limits,
  allowSlow: z.boolean(),
  verdict: z.enum(verdicts),
  score: score.optional().describe("How much of the problem it solves. It means nothing for a judge_error."),
  cases: z.object({ passed: z.int(), total: z.int() }),
  groups: z.array(groupResult),
  runtimeMs: z.number().describe("Time inside the submission's calls, summed over the cases that ran."),
  memoryBytes: z.number().describe("Peak resident memory, the runtime's own included."),
  output: z.string().describe("The start of what the submission printed. Untrusted text."),
  error: z
    .object({
      code: z.enum(faultCodes).optional().describe("For programs to decide by. Reports of earlier releases have none."),
      message: z.string(),
      line: z.int().optional().describe("In the solution's own file."),
      otherFile: z
        .object({ path: z.string(), line: z.int() })
        .optional()
        .describe("Where it is, if that is in one of `files`. `line` is then the call that led there, if any."),
    })
    .optional()
    .describe("Why it could not be built, crashed, met a limit or could not be judged."),
  counterexample: counterexample.optional(),
  diagnosis: z
    .string()
    .optional()
    .describe(
      "Names a known mistake, only where the answers match it on every short case; or a copy that makes it too slow.",
    ),
  pattern: z.string().optional().describe("One sentence, true of all short cases, on where the answers are wrong."),
  alternatives: z
    .array(alternative)
    .optional()
    .describe("Every solution that was graded, if the file holds several. The report is that of the best."),
  growth: growth.optional(),
  space: space.optional().describe("The most that a call holds at once beyond its input. Not measured for programs."),
  files: z.array(z.string()).optional().describe("The paths of the other files that were built with it."),
  notes: z.array(z.string()).describe("What the judge did or left out that a reader should know of."),
});

export type Immutable<T> = T extends object ? { readonly [Key in keyof T]: Immutable<T[Key]> } : T;
type Described<Schema> = Immutable<z.infer<Schema>>;

// Interfaces, so that editors and the compiler's messages call each by its name.
export interface Report extends Described<typeof reportSchema> {}
export interface Alternative extends Described<typeof alternative> {}
export interface GroupResult extends Described<typeof groupResult> {}
export interface Counterexample extends Described<typeof counterexample> {}
export interface Growth extends Described<typeof growth> {}
export interface Score extends Described<typeof score> {}
export interface Timing extends Described<typeof timing> {}
export interface Space extends Described<typeof space> {}
export interface GrowthPoint extends Described<typeof growthPoint> {}
