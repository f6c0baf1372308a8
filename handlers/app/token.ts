import type { MiddlewareHandler } from "hono";
import { checkToken } from "../bearer.js";
import { HttpError } from "../http-error.js";

/** Without the judge's token, nobody could read or delete what a candidate writes, so interviews are closed too. */
export function checkOpen(tokenHash: string | undefined): asserts tokenHash is string {
  if (!tokenHash) throw new HttpError(403, "the judge is closed, since it has no token: deploy it with LBS_TOKEN set");
}

export function requireToken(tokenHash: string | undefined): MiddlewareHandler {
  return (c, next) => {
    checkOpen(tokenHash);
    checkToken(c.req.header("Authorization"), tokenHash);
    return next();
  };
}
