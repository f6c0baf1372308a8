// What an audit finds, as data: for `lbs audit --json`, the library and the API alike.
import { z } from "zod";
import type { Immutable } from "../../schema/report-schema.js";
import { taskIds } from "../../tasks/catalogue.js";

const oneCase = z.object({
  input: z.string(),
  expected: z.int().describe("The length of its longest balanced segment."),
});

export const auditSchema = z.object({
  task: z.enum(taskIds),
  inputs: z.int().describe("How many different inputs were found."),
  longest: z.int(),
  answersChecked: z.int().describe("For how many of the inputs an expected answer could be read."),
  wrongAnswers: z.array(z.string()).describe("Each names its place, and the right answer."),
  notes: z.array(z.string()).describe("How the tests were read, and what was left out."),
  mistakes: z.int().describe("How many known mistakes were tried."),
  missed: z
    .array(oneCase.extend({ mistake: z.string() }))
    .describe("Those that get through, each with a case that catches it."),
  quadratic: z.object({
    steps: z.number().describe("The most that the usual quadratic solution takes on any of the inputs."),
    stops: z.enum(["none", "interpreted", "any"]).describe("In which languages that is too slow."),
  }),
  missingCases: z.array(oneCase).describe("A few cases that together catch all that gets through."),
});

export type Audit = Immutable<z.output<typeof auditSchema>>;
