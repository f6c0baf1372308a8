import { z } from "@hono/zod-openapi";
import type { Checked, Routes } from "./route.js";

const capacity = z.object({
  candidates: z.int().describe("How many can work at once."),
  limitedBy: z
    .enum(["concurrency", "throttle", "gradings"])
    .describe("The account's quota, or a parameter of the stack."),
  concurrency: z.int().optional().describe("The account's Lambda quota. If Lambda did not say, 10 is assumed."),
  tenants: z.int(),
  runs: z.int().describe("At once."),
  gradings: z.int().describe("At once."),
});

export type Capacity = Checked<typeof capacity>;

export const statusRoutes = {
  "GET /status": {
    caller: "viewer",
    operationId: "getStatus",
    summary: "Whether the records can be read, and how many candidates a stack on AWS can carry",
    answer: z.object({
      version: z.string(),
      storeProblem: z.string().optional().describe("Why the records cannot be read, if they cannot."),
      capacity: capacity.optional(),
    }),
  },
} satisfies Routes;
