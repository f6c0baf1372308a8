import type { RouteConfig, z } from "@hono/zod-openapi";
import type { ErrorStatus } from "../http-error.js";
import * as answers from "./answer-schemas.js";

export const json = (schema: z.ZodType) => ({ content: { "application/json": { schema } } });
export const anyOf = (...types: string[]) => ({
  content: Object.fromEntries(types.map((type) => [type, { schema: {} }])),
});

export function problems(causes: Partial<Record<ErrorStatus, string>>): RouteConfig["responses"] {
  const content = { "application/problem+json": { schema: answers.problem } };
  const all = Object.entries({ ...causes, 429: "Too many requests." });
  return Object.fromEntries(all.map(([status, description]) => [status, { description, content }]));
}

export const GUARDED = { 401: "The token is missing or wrong.", 403: "The judge has no token, so it is closed." };
