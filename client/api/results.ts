// A person's result, as the routes of rounds, records and invites give it.

import { z } from "@hono/zod-openapi";
import { inviteStatuses } from "../../judge/interviews/invite.js";
import { gradedLanguages } from "../../judge/languages/other.js";
import { moment, otherFiles, report, verdict } from "./fields.js";
import { effort, ending, timeline } from "./timeline.js";

export const gradedLanguage = z.enum(gradedLanguages);

export const roundName = z.object({ id: z.string(), name: z.string() });

export const counted = z
  .object({
    points: z.number().optional().describe("The score that counts."),
    weighted: z
      .object({
        points: z.number(),
        parts: z.array(z.object({ name: z.string(), points: z.number(), of: z.number() })),
        estimated: z.boolean().optional(),
      })
      .optional()
      .describe("The report's score under the round's weights."),
    mark: z.object({ points: z.number(), reason: z.string(), at: moment }).optional(),
    first: z
      .object({ id: z.string(), verdict, points: z.number().optional() })
      .optional()
      .describe("The judge's first result, where a rejudged copy counts in its place."),
    rejudged: z.object({ id: z.string(), verdict }).optional().describe("That copy."),
  })
  .openapi("Counted");

const inviteState = z.object({
  id: z.string(),
  status: z.enum(inviteStatuses),
  expiresAt: moment,
  deadline: moment.optional(),
  ending: ending.optional(),
  isOpened: z.boolean().describe("Whether anyone has followed its link."),
  linkId: z.string().describe("It changes with each new link."),
});

const particulars = z.object({
  entryId: z.string().optional(),
  studentId: z.string().optional(),
  email: z.string().optional(),
  note: z.string().optional().describe("The team's notes, each after its author's name."),
  effort: effort.optional(),
  invite: inviteState.optional(),
  remarks: z.array(z.string()).optional().describe("Sentences about the person's other files and records."),
});

export const result = z.union([
  particulars.extend({
    report,
    source: z.string(),
    files: otherFiles,
    timeline: timeline.optional(),
    earlierAttempts: z.array(z.string()).optional(),
    counted: counted.optional(),
  }),
  particulars.extend({
    candidate: z.string().optional(),
    file: z.string(),
    kind: z.enum(["skipped", "refused"]),
    reason: z.string().describe("Why there is no report."),
    pending: z.string().optional().describe("The record that is being graded."),
    counted: counted.optional(),
  }),
]);

export const tableRow = particulars
  .extend({
    candidate: z.string(),
    file: z.string(),
    record: z.string().optional().describe("The one that counts, or that is being graded."),
    language: gradedLanguage.optional(),
    rank: z.int().optional(),
    verdict: verdict.optional(),
    state: z.string().optional().describe("In a word for people, where there is no verdict."),
    score: z.number().optional().describe("After weights and any mark."),
    judgeScore: z.number().optional().describe("What the judge gave at first, by the usual weights."),
    scoreLabel: z.string().optional(),
    spaceLabel: z.string().optional(),
    correction: z.string().optional().describe("Present if a person has corrected the result."),
    sameAs: z.array(z.string()).optional().describe("The people whose code matches."),
  })
  .openapi("Row");
