// The HTTP API. It knows no platform: `lbs serve` and the api function each give it a Service.

import { type Context, Hono, type MiddlewareHandler } from "hono";
import type { Route } from "../../client/api/route.js";
import { type Api, routes } from "../../client/api/routes.js";
import { clipped } from "../../judge/text/printable.js";
import { ANY_ORIGIN, isSolverPath } from "../cors.js";
import { HttpError } from "../http-error.js";
import { errorFields, type Log } from "../log.js";
import { auditHandlers } from "./audit-handlers.js";
import { checkViewerFields, createAdmission } from "./callers.js";
import { httpErrorOf } from "./errors.js";
import type { Handlers } from "./handler.js";
import { interviewHandlers } from "./interviews/interview-handlers.js";
import { inviteHandlers } from "./interviews/invite-handlers.js";
import { openHandlers } from "./open-handlers.js";
import { fieldsOf, requestIdOf } from "./request.js";
import { entryHandlers } from "./rounds/entry-handlers.js";
import { roundHandlers } from "./rounds/round-handlers.js";
import type { Service } from "./service.js";
import { statusHandlers } from "./status-handlers.js";
import { submissionHandlers } from "./submission-handlers.js";
import { logDeeds } from "./team/deeds.js";
import { teamHandlers } from "./team/team-handlers.js";
import { uploadHandlers } from "./upload-handlers.js";

const corsFor = ({ req }: Context): Record<string, string> | undefined =>
  isSolverPath(req.path) ? ANY_ORIGIN : undefined;

function respond(c: Context, { body, status, headers }: HttpError): Response {
  return new Response(body, { status, headers: { ...headers, ...corsFor(c) } });
}

/** For a route that needs a token. Its pattern is logged, since a path or a query may hold anything, even a token. */
function logged(log: Log, route: string): MiddlewareHandler {
  return async (c, next) => {
    const start = performance.now();
    await next();
    c.header("Cache-Control", "no-store");
    c.header("X-Content-Type-Options", "nosniff");
    log("info", "request", {
      method: c.req.method,
      route,
      status: c.res.status,
      ms: Math.round(performance.now() - start),
    });
  };
}

function responseTo(c: Context, { status, location }: Route, answer: unknown): Response {
  if (answer instanceof Response) return answer;
  if (status === 204) return c.body(null, status);
  return c.json(answer, status, location ? { Location: location + (answer as { id: string }).id } : corsFor(c));
}

function noRoute(app: Hono, { req }: Context): HttpError {
  const has = (method: string): boolean => app.router.match(method, req.path)[0].length > 0;
  const allowed = ["GET", "POST", "PUT", "PATCH", "DELETE"].filter(has).join(", ");
  // What follows a "#" or a "token" may be one.
  const path = clipped(req.path.replace(/(#|%(25)*23|token).*/is, "…"), 100);
  if (allowed !== "")
    return new HttpError(405, `${path} takes ${allowed}, not ${req.method}`, { headers: { Allow: allowed } });
  return new HttpError(404, `there is no route ${path}: /openapi.json lists them`, { members: { reason: "no_route" } });
}

/** Some mail programs turn a link's "#" into "%23", so its token arrives in the path. It is put back, and never logged. */
function mendedLink({ req }: Context): Response | undefined {
  const [, page, token] =
    /^\/(interview\.html|)%(?:25)*23token(?:=|%(?:25)*3D)([\w-]+)/i.exec(new URL(req.url).pathname) ?? [];
  if (token === undefined || req.method !== "GET") return undefined;
  return new Response(null, {
    status: 302,
    headers: { Location: `./${page}#token=${token}`, "Cache-Control": "no-store" },
  });
}

export function createApp(given: Service): Hono {
  const { log } = given;
  // The job is stored by then, so the request has succeeded.
  const dispatch: Service["dispatch"] = (kind, id) =>
    given.dispatch(kind, id).catch((error) => log("warn", "dispatch failed", { id, ...errorFields(error) }));
  const service = { ...given, dispatch };
  const handlers: Handlers = {
    ...openHandlers(service),
    ...statusHandlers(service),
    ...auditHandlers(service),
    ...submissionHandlers(service),
    ...uploadHandlers(service),
    ...roundHandlers(service),
    ...entryHandlers(service),
    ...inviteHandlers(service),
    ...teamHandlers(service),
    ...interviewHandlers(service),
  };
  const admit = createAdmission(service);

  const app = new Hono();
  for (const [key, route] of Object.entries<Route>(routes)) {
    const [method, path] = key.replace("{id}", ":id").split(" ") as [string, string];
    // For the solver, a line of log would cost more than the answer.
    if (route.caller !== "anyone") app.on(method, path, logged(log, path));
    app.on(method, path, async (c) => {
      // A platform that knows how long the request has waited says so in the second argument of `fetch`.
      const { arrivedAt = Date.now() } = (c.env ?? {}) as { arrivedAt?: number };
      const { user, invite } = await admit(route.caller, c.req.header("Authorization"));
      const fields = { ...(await fieldsOf(c.req, route)), id: c.req.param("id"), user, invite };
      checkViewerFields(route, user, fields.body);
      const requestId = route.caller === "anyone" ? "" : requestIdOf(c.req, [key, fields]);
      const request = { ...fields, requestId, arrivedAt, raw: c.req.raw };
      const answer = await handlers[key as keyof Api](request as never);
      if (user) await logDeeds(service, key, { ...request, user }, answer);
      return responseTo(c, route, answer);
    });
  }
  app.notFound((c) => mendedLink(c) ?? respond(c, noRoute(app, c)));
  app.onError((error, c) => respond(c, httpErrorOf(error, log)));
  return app;
}
