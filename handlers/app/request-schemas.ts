import { z } from "@hono/zod-openapi";
import { languageIds } from "../../judge/languages/catalogue.js";
import { gradedLanguages } from "../../judge/languages/other.js";
import { MAX_SOURCE_BYTES } from "../../judge/rules/limits.js";
import { verdicts } from "../../judge/schema/report.js";
import { FORMAT_NAMES } from "../../judge/suites/format-names.js";
import { clipped } from "../../judge/text/printable.js";
import { formatBytes } from "../../judge/text/quantities.js";
import { DEFAULT_PAGE_SIZE, MAX_NAME_LENGTH, MAX_PAGE_SIZE } from "../limits.js";

export function mustBe(what: string): { error(issue: { input?: unknown }): string } {
  return { error: ({ input }) => (input === undefined ? `is missing: it must be ${what}` : `must be ${what}`) };
}

export function oneOf<const T extends readonly string[]>(choices: T) {
  const error = ({ input }: { input?: unknown }): string =>
    `${input === undefined ? "is missing" : `cannot be ${clipped(JSON.stringify(input), 40)}`}: use ${choices.join(", ")}`;
  return z.enum(choices, { error });
}

/** An unknown field is refused: one that is misspelt would otherwise be dropped without a word. */
export function only<T extends z.ZodRawShape>(shape: T) {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? `there is no field ${clipped(JSON.stringify(issue.keys[0]), 40)}: use ${Object.keys(shape).join(", ")}`
        : "the body must be a JSON object",
  });
}

const NAME = mustBe(`text of 1 to ${MAX_NAME_LENGTH} characters, with no control character`);
export const name = z
  .string(NAME)
  .min(1, NAME)
  .max(MAX_NAME_LENGTH, NAME)
  .refine((text) => !/[\p{Cc}\p{Cs}]/u.test(text), NAME);

const WHOLE = mustBe("a whole number");
const wholeNumber = z.string().regex(/^\d+$/, WHOLE).transform(Number).openapi({ type: "integer" });

export const submissionRequest = only({
  language: oneOf(languageIds),
  source: z
    .string(mustBe("the text of one file"))
    .refine((source) => source.trim() !== "", "is empty")
    .refine((source) => !source.includes("\0"), "is not text: it holds a NUL character")
    .describe(`One file, of up to ${formatBytes(MAX_SOURCE_BYTES)} in UTF-8.`),
  candidate: name.optional().describe('Default: "anonymous".'),
  seed: name.optional().describe("Decides the cases. Default: a fresh one."),
  file: name.optional().describe("The file name to show."),
  entry: name.optional().describe('The function to call, or "main". Default: found from the source.'),
  allowSlow: z.boolean(mustBe("true or false")).optional().describe("Accept a right solution that is not linear."),
}).openapi("SubmissionRequest");

export const submissionHeaders = z.object({
  "Idempotency-Key": name.optional().describe("Sending the same key and body again makes no second record."),
});

const PAGE_SIZE = mustBe(`a whole number from 1 to ${MAX_PAGE_SIZE}`);

export const paging = {
  limit: z.coerce
    .number(PAGE_SIZE)
    .int(PAGE_SIZE)
    .min(1, PAGE_SIZE)
    .max(MAX_PAGE_SIZE, PAGE_SIZE)
    .default(DEFAULT_PAGE_SIZE),
  cursor: name.optional().describe("The `next` of the page before."),
};

export const listQuery = only({
  candidate: name.optional(),
  language: oneOf(gradedLanguages).optional(),
  verdict: oneOf(verdicts).optional(),
  ...paging,
});

/** The generator checks the ranges and the shapes' names itself. */
export const suiteQuery = only({
  seed: name,
  format: oneOf(FORMAT_NAMES).default("json"),
  count: wholeNumber.optional(),
  maxLength: wholeNumber.optional(),
  shapes: z.string().optional().describe("Names, with commas between."),
  suiteVersion: wholeNumber.optional(),
  zip: oneOf(["true", "false"]).optional().describe("A zip with the manifest, even for a format of one file."),
});
