// The HTTP API. It knows no platform: `lbs serve` and the api function each give it a Service.
import { OpenAPIHono } from "@hono/zod-openapi";
import type { Context } from "hono";
import { InputError } from "../../judge/errors/input-error.js";
import { Refusal } from "../../judge/interviews/refusal.js";
import { MAX_SOURCE_BYTES } from "../../judge/rules/limits.js";
import { clipped } from "../../judge/text/printable.js";
import { formatBytes } from "../../judge/text/quantities.js";
import { pageResponse } from "../../web/page.js";
import { HttpError } from "../http-error.js";
import { MAX_SUBMISSION_BODY_BYTES } from "../limits.js";
import { errorFields } from "../log.js";
import { answerLength, answerSegment, SOLVE_BODY } from "../solve.js";
import { createIntake } from "./intake.js";
import { addInterview, httpErrorOf } from "./interviews/interview-routes.js";
import { addInvites, INVITE_ROUTES } from "./interviews/invite-routes.js";
import { logged } from "./logged.js";
import { addDescription } from "./openapi.js";
import { deleteSubmission, listSubmissions, viewSubmission } from "./records.js";
import { checked, readJson } from "./request.js";
import { listQuery, submissionHeaders, submissionRequest, suiteQuery } from "./request-schemas.js";
import type { Service } from "./service.js";
import { throttle } from "./throttle.js";
import { requireToken } from "./token.js";

const SUBMISSION_BODY = {
  bytes: MAX_SUBMISSION_BODY_BYTES,
  reason: `a source may take up to ${formatBytes(MAX_SOURCE_BYTES)}`,
};

function respond({ body, status, headers }: HttpError): Response {
  return new Response(body, { status, headers });
}

/** Open to all, and not logged: a line of log would cost more than the answer. */
function addSolving(app: OpenAPIHono): void {
  for (const [path, answer] of Object.entries({ "/lbsl": answerLength, "/lbs": answerSegment })) {
    app.post(path, async (c) => c.json(answer(await readJson(c.req, SOLVE_BODY))));
    app.get(path, (c) => c.json(answer({ s: c.req.query("s") })));
  }
}

function addJudging(app: OpenAPIHono, service: Service): void {
  // The token comes first, so that a caller without one cannot use up the others' requests.
  const guards = [requireToken(service.tokenHash), ...(service.rate ? [throttle(service.rate)] : [])];
  for (const route of ["/submissions", "/submissions/:id", "/suites", ...INVITE_ROUTES]) {
    app.use(route, logged(service.log, route), ...guards);
  }

  const submit = createIntake(service);
  app.post("/submissions", async (c) => {
    const headers = checked(submissionHeaders, { "Idempotency-Key": c.req.header("Idempotency-Key") });
    const request = checked(submissionRequest, await readJson(c.req, SUBMISSION_BODY));
    const receipt = await submit(request, headers["Idempotency-Key"]);
    return c.json(receipt, 202, { Location: `submissions/${receipt.id}` });
  });
  app.get("/submissions", async (c) => c.json(await listSubmissions(service.store, checked(listQuery, c.req.query()))));
  app.get("/submissions/:id", async (c) => c.json(await viewSubmission(service.store, c.req.param("id"))));
  app.delete("/submissions/:id", async (c) => {
    await deleteSubmission(service, c.req.param("id"));
    return c.body(null, 204);
  });

  app.get("/suites", async (c) => {
    const { shapes, zip, ...query } = checked(suiteQuery, c.req.query());
    const suite = await service.suite({ ...query, shapes: shapes?.split(","), zip: zip === "true" });
    const disposition = `attachment; filename="${suite.filename}"`;
    return c.body(suite.body, 200, { "Content-Type": suite.contentType, "Content-Disposition": disposition });
  });
}

function noRoute(app: OpenAPIHono, { req }: Context): HttpError {
  const has = (method: string): boolean =>
    app.router.match(method, req.path)[0].some(([[, route]]) => route.method === method);
  const allowed = ["GET", "POST", "PUT", "DELETE"].filter(has).join(", ");
  const path = clipped(req.path, 100);
  if (allowed === "") return new HttpError(404, `there is no route ${path}: /openapi.json lists them`);
  return new HttpError(405, `${path} takes ${allowed}, not ${req.method}`, { headers: { Allow: allowed } });
}

export function createApp(given: Service): OpenAPIHono {
  // The job is stored by then, so the request has succeeded.
  const dispatch: Service["dispatch"] = (kind, id) =>
    given.dispatch(kind, id).catch((error) => given.log("warn", "dispatch failed", { id, ...errorFields(error) }));
  const service = { ...given, dispatch };
  const app = new OpenAPIHono();
  addSolving(app);
  addJudging(app, service);
  addInvites(app, service);
  addInterview(app, service);
  addDescription(app);
  app.get("/", (c) => pageResponse(c.req.raw));
  app.get("/interview.html", (c) => pageResponse(c.req.raw, "interview"));
  app.notFound((c) => respond(noRoute(app, c)));
  app.onError((error) => {
    if (error instanceof HttpError) return respond(error);
    if (error instanceof Refusal) return respond(httpErrorOf(error));
    if (error instanceof InputError) return respond(new HttpError(400, error.message));
    const incident = crypto.randomUUID();
    service.log("error", "request failed", { incident, ...errorFields(error) });
    return respond(new HttpError(500, `the judge failed with ${error.name}: its log has the cause, under ${incident}`));
  });
  return app;
}
