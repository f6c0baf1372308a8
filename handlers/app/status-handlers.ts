import type { statusRoutes } from "../../client/api/status.js";
import { clipped } from "../../judge/text/printable.js";
import type { Handlers } from "./handler.js";
import type { Service } from "./service.js";

/** Other routes keep the cause of a failure for the log. This read carries no user's text, so its cause can be told. */
function causeOf({ name, message, code }: NodeJS.ErrnoException): string {
  return clipped(`${name}: ${message || code}`, 500);
}

export function statusHandlers({ store, version, capacity }: Service): Handlers<typeof statusRoutes> {
  return {
    "GET /status": async () => ({
      version,
      storeProblem: await store.waiting(1).then(() => undefined, causeOf),
      capacity: await capacity?.(),
    }),
  };
}
