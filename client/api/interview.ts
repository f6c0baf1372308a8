// The candidate's routes. No id in a request names an invite: the token alone does.

import { z } from "@hono/zod-openapi";
import { MAX_LENGTH } from "../../judge/cases/case.js";
import { inviteStatuses } from "../../judge/interviews/invite.js";
import * as limits from "../../judge/interviews/limits.js";
import { formatBytes, formatCount } from "../../judge/text/quantities.js";
import { language, moment, mustBe, only, receipt, text, verdict, writtenText } from "./fields.js";
import type { Routes } from "./route.js";
import { editorChange, ending, runView } from "./timeline.js";

const SIZE = `Up to ${formatBytes(limits.MAX_CODE_BYTES)} in UTF-8.`;
const [source, writtenSource] = [text.describe(SIZE), writtenText.describe(SIZE)];

const REVISION = mustBe("a whole number, 0 or more");
const revision = z
  .int(REVISION)
  .min(0, REVISION)
  .optional()
  .describe("That of the draft which was edited, or 0. The saved one has the next. Without it, any draft is replaced.");

const edits = z
  .array(editorChange)
  .max(limits.MAX_EDITS_PER_SAVE)
  .optional()
  .describe("The changes since the last draft in this language, or its starter. Without them the save is one change.");

const draftRequest = only({ language, source, revision, edits }).openapi("DraftRequest");

const finalRequest = only({ language, source: writtenSource, revision, edits }).openapi("FinalRequest");

const INPUT = mustBe(`a string of up to ${formatCount(MAX_LENGTH)} parentheses`);
const INPUTS = mustBe(`a list of 1 to ${limits.MAX_RUN_INPUTS} strings`);

export const runRequest = only({
  language,
  source: writtenSource,
  inputs: z
    .array(
      z
        .string(INPUT)
        .max(MAX_LENGTH, INPUT)
        .regex(/^[()]*$/, INPUT),
      INPUTS,
    )
    .min(1, INPUTS)
    .max(limits.MAX_RUN_INPUTS, INPUTS)
    .refine(
      (inputs) => inputs.join("").length <= limits.MAX_RUN_CHARACTERS,
      `may have ${formatCount(limits.MAX_RUN_CHARACTERS)} characters in all`,
    )
    .optional()
    .describe("Default: the statement's examples."),
}).openapi("RunRequest");

export const draft = z.object({ language, source: z.string(), revision: z.int() });

/** What both sides see of an invite. */
export const shared = z.object({
  status: z.enum(inviteStatuses),
  candidate: z.string(),
  minutes: z.number(),
  expiresAt: moment,
  dueAt: moment.optional(),
  languages: z.array(language),
  showVerdict: z.boolean(),
  deadline: moment.optional(),
  givenBackMs: z.int().optional().describe("Time for which the server was down. The deadline has moved by as much."),
  ending: ending.optional(),
  verdict: verdict.optional().describe("Present once it is graded. A candidate gets it only with `showVerdict`."),
});

const byLanguage = z.partialRecord(language, z.string());

/** What is handed out only while the status is `started`. */
export const materials = z.object({
  statement: z.string(),
  instructions: z.string().optional().describe("The team's own."),
  examples: z.array(z.string()),
  starters: byLanguage,
  drafts: byLanguage.describe("The code that was last saved in each language."),
  runsLeft: z.int(),
  lastRun: z.string().optional(),
});

export const interviewView = shared
  .extend({
    storageKey: z.string().describe("Names this interview in a browser's storage. A new link leaves it as it is."),
    now: moment.describe("The server's clock, which decides the deadline."),
    draft: draft.optional(),
    ...materials.partial().shape,
  })
  .openapi("Interview");

/** JSON may spell each byte of the code in six, and the edits hold the code again. */
const limit = {
  bytes: 12 * limits.MAX_CODE_BYTES + 100 * limits.MAX_EDITS_PER_SAVE,
  reason: `the code may take up to ${formatBytes(limits.MAX_CODE_BYTES)}`,
};

const WRITING = {
  409: "The status is not `started` (reason `not_open`), or `revision` is not the latest (`newer_draft`).",
  422: "The interview is not held in that language.",
};

export const interviewRoutes = {
  "GET /interview": {
    caller: "candidate",
    operationId: "getInterview",
    summary: "The candidate's interview",
    answer: interviewView,
  },
  "POST /interview/start": {
    caller: "candidate",
    operationId: "startInterview",
    summary: "Start the clock, unless it runs already",
    answer: interviewView,
    errors: { 409: "The interview is over, or has expired." },
  },
  "PUT /interview/draft": {
    caller: "candidate",
    operationId: "saveDraft",
    summary: "Save the draft in one language",
    body: { schema: draftRequest, limit },
    status: 204,
    errors: WRITING,
  },
  "POST /interview/runs": {
    caller: "candidate",
    operationId: "startRun",
    summary: "Queue a run of some code on some inputs, one run at a time",
    body: { schema: runRequest, limit },
    status: 202,
    answer: receipt,
    location: "runs/",
    errors: { ...WRITING, 409: "The status is not `started` (reason `not_open`)." },
  },
  "GET /interview/runs/{id}": {
    caller: "candidate",
    operationId: "getRun",
    summary: "One run, with its results once it is done",
    answer: runView,
    errors: { 404: "This interview has no run with that id." },
  },
  "POST /interview/submit": {
    caller: "candidate",
    operationId: "submitInterview",
    summary: "Submit a solution, and end the interview",
    body: { schema: finalRequest, limit },
    status: 202,
    answer: interviewView,
    errors: WRITING,
  },
  "PUT /interview/late": {
    caller: "candidate",
    operationId: "handInLate",
    summary: "Hand in text that could not be saved before the end. The interviewer sees it, and it does not count",
    body: { schema: only({ language, source, revision }), limit },
    status: 204,
    errors: { ...WRITING, 409: "The interview has not ended (reason `not_ended`)." },
  },
} satisfies Routes;
