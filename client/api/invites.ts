// The interviewer's routes for invites and rounds.

import { z } from "@hono/zod-openapi";
import { inviteStatuses } from "../../judge/interviews/invite.js";
import * as limits from "../../judge/interviews/limits.js";
import { isEmail } from "../../judge/rosters/people.js";
import { KB } from "../../judge/rules/limits.js";
import { formatCount } from "../../judge/text/quantities.js";
import {
  AMENDMENT_BODY,
  allowSlow,
  amendable,
  askedTask,
  candidateName,
  language,
  moment,
  mustBe,
  name,
  namePart,
  noted,
  oneOf,
  only,
  pageOf,
  paging,
  report,
  takeHome,
  task,
} from "./fields.js";
import { draft, shared } from "./interview.js";
import { counted, roundName } from "./results.js";
import type { Routes } from "./route.js";
import { editorChange, effort, timeline } from "./timeline.js";

function upTo(most: number) {
  const rule = mustBe(`a number over 0, up to ${formatCount(most)}`);
  return z.number(rule).positive(rule).max(most, rule);
}

const LANGUAGES = mustBe("a list of one language or more");

const email = name.refine(isEmail, "is no email address").describe("For a mail merge. The judge sends no mail.");
const minutes = upTo(limits.MAX_MINUTES);
const expiresInDays = upTo(limits.MAX_EXPIRY_DAYS).describe("The clock must be started within this time.");
const showVerdict = z.boolean(mustBe("true or false")).describe("Whether the candidate sees the verdict.");

/** The defaults are only described here. They apply where neither the round nor a due date says otherwise. */
const sharedTerms = {
  round: candidateName
    .optional()
    .describe("The name of a round to make or join. What is left out is then the round's."),
  minutes: minutes.optional().openapi({ default: limits.DEFAULT_MINUTES }),
  expiresInDays: expiresInDays.optional().openapi({ default: limits.DEFAULT_EXPIRY_DAYS }),
  showVerdict: showVerdict.optional().openapi({ default: false }),
  languages: z.array(language, LANGUAGES).min(1, LANGUAGES).optional().describe("Default: all that the judge can run."),
  seed: name.optional().describe("Invites on one seed rank as a round. Default: a fresh one."),
  task: askedTask,
  allowSlow,
  ...takeHome,
};

export const inviteRequest = only({
  candidate: candidateName,
  email: email.optional(),
  ...sharedTerms,
}).openapi("InviteRequest");

export const listRequest = only({
  people: z.array(
    only({ name: candidateName, email: email.optional(), minutes: minutes.optional() }),
    mustBe("a list of people"),
  ),
  ...sharedTerms,
}).openapi("InviteListRequest");

export const inviteAmendment = only({
  addMinutes: minutes
    .optional()
    .describe(
      "An interview that has ended is reopened for this long. An invite that expired unused gets a new week to start in, and no minutes.",
    ),
  reopen: z
    .boolean(mustBe("true or false"))
    .optional()
    .describe("If false, `addMinutes` is refused for one that has ended."),
  email: z
    .union([z.literal(""), email], mustBe("an email address"))
    .optional()
    .describe("An empty one removes it."),
  ...amendable,
}).openapi("InviteAmendment");

export const inviteQuery = only({
  candidate: name.optional(),
  name: namePart.describe("A part of the candidate's name or email, in any case and with or without accents."),
  seed: name.optional(),
  task: task.optional(),
  status: oneOf(inviteStatuses).optional(),
  ...paging,
});

export const inviteSummary = shared.extend({
  id: z.string().describe("Also that of its submission."),
  email: z.string().optional(),
  ...noted,
  instructions: z.string().optional(),
  seed: z.string(),
  task: task.optional(),
  createdAt: moment,
  startedAt: moment.optional(),
  runs: z.int(),
  effort,
  allowSlow,
  round: roundName.optional(),
  score: z.number().optional().describe("What counts, after weights and any mark."),
  counted: counted.optional(),
});

export const link = z.object({
  url: z.string().describe("For the candidate. It holds the token, and cannot be had again."),
  token: z.string(),
});

export const newLink = link.extend({
  id: z.string().describe("Of the invite."),
  candidate: z.string(),
  email: z.string().optional(),
  linkId: z.string().describe("The round's row has the same, for as long as this link works."),
});

export const newInvite = inviteSummary.extend(newLink.shape);

