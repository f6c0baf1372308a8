// What the routes answer, for the OpenAPI description. `satisfies` keeps each in step with its type.
import { z } from "@hono/zod-openapi";
import type { Receipt, SubmissionList, SubmissionView } from "../../client/views.js";
import { gradedLanguages } from "../../judge/languages/other.js";
import { reportSchema } from "../../judge/schema/report-schema.js";
import { timeline } from "./interviews/timeline-schema.js";

export const report = z.object(reportSchema.shape).openapi("Report");

export const receipt = z.object({
  id: z.string(),
  status: z.enum(["queued", "running", "done"]),
}) satisfies z.ZodType<Receipt>;

const summary = receipt.extend({
  createdAt: z.iso.datetime(),
  language: z.enum(gradedLanguages),
  candidate: z.string(),
  file: z.string(),
  report: report.optional(),
  standing: z
    .object({ rank: z.int(), of: z.int() })
    .optional()
    .describe(
      "If accepted: 1 plus the accepted records of its toolchain and suite that are clearly better, and how many there are.",
    ),
});

export const submissionView = summary
  .extend({ source: z.string(), timeline: timeline.optional().describe("Present if it came from an interview.") })
  .openapi("Submission") satisfies z.ZodType<SubmissionView>;

export const submissionList = z.object({
  items: z.array(summary.openapi("SubmissionSummary")),
  next: z.string().optional().describe("The cursor of the next page, if there is one."),
}) satisfies z.ZodType<SubmissionList>;

export const length = z.object({ length: z.int() });

export const segment = length.extend({ start: z.int(), end: z.int().describe("Exclusive."), segment: z.string() });

export const problem = z
  .object({
    title: z.string(),
    status: z.int(),
    detail: z.string().describe("The cause, and what to do."),
    character: z.string().optional().describe("The first stray character."),
    reason: z.string().optional().describe("Why an interview refused, such as `newer_draft` or `not_open`."),
    position: z.int().optional().describe("Where it is, counting from 0."),
  })
  .openapi("Problem");
