// The routes for stored rounds. `GET /rounds` and `POST /rounds` are older, and make a file from what they are given.

import { z } from "@hono/zod-openapi";
import { MAX_WEIGHT } from "../../judge/ranks/weights.js";
import { KB, MB } from "../../judge/rules/limits.js";
import { type PartName, partNames } from "../../judge/rules/score-parts.js";
import {
  allowSlow,
  askedTask,
  candidateName,
  language,
  moment,
  mustBe,
  name,
  oneOf,
  only,
  pageOf,
  paging,
  receipt,
  suiteVersion,
  takeHome,
  task,
} from "./fields.js";
import { newLink } from "./invites.js";
import { gradedLanguage, result, roundName, tableRow } from "./results.js";
import type { Routes } from "./route.js";
import { entrant, passedOver, warnings } from "./uploads.js";

const WEIGHT = mustBe(`a number from 0 to ${MAX_WEIGHT}`);
const weight = z.number(WEIGHT).min(0, WEIGHT).max(MAX_WEIGHT, WEIGHT).optional();
const weights = only(Object.fromEntries(partNames.map((part) => [part, weight])) as Record<PartName, typeof weight>);

export const newRound = only({
  name: candidateName.optional().describe("A round that has this name already is joined. Default: `suggestedName`."),
  suggestedName: candidateName
    .optional()
    .describe("For a new round, with a number after it if it is taken. Default: the date."),
  seed: name.optional().describe("Default: the round's, or else a fresh one."),
  suiteVersion: suiteVersion.optional(),
  task: askedTask,
  allowSlow,
  ...takeHome,
}).openapi("NewRound");

export const roundAmendment = only({
  name: candidateName.optional(),
  weights: weights.optional().describe("A part that is left out has its usual points. The score is scaled to 100."),
}).openapi("RoundAmendment");

export const roundSummary = roundName
  .extend({
    createdAt: moment,
    task,
    seed: z.string(),
    suiteVersion: z.int(),
    allowSlow: z.boolean(),
    weights: weights.optional(),
    people: z.int(),
    minutes: z.number().optional().describe("This and the fields after it are what a new invite gets."),
    expiresInDays: z.number().optional(),
    languages: z.array(language).optional(),
    showVerdict: z.boolean().optional(),
    ...takeHome,
  })
  .openapi("RoundSummary");

export const roundList = pageOf(roundSummary);

export const roundView = roundSummary
  .extend({
    rows: z.array(tableRow).describe("One for each person: the ranked ones best first, and then the rest."),
    sameCode: z.array(
      z.object({
        candidates: z.array(z.string()),
        text: z.string(),
        files: z.array(z.object({ candidate: z.string(), language: gradedLanguage, source: z.string() })).optional(),
      }),
    ),
    skipped: z.array(z.object({ file: z.string(), reason: z.string() })).describe("Files that are nobody's."),
  })
  .openapi("Round");

export const roundFiles = only({
  entrants: z.array(entrant.extend({ candidate: candidateName })).max(1000),
  passedOver: passedOver.default([]),
  warnings: warnings.describe("Not kept. It is taken so that an upload's answer can be sent on as it came."),
  entry: name.optional().describe('The function to call, or "main". Default: found from each source.'),
}).openapi("RoundFiles");

export const roundFormats = ["html", "csv", "junit", "feedback"] as const;

const limit = { bytes: 48 * KB, reason: "a round is a name, instructions and a few settings" };
const NO_ROUND = { 404: "No round has that id (reason `not_found`)." };

export const roundRoutes = {
  "GET /rounds/all": {
    caller: "viewer",
    operationId: "listRounds",
    summary: "List rounds, newest first",
    query: only({ name: name.optional().describe("Only the round with this name, in any letter case."), ...paging }),
    answer: roundList,
  },
  "POST /rounds/new": {
    caller: "interviewer",
    operationId: "openRound",
    summary: "Make a round, or find the one with that name and check that it has these terms",
    body: { schema: newRound, limit },
    answer: roundSummary,
  },
  "GET /rounds/{id}": {
    caller: "viewer",
    operationId: "getStoredRound",
    summary: "One round, with a row for each person",
    answer: roundView,
    errors: NO_ROUND,
  },
  "GET /rounds/{id}/results": {
    caller: "viewer",
    operationId: "listResults",
    summary: "Each person's report, source and timeline",
    query: only(paging),
    answer: pageOf(result),
    errors: NO_ROUND,
  },
  "GET /rounds/{id}/file": {
    caller: "viewer",
    operationId: "getRoundFile",
    summary: "A round as HTML, CSV or JUnit XML, or as a zip of each person's feedback",
    query: only({ format: oneOf(roundFormats).default("html") }),
    answer: ["text/html", "text/csv", "application/xml", "application/zip"],
    errors: { ...NO_ROUND, 422: "It is too large to download." },
  },
  "PATCH /rounds/{id}": {
    caller: "interviewer",
    operationId: "amendRound",
    summary: "Rename a round, or set its weights",
    body: { schema: roundAmendment, limit },
    answer: roundSummary,
    errors: NO_ROUND,
  },
  "POST /rounds/{id}/files": {
    caller: "interviewer",
    operationId: "addFiles",
    summary: "Add what `POST /uploads` found to a round, and queue it. A person's new work replaces their earlier work",
    body: { schema: roundFiles, limit: { bytes: 16 * MB, reason: "send the files of fewer people at a time" } },
    status: 202,
    answer: z.object({ records: z.array(receipt), passedOver }),
    errors: { ...NO_ROUND, 503: "The queue is full." },
  },
  "POST /rounds/{id}/links": {
    caller: "interviewer",
    operationId: "relinkRound",
    summary: "Make new links for all in a round who have not opened theirs, and end their earlier links",
    answer: z.object({ links: z.array(newLink) }),
    errors: NO_ROUND,
  },
  "DELETE /rounds/{id}": {
    caller: "admin",
    operationId: "deleteRound",
    summary: "Delete a round with all its invites and records",
    status: 204,
    errors: NO_ROUND,
  },
} satisfies Routes;