export const invitedList = z.object({
  round: roundName,
  invites: z.array(newInvite),
  repeated: z.array(z.string()).describe("The names that the round had already. Each now has two rows."),
});

export const inviteList = pageOf(inviteSummary.openapi("InviteSummary"));

export const inviteView = inviteSummary
  .extend({
    timeline,
    draft: draft.optional().describe("The latest; once it is submitted, the one that counts."),
    report: report.optional(),
  })
  .openapi("Invite");

const COUNT = mustBe("a whole number, 1 or more");

export const historyPage = pageOf(editorChange.extend({ language }).openapi("HistoryEdit")).extend({
  resume: z.string().optional().describe("On the last page: the cursor from which later edits will follow."),
});

const limit = { bytes: 48 * KB, reason: "an invite is a name, instructions and a few settings" };
const NO_INVITE = { 404: "No invite has that id (reason `not_found`)." };

export const inviteRoutes = {
  "POST /invites": {
    caller: "interviewer",
    operationId: "invite",
    summary: "Make an invite, and get its link",
    body: { schema: inviteRequest, limit },
    status: 201,
    answer: newInvite,
    location: "invites/",
    errors: { 422: "This judge cannot run one of the languages." },
  },
  "POST /invites/list": {
    caller: "interviewer",
    operationId: "inviteList",
    summary: "Invite several people into a round, all of them or none, and get their links",
    body: { schema: listRequest, limit: { bytes: 2048 * KB, reason: "a list is names, emails and a few settings" } },
    status: 201,
    answer: invitedList,
    errors: { 422: "This judge cannot run one of the languages." },
  },
  "GET /invites": {
    caller: "viewer",
    operationId: "listInvites",
    summary: "List invites, newest first",
    query: inviteQuery,
    answer: inviteList,
  },
  "GET /invites/{id}": {
    caller: "viewer",
    operationId: "getInvite",
    summary: "One invite, with its timeline, draft and report",
    answer: inviteView,
    errors: NO_INVITE,
  },
  "GET /invites/{id}/history": {
    caller: "viewer",
    operationId: "getHistory",
    summary:
      "The edits of an interview, oldest first. Applied in order, each to its language's text, they give the drafts",
    query: only({ cursor: paging.cursor, limit: z.coerce.number(COUNT).int(COUNT).min(1, COUNT).optional() }),
    answer: historyPage,
    errors: NO_INVITE,
  },
  "PATCH /invites/{id}": {
    caller: "viewer",
    viewerFields: ["note"],
    operationId: "amendInvite",
    summary: "Add time to an interview or reopen it, correct its name or email, or keep a note",
    body: { schema: inviteAmendment, limit: AMENDMENT_BODY },
    answer: inviteView,
    errors: { ...NO_INVITE, 409: "It has ended, and `reopen` is false (reason `not_open`)." },
  },
  "POST /invites/{id}/link": {
    caller: "interviewer",
    operationId: "relink",
    summary: "Make a new link, and end the earlier one",
    answer: newLink,
    errors: NO_INVITE,
  },
  "DELETE /invites/{id}": {
    caller: "admin",
    operationId: "deleteInvite",
    summary: "Delete an invite with its drafts, history, runs, report and rejudged copies",
    status: 204,
    errors: NO_INVITE,
  },
  "GET /rounds": {
    caller: "viewer",
    operationId: "getRound",
    summary: "The invites on one seed, ranked",
    query: only({
      seed: name,
      task: task.optional().describe("For a seed that has invites to several tasks."),
      format: oneOf(["html", "csv"]).default("html"),
    }),
    answer: ["text/html", "text/csv"],
    errors: { 404: "No invite has that seed.", 422: "It is too large to download." },
  },
  "GET /reports/{id}": {
    caller: "viewer",
    operationId: "getReportFile",
    summary: "One record or invite as a file to pass on, with its playback",
    query: only({ feedback: oneOf(["true", "false"]).optional().describe("Only what may be sent to the candidate.") }),
    answer: ["text/html"],
    errors: { 404: "No record or invite has that id (reason `not_found`).", 409: "Feedback needs a report." },
  },
  "GET /statement": {
    caller: "viewer",
    operationId: "getStatement",
    summary: "The problem's statement",
    query: only({ task: askedTask }),
    answer: ["text/plain"],
  },
} satisfies Routes;
