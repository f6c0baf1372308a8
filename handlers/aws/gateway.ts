import { Hono } from "hono";
import type { LambdaEvent } from "hono/aws-lambda";
import { HttpError } from "../http-error.js";

/** Each has routes of its own in serverless.yml, with a throttle or a token that bounds what a stranger can cost. */
export const THROTTLED_PATHS = ["/", "/interview.html", "/openapi.json", "/lbsl", "/lbs"];

type Front = Hono<{ Bindings: { event: LambdaEvent } }>;

/** The app decodes a path, so another spelling such as `/lb%73` would reach it by the default route, past those bounds. */
export function behindGateway(app: { fetch(request: Request, env: object): Response | Promise<Response> }): Front {
  const front: Front = new Hono();
  front.on(["GET", "POST"], THROTTLED_PATHS, (c, next) => {
    const { event } = c.env;
    if (!("routeKey" in event) || event.routeKey !== "$default") return next();
    const { method, path } = c.req;
    // A HEAD has no body to pay for. A page's own spelling comes this way only while a deployment is adding its route.
    const isCostly = path.startsWith("/lbs") ? method !== "HEAD" : method === "GET" && event.rawPath !== path;
    if (!isCostly) return next();
    const { body, status, headers } = new HttpError(404, `there is no route of that spelling: write ${path}`);
    return new Response(body, { status, headers });
  });
  front.all("*", ({ req, env: { event } }) =>
    app.fetch(req.raw, { arrivedAt: "routeKey" in event ? event.requestContext?.timeEpoch : undefined }),
  );
  return front;
}
