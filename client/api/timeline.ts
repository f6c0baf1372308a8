// Runs and timelines, as both sides of an interview see them.

import { z } from "@hono/zod-openapi";
import { editKinds } from "../../judge/interviews/edits.js";
import { reportSchema } from "../../judge/schema/report-schema.js";
import { language, moment, verdict } from "./fields.js";

const by = z.enum(["candidate", "deadline"]);

export const ending = z.object({ at: moment, by, language: language.optional() });
const error = z.object({
  verdict,
  code: reportSchema.shape.error.unwrap().shape.code,
  message: z.string(),
  line: z.int().optional(),
});

const result = z.object({
  input: z.string(),
  expected: z.int(),
  actual: z.union([z.number(), z.string(), z.null()]),
  shown: z
    .object({ expected: z.string(), actual: z.string().optional() })
    .optional()
    .describe("Both answers as text, where the task asks for more than a length."),
  output: z.string().describe("The start of what was printed. Untrusted text."),
  error: error.optional(),
});

const run = z.object({
  id: z.string(),
  status: z.enum(["queued", "running", "done"]),
  language,
  source: z.string(),
  error: error.optional().describe("Why nothing could be run."),
  results: z.array(result).optional(),
  notes: z.array(z.string()).optional(),
});

export const runView = run
  .extend({ waiting: z.boolean().optional().describe("True while its runner is busy or waking.") })
  .openapi("Run");

const event = z.union([
  z.object({ type: z.enum(["invited", "started", "expired"]), at: moment }),
  run.extend({ type: z.literal("run"), at: moment }).describe("Its code is whole, and its other texts are cut short."),
  z.object({ type: z.literal("submitted"), at: moment, by, language }),
  z.object({
    type: z.literal("outage"),
    at: moment,
    ms: z.int().describe("How long the server was down. It was given back."),
  }),
  z.object({ type: z.literal("extended"), at: moment, minutes: z.number() }),
  z.object({
    type: z.literal("reopened"),
    at: moment,
    minutes: z.number(),
    earlier: ending.extend({ verdict: verdict.optional(), points: z.number().optional() }).optional(),
  }),
  z
    .object({ type: z.literal("late"), at: moment, language, source: z.string() })
    .describe("It came after the end, and does not count."),
  z.object({ type: z.literal("relinked"), at: moment }),
  z.object({ type: z.literal("backup"), at: moment }).describe("The records were restored from a backup made then."),
]);

export const timeline = z.array(event.openapi("TimelineEvent"));

export const editorChange = z.object({
  at: moment,
  from: z.int().min(0).describe("In UTF-16 units of the text as the edit before left it."),
  to: z.int().min(0).optional().describe("Exclusive. Left out, it is the end of the text."),
  text: z.string().describe("What takes the place of that range."),
  kind: z
    .enum(editKinds)
    .optional()
    .describe("`paste` came from outside the editor. `save` is all that one save changed."),
});

export const effort = z.object({ seconds: z.int(), runs: z.int(), pastedCharacters: z.int() });
