// The interviewer's routes for submissions and suites.

import { z } from "@hono/zod-openapi";
import { gradedLanguages } from "../../judge/languages/other.js";
import { KB, MAX_SOURCE_BYTES } from "../../judge/rules/limits.js";
import { FORMAT_NAMES } from "../../judge/suites/format-names.js";
import { formatBytes } from "../../judge/text/quantities.js";
import {
  AMENDMENT_BODY,
  allowSlow,
  amendable,
  askedTask,
  language,
  languageGuessed,
  leftOut,
  moment,
  mustBe,
  name,
  namePart,
  noted,
  oneOf,
  only,
  otherFiles,
  pageOf,
  paging,
  receipt,
  report,
  suiteVersion,
  task,
  verdict,
  writtenText,
} from "./fields.js";
import { counted, roundName } from "./results.js";
import type { Routes } from "./route.js";
import { timeline } from "./timeline.js";

export const submissionRequest = only({
  language: language.optional().describe("Default: read from `file` and the source, as `lbs judge` does."),
  languageGuessed,
  source: writtenText.describe(
    `One file, of up to ${formatBytes(MAX_SOURCE_BYTES)} in UTF-8. Of a notebook, only the code counts.`,
  ),
  files: otherFiles,
  leftOut,
  candidate: name.optional().describe('Default: "anonymous".'),
  seed: name.optional().describe("Decides the cases. Default: a fresh one."),
  suiteVersion: suiteVersion
    .optional()
    .describe("Decides the cases too. Default: that of the recent records on the seed, or else the latest."),
  file: name.optional().describe("The file name to show."),
  entry: name.optional().describe('The function to call, or "main". Default: found from the source.'),
  task: askedTask,
  allowSlow,
}).openapi("SubmissionRequest");

/** JSON may spell each byte of a source in six. */
export const SUBMISSION_BODY = {
  bytes: 6 * MAX_SOURCE_BYTES + 16 * KB,
  reason: `a source may take up to ${formatBytes(MAX_SOURCE_BYTES)}`,
};

export const submissionSummary = receipt.extend({
  createdAt: moment,
  language: z.enum(gradedLanguages),
  candidate: z.string(),
  file: z.string(),
  seed: z.string().optional(),
  task: task.optional(),
  report: report.optional().describe("Present once the status is `done`."),
  round: roundName.optional(),
  counted: counted.optional().describe("Present if weights, a mark or a rejudge have changed what it counts for."),
  standing: z
    .object({ rank: z.int(), of: z.int() })
    .optional()
    .describe(
      "If accepted: 1 plus the accepted records of its toolchain and suite that are clearly better, and how many there are.",
    ),
});

export const submissionView = submissionSummary
  .extend({
    source: z.string(),
    files: otherFiles,
    ...noted,
    allRight: z
      .int()
      .optional()
      .describe("While it is `running`: it has answered this many cases, all of them, rightly."),
    timeline: timeline.optional().describe("Present if it came from an interview."),
  })
  .openapi("Submission");

export const submissionList = pageOf(submissionSummary.openapi("SubmissionSummary"));

export const submissionAmendment = only(amendable).openapi("SubmissionAmendment");

const WHOLE = mustBe("a whole number");
const wholeNumber = z.string().regex(/^\d+$/, WHOLE).transform(Number).openapi({ type: "integer" });

/** The generator checks the ranges and the shapes' names itself. */
const suiteQuery = only({
  seed: name,
  format: oneOf(FORMAT_NAMES).default("json"),
  task: askedTask,
  count: wholeNumber.optional(),
  maxLength: wholeNumber.optional(),
  shapes: z.string().optional().describe("Names, with commas between."),
  suiteVersion: wholeNumber.optional(),
  subtasks: oneOf(["true", "false"]).optional().describe("Scored groups of cases, for `kattis` and `dmoj`."),
  zip: oneOf(["true", "false"]).optional().describe("A zip with the manifest, even for a format of one file."),
});

const NO_SUBMISSION = { 404: "No submission has that id (reason `not_found`)." };

export const submissionRoutes = {
  "POST /submissions": {
    caller: "interviewer",
    operationId: "submit",
    summary: "Store a submission and queue it for grading",
    headers: z.object({
      "Idempotency-Key": name.optional().describe("Sending the same key and body again makes no second record."),
    }),
    body: { schema: submissionRequest, limit: SUBMISSION_BODY },
    status: 202,
    answer: receipt,
    location: "submissions/",
    errors: {
      409: "The Idempotency-Key came before with another submission.",
      422: "This judge cannot run the language.",
      503: "The queue is full.",
    },
  },
  "GET /submissions": {
    caller: "viewer",
    operationId: "listSubmissions",
    summary: "List submissions, newest first",
    query: only({
      candidate: name.optional(),
      name: namePart,
      language: oneOf(gradedLanguages).optional(),
      verdict: verdict.optional(),
      task: task.optional(),
      ...paging,
    }),
    answer: submissionList,
  },
  "GET /submissions/{id}": {
    caller: "viewer",
    operationId: "getSubmission",
    summary: "One submission, with its report once it is done",
    answer: submissionView,
    errors: NO_SUBMISSION,
  },
  "PATCH /submissions/{id}": {
    caller: "viewer",
    viewerFields: ["note"],
    operationId: "amendSubmission",
    summary: "Correct a submission's name, or keep a note",
    body: { schema: submissionAmendment, limit: AMENDMENT_BODY },
    answer: submissionView,
    errors: NO_SUBMISSION,
  },
  "DELETE /submissions/{id}": {
    caller: "admin",
    operationId: "deleteSubmission",
    summary: "Delete a submission with its report and rejudged copies, and its invite if it came from one",
    status: 204,
    errors: NO_SUBMISSION,
  },
  "GET /suites": {
    caller: "viewer",
    operationId: "getSuite",
    summary: "Generate a test suite: a format of one file as that file, and any other as a zip",
    query: suiteQuery,
    answer: ["*/*"],
  },
} satisfies Routes;
