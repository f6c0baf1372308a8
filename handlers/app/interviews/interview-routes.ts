// The candidate's routes. No id in a request names an invite: the token alone does.
import type { OpenAPIHono } from "@hono/zod-openapi";
import type { Context } from "hono";
import type { RunView } from "../../../client/interview-views.js";
import { saveDraft, start, submit } from "../../../judge/interviews/candidate-actions.js";
import { inviteIdFor, settledInvite } from "../../../judge/interviews/invites.js";
import { MAX_CODE_BYTES, MAX_RUN_CHARACTERS } from "../../../judge/interviews/limits.js";
import type { Reason, Refusal } from "../../../judge/interviews/refusal.js";
import { EXAMPLES } from "../../../judge/interviews/run.js";
import { addRun, readRun } from "../../../judge/interviews/runs.js";
import { KB } from "../../../judge/rules/limits.js";
import { formatBytes } from "../../../judge/text/quantities.js";
import { bearerOf, unauthorized } from "../../bearer.js";
import { type ErrorStatus, HttpError } from "../../http-error.js";
import { logged } from "../logged.js";
import { found } from "../records.js";
import { checked, readJson } from "../request.js";
import type { Service } from "../service.js";
import { createBucket, type Rate } from "../throttle.js";
import { checkOpen } from "../token.js";
import { draftRequest, finalRequest, runRequest } from "./request-schemas.js";
import { interviewView } from "./views.js";

const ROUTES = ["", "/start", "/draft", "/runs", "/runs/:id", "/submit"].map((path) => `/interview${path}`);

/** For each invite, apart from the judge's own. The page needs some four requests a second at the most. */
const RATE: Rate = { perSecond: 20, burst: 200 };

/** JSON may spell each byte of the code in six. */
const BODY = {
  bytes: 6 * MAX_CODE_BYTES + MAX_RUN_CHARACTERS + KB,
  reason: `the code may take up to ${formatBytes(MAX_CODE_BYTES)}`,
};

const STATUSES: Readonly<Record<Exclude<Reason, "gone">, ErrorStatus>> = {
  not_open: 409,
  newer_draft: 409,
  too_large: 413,
  language: 422,
  too_soon: 429,
  no_runs_left: 429,
};

export function httpErrorOf({ reason, message, waitMs }: Refusal): HttpError {
  if (reason === "gone") return unauthorized(message);
  const headers = waitMs === undefined ? undefined : { "Retry-After": String(Math.ceil(waitMs / 1000)) };
  return new HttpError(STATUSES[reason], message, { members: { reason }, headers });
}

export function addInterview(app: OpenAPIHono, service: Service): void {
  const { store, log } = service;
  const context = service;
  const buckets = new Map<string, () => void>();

  /** The id of the caller's invite. */
  async function admit({ req }: Context): Promise<string> {
    checkOpen(service.tokenHash);
    const id = await inviteIdFor(store, bearerOf(req.header("Authorization")));
    const take = buckets.get(id) ?? createBucket(RATE);
    buckets.set(id, take);
    take();
    return id;
  }

  for (const route of ROUTES) app.use(route, logged(log, route));

  app.get("/interview", async (c) => c.json(await interviewView(store, await settledInvite(context, await admit(c)))));

  app.post("/interview/start", async (c) => c.json(await interviewView(store, await start(context, await admit(c)))));

  app.put("/interview/draft", async (c) => {
    await saveDraft(context, await admit(c), checked(draftRequest, await readJson(c.req, BODY)));
    return c.body(null, 204);
  });

  app.post("/interview/runs", async (c) => {
    const invite = await admit(c);
    const { inputs = EXAMPLES, ...code } = checked(runRequest, await readJson(c.req, BODY));
    const id = await addRun(context, invite, code, inputs);
    return c.json({ id, status: "queued" }, 202, { Location: `runs/${id}` });
  });

  app.get("/interview/runs/:id", async (c) => {
    const [invite, id] = [await admit(c), c.req.param("id")];
    const { status, language, source, outcome } = await found("run", id, async () => {
      const run = await readRun(store, id);
      return run?.invite === invite && run;
    });
    return c.json({ id, status, language, source, ...outcome } satisfies RunView);
  });

  app.post("/interview/submit", async (c) => {
    const invite = await submit(context, await admit(c), checked(finalRequest, await readJson(c.req, BODY)));
    log("info", "submitted", { id: invite.id, language: invite.ending?.language });
    return c.json(await interviewView(store, invite), 202);
  });
}
