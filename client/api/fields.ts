// Fields that several routes share. A refusal's words follow the field's name, as in `"seed" is missing`.

import { z } from "@hono/zod-openapi";
import { SUITE_VERSIONS } from "../../judge/cases/case.js";
import { MAX_INSTRUCTIONS_LENGTH, MAX_NOTE_LENGTH } from "../../judge/interviews/limits.js";
import { languageIds } from "../../judge/languages/catalogue.js";
import { MAX_OTHER_FILES } from "../../judge/rules/limits.js";
import { verdicts } from "../../judge/rules/verdicts.js";
import { reportSchema } from "../../judge/schema/report-schema.js";
import { DEFAULT_TASK, taskIds } from "../../judge/tasks/catalogue.js";
import { clipped } from "../../judge/text/printable.js";
import { DEFAULT_PAGE_SIZE, MAX_NAME_LENGTH, MAX_PAGE_SIZE } from "./limits.js";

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

export const candidateName = name.refine((text) => text.trim() !== "", "is blank");

export const namePart = name
  .optional()
  .describe("A part of the candidate's name, in any case and with or without accents.");

const NOTE = mustBe(`text of up to ${MAX_NOTE_LENGTH} characters`);

/** What an interviewer may change of an invite and of a record alike. */
export const amendable = {
  candidate: candidateName.optional(),
  note: z
    .string(NOTE)
    .max(MAX_NOTE_LENGTH, NOTE)
    .optional()
    .describe("It replaces your own earlier note, and an empty one removes that. The candidate never sees it."),
};

export const AMENDMENT_BODY = { bytes: 8 * MAX_NOTE_LENGTH, reason: `a note may have ${MAX_NOTE_LENGTH} characters` };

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

export const pageOf = <Item extends z.ZodType>(item: Item) =>
  z.object({
    items: z.array(item),
    next: z.string().optional().describe("The cursor of the next page, which may follow a short or an empty one."),
  });

export const text = z
  .string(mustBe("the text of one file"))
  .refine((one) => !one.includes("\0"), "is not text: it holds a NUL character");
export const writtenText = text.refine((one) => one.trim() !== "", "is empty");

export const otherFiles = z
  .array(
    only({ path: name.describe("From the project's folder, with slashes."), source: text }),
    mustBe("a list of files"),
  )
  .optional()
  .describe(`The other files that it needs: up to ${MAX_OTHER_FILES}, within the limit of size for a source.`);

export const languageGuessed = z
  .boolean(mustBe("true or false"))
  .optional()
  .describe("True if nobody named the language. If the source does not build in it, other languages are tried.");

export const leftOut = z
  .array(z.string().max(1000))
  .max(100)
  .optional()
  .describe("The paths of files that it does not need, for the report.");

export const moment = z.iso.datetime();

export const noted = {
  note: z.string().optional().describe("The caller's own."),
  notes: z
    .array(z.object({ author: z.string(), text: z.string(), at: moment.optional() }))
    .optional()
    .describe("Everyone's, if there are any."),
};

const INSTRUCTIONS = mustBe(`text of up to ${MAX_INSTRUCTIONS_LENGTH} characters`);

/** What an invite and a round may both carry. */
export const takeHome = {
  instructions: z
    .string(INSTRUCTIONS)
    .max(MAX_INSTRUCTIONS_LENGTH, INSTRUCTIONS)
    .optional()
    .describe("The team's own, shown as text above the statement."),
  dueAt: z.iso
    .datetime({ offset: true, ...mustBe("a time such as 2027-03-02T17:00:00Z") })
    .optional()
    .describe("An interview ends then at the latest. With no `minutes`, it lasts until then, up to a week."),
};

export const language = oneOf(languageIds);
export const task = oneOf(taskIds);
export const askedTask = task.optional().describe(`What is asked for. Default: "${DEFAULT_TASK}".`);
export const verdict = oneOf(verdicts);
export const report = z.object(reportSchema.shape).openapi("Report");
export const receipt = z.object({ id: z.string(), status: z.enum(["queued", "running", "done"]) });

export const allowSlow = z
  .boolean(mustBe("true or false"))
  .optional()
  .describe("Accept a right solution that is not linear.");

const VERSION = mustBe(SUITE_VERSIONS.join(" or "));
export const suiteVersion = z
  .int(VERSION)
  .refine((version) => SUITE_VERSIONS.some((known) => known === version), VERSION);
