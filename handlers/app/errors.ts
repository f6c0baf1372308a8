import { InputError } from "../../judge/errors/input-error.js";
import { type Reason, Refusal } from "../../judge/interviews/refusal.js";
import { StoreBusy } from "../../judge/records/store.js";
import { unauthorized } from "../bearer.js";
import { type ErrorStatus, HttpError } from "../http-error.js";
import { errorFields, type Log } from "../log.js";

const STATUSES: Readonly<Record<Exclude<Reason, "gone">, ErrorStatus>> = {
  not_open: 409,
  not_ended: 409,
  newer_draft: 409,
  too_large: 413,
  language: 422,
  too_soon: 429,
  no_runs_left: 429,
};

/** What the caller is told of anything that was thrown. The cause of the judge's own failure goes only to the log. */
export function httpErrorOf(error: Error, log: Log): HttpError {
  if (error instanceof HttpError) return error;
  if (error instanceof InputError) return new HttpError(400, error.message);
  if (error instanceof StoreBusy) {
    log("warn", "request refused", errorFields(error));
    return new HttpError(503, `${error.message}: try again shortly`, {
      members: { reason: "busy" },
      headers: { "Retry-After": "1" },
    });
  }
  if (error instanceof Refusal) {
    const { reason, message, waitMs } = error;
    if (reason === "gone") return unauthorized(message);
    const headers = waitMs === undefined ? undefined : { "Retry-After": String(Math.ceil(waitMs / 1000)) };
    return new HttpError(STATUSES[reason], message, { members: { reason }, headers });
  }
  const incident = crypto.randomUUID();
  log("error", "request failed", { incident, ...errorFields(error) });
  return new HttpError(500, `the judge failed with ${error.name}: its log has the cause, under ${incident}`);
}
