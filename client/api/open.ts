// The routes that need no token.
import { z } from "@hono/zod-openapi";
import { MAX_INPUT_LENGTH, MAX_INPUTS, SOLVE_BODY } from "./limits.js";
import type { Routes } from "./route.js";

const s = z
  .string()
  .max(MAX_INPUT_LENGTH)
  .regex(/^[()]*$/)
  .openapi({ example: "(()" });
const input = z.object({ s });
const inputs = z.array(s).max(MAX_INPUTS).describe("Together they may be as long as one `s`.");
const body = { schema: z.union([input, z.object({ inputs })]), limit: SOLVE_BODY };
const length = z.object({ length: z.int() });
const segment = length.extend({ start: z.int(), end: z.int().describe("Exclusive."), segment: z.string() });

const oneOrMany = <Result extends z.ZodType>(result: Result) =>
  z.union([result.describe("For `s`."), z.object({ results: z.array(result) }).describe("For `inputs`, in order.")]);

/** The lbsl function answers these too, and has no room for zod. */
const solving = {
  caller: "anyone",
  checksItself: true,
  errors: { 413: "The string or the list is too long." },
} as const;
const lbsl = { ...solving, summary: "The length of the longest balanced segment", answer: length };
const lbs = { ...solving, summary: "The leftmost longest balanced segment", answer: segment };

const preflight = { caller: "anyone", summary: "Lets a web page of any origin call the solver", status: 204 } as const;

export const openRoutes = {
  "POST /lbsl": { ...lbsl, operationId: "lbsl", body, answer: oneOrMany(length) },
  "GET /lbsl": { ...lbsl, operationId: "lbslByQuery", query: input },
  "POST /lbs": { ...lbs, operationId: "lbs", body, answer: oneOrMany(segment) },
  "GET /lbs": { ...lbs, operationId: "lbsByQuery", query: input },
  "OPTIONS /lbsl": { ...preflight, operationId: "lbslPreflight" },
  "OPTIONS /lbs": { ...preflight, operationId: "lbsPreflight" },
  "GET /health": {
    caller: "anyone",
    operationId: "getHealth",
    summary: "Whether the API answers. `lbs check` tries the rest",
    answer: z.object({
      status: z.literal("ok"),
      version: z.string(),
      only: z.literal("solver").optional().describe("For a stack that has the solver alone."),
    }),
  },
  "GET /openapi.json": {
    caller: "anyone",
    operationId: "getDescription",
    summary: "This description",
    answer: ["application/json"],
  },
  "GET /": { caller: "anyone", operationId: "getPage", summary: "The interviewer's page", answer: ["text/html"] },
  "GET /interview.html": {
    caller: "anyone",
    operationId: "getInterviewPage",
    summary: "The candidate's page",
    answer: ["text/html"],
  },
} satisfies Routes;
