// The routes by which the page reads files and shows a round just as the command line does.

import { z } from "@hono/zod-openapi";
import { gradedLanguages } from "../../judge/languages/other.js";
import { MB } from "../../judge/rules/limits.js";
import { formatBytes } from "../../judge/text/quantities.js";
import { languageGuessed, leftOut, mustBe, name, oneOf, only, otherFiles } from "./fields.js";
import { MAX_UPLOAD_BYTES, MAX_UPLOADED_FILES } from "./limits.js";
import type { Routes } from "./route.js";

const path = z.string(mustBe("a file's name or path")).min(1).max(4096);

export const uploadRequest = only({
  files: z
    .array(only({ path, base64: z.string(mustBe("the file's bytes in base64")) }), mustBe("a list of files"))
    .min(1)
    .max(MAX_UPLOADED_FILES),
}).openapi("UploadRequest");

const person = { studentId: z.string().optional(), earlierAttempts: z.array(z.string()).optional() };

export const passedOver = z.array(
  z.object({
    file: z.string(),
    kind: z.enum(["skipped", "refused"]),
    reason: z.string(),
    candidate: z.string().optional(),
    studentId: person.studentId,
  }),
);

export const entrant = z.object({
  file: z.string(),
  candidate: z.string(),
  language: z.enum(gradedLanguages),
  languageGuessed,
  source: z.string(),
  files: otherFiles,
  leftOut,
  ...person,
});

export const warnings = z.array(z.string()).optional();

export const uploadView = z
  .object({
    entrants: z.array(entrant),
    passedOver,
    warnings: warnings.describe("What was guessed in finding the files, for the user to check."),
  })
  .openapi("Upload");

export const roundRequest = only({
  seed: name,
  format: oneOf(["html", "csv"]),
  submissions: z.array(only({ id: name, ...person })).max(MAX_UPLOADED_FILES),
  passedOver: passedOver.default([]),
}).openapi("RoundRequest");

export const uploadRoutes = {
  "POST /uploads": {
    caller: "interviewer",
    operationId: "readUploads",
    summary: "Find the submissions, with their languages and candidates, in files, folders and zips. Nothing is stored",
    body: {
      schema: uploadRequest,
      limit: {
        bytes: 1.5 * MAX_UPLOAD_BYTES,
        reason: `files may take ${formatBytes(MAX_UPLOAD_BYTES)} together. lbs judge takes more`,
      },
    },
    answer: uploadView,
  },
  "POST /rounds": {
    caller: "viewer",
    operationId: "makeRound",
    summary: "These submissions, ranked",
    body: { schema: roundRequest, limit: { bytes: 4 * MB, reason: "a round is a list of ids" } },
    answer: ["text/html", "text/csv"],
    errors: { 422: "It is too large to download." },
  },
} satisfies Routes;
