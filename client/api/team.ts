// The routes for the team: who is asking, tokens, the log, and one person's export.

import { z } from "@hono/zod-openapi";
import { actions } from "../../judge/rules/actions.js";
import { KB } from "../../judge/rules/limits.js";
import { roles } from "../../judge/rules/roles.js";
import { moment, mustBe, name, oneOf, only, pageOf, paging } from "./fields.js";
import type { Routes } from "./route.js";

const NAME = mustBe("1 to 64 letters, digits, spaces or any of . _ - ' @, from a letter or a digit to another");
const memberName = z
  .string(NAME)
  .regex(/^[\p{L}\p{N}]([\p{L}\p{M}\p{N} ._'@-]{0,62}[\p{L}\p{M}\p{N}])?$/u, NAME)
  .openapi({ type: "string" });

const user = z.object({ name: z.string(), role: z.enum(roles) });

export const me = user.extend({
  restored: z
    .object({ madeAt: moment, running: z.array(z.string()), tokens: z.array(z.string()) })
    .optional()
    .describe("For a week after a backup is restored: its time, the interviews that ran then, and the tokens' names."),
});

export const member = user.extend({ createdAt: moment });

export const newToken = user.extend({ token: z.string().describe("It cannot be had again.") });

export const logLine = z.object({
  at: moment,
  who: z.string(),
  action: z.enum(actions),
  ids: z.array(z.string()),
  detail: z.string().optional(),
});

export const logPage = pageOf(logLine);

export const exportRequest = only({ email: name.optional(), candidate: name.optional(), studentId: name.optional() })
  .refine((who) => Object.values(who).some((value) => value !== undefined), "give an email, a name or a student id")
  .openapi("ExportRequest");

const limit = { bytes: 8 * KB, reason: "it is a name and little else" };

export const teamRoutes = {
  "GET /me": {
    caller: "viewer",
    operationId: "me",
    summary: "The name and role of the token",
    answer: me,
  },
  "GET /tokens": {
    caller: "admin",
    operationId: "listTokens",
    summary: "The name and role of each named token",
    answer: z.object({ items: z.array(member) }),
  },
  "POST /tokens": {
    caller: "admin",
    operationId: "addToken",
    summary: "Make a named token",
    body: { schema: only({ name: memberName, role: oneOf(roles) }).openapi("TokenRequest"), limit },
    status: 201,
    answer: newToken,
  },
  "DELETE /tokens/{id}": {
    caller: "admin",
    operationId: "removeToken",
    summary: "Remove the token with this name. It stops working at once",
    status: 204,
    errors: { 404: "No token has that name (reason `not_found`)." },
  },
  "GET /log": {
    caller: "admin",
    operationId: "readLog",
    summary: "Who did what, newest first",
    query: only(paging),
    answer: logPage,
  },
  "POST /exports": {
    caller: "admin",
    operationId: "exportPerson",
    summary: "Everything that is stored about one person, as a zip",
    body: { schema: exportRequest, limit },
    answer: ["application/zip"],
    errors: { 404: "Nobody fits (reason `not_found`).", 422: "It is too large to download." },
  },
} satisfies Routes;
