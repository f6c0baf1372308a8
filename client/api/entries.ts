// The routes for one person's result. `{id}` is that of their entry, their invite or any of their records.

import { z } from "@hono/zod-openapi";
import {
  AMENDMENT_BODY,
  allowSlow,
  amendable,
  candidateName,
  language,
  mustBe,
  name,
  noted,
  only,
  receipt,
  suiteVersion,
} from "./fields.js";
import { counted, roundName, tableRow } from "./results.js";
import type { Routes } from "./route.js";

const POINTS = mustBe("a number from 0 to 100");

export const entryAmendment = only({
  ...amendable,
  mark: only({
    points: z.number(POINTS).min(0, POINTS).max(100, POINTS),
    reason: candidateName.describe("It is shown wherever the score is, the candidate's feedback included."),
  })
    .nullable()
    .optional()
    .describe("A score given by hand. Null takes it away."),
  round: candidateName.optional().describe("The name of a round to move the person into."),
}).openapi("EntryAmendment");

export const entryView = tableRow
  .extend({ round: roundName.optional(), counted: counted.optional(), notes: noted.notes })
  .openapi("Entry");

export const rejudgeRequest = only({
  count: z
    .boolean(mustBe("true or false"))
    .optional()
    .describe(
      "Whether the new result counts. Default: only if the judge had given no verdict, and the cases are the same.",
    ),
  seed: name.optional(),
  suiteVersion: suiteVersion.optional(),
  entry: name.optional(),
  language: language.optional(),
  allowSlow,
}).openapi("RejudgeRequest");

const NO_ENTRY = { 404: "No entry, invite or record has that id (reason `not_found`)." };

export const entryRoutes = {
  "GET /entries/{id}": {
    caller: "viewer",
    operationId: "getEntry",
    summary: "One person's row in their round",
    answer: entryView,
    errors: NO_ENTRY,
  },
  "PATCH /entries/{id}": {
    caller: "viewer",
    viewerFields: ["note"],
    operationId: "amendEntry",
    summary: "Mark a result by hand, move a person into a round, correct their name, or keep a note",
    body: { schema: entryAmendment, limit: AMENDMENT_BODY },
    answer: entryView,
    errors: NO_ENTRY,
  },
  "POST /entries/{id}/rejudge": {
    caller: "interviewer",
    operationId: "rejudge",
    summary: "Queue a new grading of a record. What is left out stays as it was",
    body: { schema: rejudgeRequest, limit: AMENDMENT_BODY },
    status: 202,
    answer: receipt.extend({ counts: z.boolean() }),
    errors: {
      ...NO_ENTRY,
      409: "It has not been graded yet.",
      422: "This judge cannot run it.",
      503: "The queue is full.",
    },
  },
  "DELETE /entries/{id}": {
    caller: "admin",
    operationId: "deleteEntry",
    summary: "Delete a person from their round, with their invite and all their records",
    status: 204,
    errors: NO_ENTRY,
  },
} satisfies Routes;
