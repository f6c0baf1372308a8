// The app behind API Gateway's HTTP API.
import { Hono } from "hono";
import { handle, type LambdaEvent } from "hono/aws-lambda";
import { isSolverPath } from "../cors.js";
import { HttpError } from "../http-error.js";

/** Each has routes of its own in serverless.yml, with a throttle or a token that bounds what a stranger can cost. */
export const THROTTLED_PATHS = ["/", "/interview.html", "/openapi.json", "/lbsl", "/lbs"];

interface App {
  fetch(request: Request, env: object): Response | Promise<Response>;
}

/** Despite its name, `rawPath` comes decoded. Put into a URL as it is, it would be cut at a "#" and decoded again. */
function withEncodedPath(event: LambdaEvent): LambdaEvent {
  return "rawPath" in event ? { ...event, rawPath: event.rawPath.replace(/[%#?\\]/g, encodeURIComponent) } : event;
}

/**
 * Another spelling of a throttled path, such as `/interview.htm%6c`, may come by the default route, and look here just
 * like the right one. So the route that it came by decides, and not the path.
 */
export function behindGateway(app: App): (event: LambdaEvent) => Promise<unknown> {
  const front = new Hono<{ Bindings: { event: LambdaEvent } }>();
  front.on(["GET", "POST"], THROTTLED_PATHS, ({ env: { event }, req: { method, path } }, next) => {
    // A HEAD has no body to pay for, and a page refuses a POST.
    const isCostly = method === "GET" || (method === "POST" && isSolverPath(path));
    if (!isCostly || !("routeKey" in event) || event.routeKey !== "$default") return next();
    const { body, status, headers } = new HttpError(404, `there is no route of that spelling: write ${path}`);
    return new Response(body, { status, headers });
  });
  front.all("*", ({ req, env: { event } }) =>
    app.fetch(req.raw, { arrivedAt: "routeKey" in event ? event.requestContext?.timeEpoch : undefined }),
  );
  const respond = handle(front);
  return (event) => respond(withEncodedPath(event));
}
