// What each route writes to the team's log once it has succeeded. A route that changes something must be listed here.

import type { Api } from "../../../client/api/routes.js";
import type { Role, User } from "../../../judge/rules/roles.js";
import { type Deed, writeLog } from "../../../judge/team/log.js";
import { minutesText } from "../../../judge/text/durations.js";
import { errorFields } from "../../log.js";
import type { Answer, Request } from "../handler.js";
import type { Service } from "../service.js";

type TeamKey = { [Key in keyof Api]: Api[Key]["caller"] extends Role ? Key : never }[keyof Api];
type Describe<Key extends TeamKey> = (request: Request<Api[Key]>, answer: Answer<Api[Key]>) => (Deed | false)[];
type Deeds = { readonly [Key in Exclude<TeamKey, `GET ${string}`>]: Describe<Key> } & {
  readonly [Key in Extract<TeamKey, `GET ${string}`>]?: Describe<Key>;
};

const done = (action: Deed["action"], id: string, detail?: string): Deed => ({ action, ids: [id], detail });

const idsOf = (things: readonly { readonly id: string }[]): string[] => things.map(({ id }) => id);

function amended(
  id: string,
  { candidate, email, note }: { candidate?: string; email?: string; note?: string },
): (Deed | false)[] {
  return [(candidate ?? email) !== undefined && done("renamed", id), note !== undefined && done("noted", id)];
}

const DEEDS: Deeds = {
  "POST /submissions": (_, { id }) => [done("submitted", id)],
  "PATCH /submissions/{id}": ({ id, body }) => amended(id, body),
  "DELETE /submissions/{id}": ({ id }) => [done("deleted", id)],
  "POST /uploads": () => [],
  "POST /audits": () => [],
  "POST /rounds": ({ body: { submissions, format } }) => [
    { action: "exported", ids: idsOf(submissions), detail: format },
  ],
  "POST /rounds/new": () => [],
  "GET /rounds/{id}/results": ({ id, query }) => [!query.cursor && done("exported", id, "a round's results")],
  "GET /rounds/{id}/file": ({ id, query }) => [done("exported", id, `a round as ${query.format}`)],
  "PATCH /rounds/{id}": ({ id, body: { name, weights } }) => [
    name !== undefined && done("renamed", id, "a round"),
    weights !== undefined && done("weighted", id),
  ],
  "POST /rounds/{id}/files": (_, { records }) => [records.length > 0 && { action: "submitted", ids: idsOf(records) }],
  "POST /rounds/{id}/links": (_, { links }) => [links.length > 0 && { action: "relinked", ids: idsOf(links) }],
  "DELETE /rounds/{id}": ({ id }) => [done("deleted", id, "a round")],
  "PATCH /entries/{id}": ({ id, body }) => [
    body.mark !== undefined && done("marked", id, body.mark ? undefined : "took the mark away"),
    body.round !== undefined && done("moved", id),
    ...amended(id, body),
  ],
  "POST /entries/{id}/rejudge": ({ id }, copy) => [{ action: "rejudged", ids: [id, copy.id] }],
  "DELETE /entries/{id}": ({ id }) => [done("deleted", id)],
  "POST /invites": (_, { id }) => [done("invited", id)],
  "POST /invites/list": (_, { invites }) => [{ action: "invited", ids: idsOf(invites) }],
  "PATCH /invites/{id}": ({ id, body }) => [
    body.addMinutes !== undefined && done("extended", id, minutesText(body.addMinutes)),
    ...amended(id, body),
  ],
  "POST /invites/{id}/link": ({ id }) => [done("relinked", id)],
  "DELETE /invites/{id}": ({ id }) => [done("deleted", id)],
  "GET /rounds": ({ query }) => [{ action: "exported", ids: [], detail: `the invites on a seed as ${query.format}` }],
  "GET /reports/{id}": ({ id, query }) => [done("exported", id, query.feedback === "true" ? "feedback" : "a report")],
  "POST /tokens": (_, { name, role }) => [{ action: "added token", ids: [], detail: `${name}, ${role}` }],
  "DELETE /tokens/{id}": ({ id }) => [{ action: "removed token", ids: [], detail: id }],
  // Its handler logs it, since the answer is a file and does not say whose.
  "POST /exports": () => [],
};

/** The request has succeeded by now, so a failure to log it is only reported. */
export async function logDeeds(
  { store, log }: Service,
  key: string,
  request: { readonly user: User; readonly requestId: string },
  answer: unknown,
): Promise<void> {
  for (const deed of DEEDS[key as TeamKey]?.(request as never, answer as never) ?? []) {
    if (!deed) continue;
    await writeLog(store, request.user, deed, request.requestId).catch((error) =>
      log("warn", "not logged", {
        who: request.user.name,
        action: deed.action,
        ids: deed.ids.join(),
        ...errorFields(error),
      }),
    );
  }
}
