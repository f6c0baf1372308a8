import type { inviteRoutes } from "../../../client/api/invites.js";
import { InputError } from "../../../judge/errors/input-error.js";
import { eraseInvite } from "../../../judge/interviews/erase.js";
import { readHistory } from "../../../judge/interviews/history.js";
import { amendInvite, relink } from "../../../judge/interviews/interviewer-actions.js";
import { currentInvite } from "../../../judge/interviews/invites.js";
import { unlessGone } from "../../../judge/interviews/refusal.js";
import { statement } from "../../../judge/languages/starter.js";
import { inBatches } from "../../../judge/records/documents.js";
import { readEntry } from "../../../judge/records/entries.js";
import { roundOnSeed } from "../../../judge/records/rounds.js";
import { StoreBusy } from "../../../judge/records/store.js";
import { roundFrom, withOneTask } from "../../../judge/reports/round-rows.js";
import { makeEarlierRounds } from "../../../judge/rounds/earlier-releases.js";
import { entryOfInvite, resultsOf } from "../../../judge/rounds/results.js";
import { taskOf } from "../../../judge/tasks/catalogue.js";
import { clipped } from "../../../judge/text/printable.js";
import { HttpError } from "../../http-error.js";
import { reportFile, roundFile } from "../files.js";
import { found, type Handlers } from "../handler.js";
import { amendNote } from "../notes.js";
import type { Service } from "../service.js";
import { findInvites, invitesOnSeed } from "./invite-list.js";
import { inviteList, repeatedNames } from "./inviting.js";
import { linkTo } from "./links.js";
import { inviteSummary, inviteView } from "./views.js";

/** A store that is read-only or locked can be read all the same. Its older invites are then in no round. */
function unlessUnwritable(error: unknown): void {
  if (!(error instanceof InputError || error instanceof StoreBusy)) throw error;
}

export function inviteHandlers(service: Service): Handlers<typeof inviteRoutes> {
  const { store, log } = service;
  /** What `use` gives, or a 404 if the invite does not exist or is deleted meanwhile. */
  const ifInvited = <T>(id: string, use: () => Promise<T>): Promise<T> =>
    found("invite", id, () => use().catch(unlessGone));
  return {
    "POST /invites": async ({ body: { candidate, email, ...terms }, ...request }) => {
      const [invite] = (await inviteList(service, { ...terms, people: [{ name: candidate, email }] }, request)).invites;
      if (invite === undefined)
        throw new HttpError(409, "this request was sent before, and its invite has been deleted since");
      return invite;
    },
    "POST /invites/list": async ({ body, ...request }) => {
      const invited = await inviteList(service, body, request);
      return { ...invited, repeated: await repeatedNames(service, invited) };
    },
    "GET /invites": async ({ query, user }) => {
      await makeEarlierRounds(store).catch(unlessUnwritable);
      const { items, next } = await findInvites(service, query);
      return { items: await Promise.all(items.map((invite) => inviteSummary(store, invite, user))), next };
    },
    "GET /invites/{id}": async ({ id, user }) =>
      inviteView(store, await ifInvited(id, () => currentInvite(service, id)), user),
    "GET /invites/{id}/history": async ({ id, query: { cursor, limit } }) =>
      readHistory(store, await ifInvited(id, () => currentInvite(service, id)), cursor, limit),
    "PATCH /invites/{id}": async ({ id, body: { note, ...body }, requestId, user }) => {
      await ifInvited(id, () => amendInvite(service, id, body, requestId));
      await amendNote(service, id, user, note);
      log("info", "amended", { id, addMinutes: body.addMinutes });
      return inviteView(store, await ifInvited(id, () => currentInvite(service, id)), user);
    },
    "POST /invites/{id}/link": async ({ id, requestId, raw }) => {
      await ifInvited(id, () => currentInvite(service, id));
      const linked = await relink(service, id, requestId).catch(unlessGone);
      if (linked === undefined) throw new HttpError(409, "the link that this request made has been replaced since");
      log("info", "relinked", { id });
      return linkTo(service, linked, raw);
    },
    "DELETE /invites/{id}": async ({ id }) => {
      await found("invite", id, () => eraseInvite(store, id));
      log("info", "deleted", { id });
    },
    "GET /rounds": async ({ query: { seed, task, format } }) => {
      const invites = await invitesOnSeed(service, seed, task);
      if (invites.length === 0) throw new HttpError(404, `there is no invite on the seed ${clipped(seed, 64)}`);
      const entries = await inBatches(
        invites,
        async (invite) => (await readEntry(store, invite.id)) ?? entryOfInvite(invite),
      );
      const { name, weights } = (await roundOnSeed(store, { seed, task: taskOf({ task }).id })) ?? {};
      const results = await resultsOf(service, entries, { weights, withTimeline: format === "html" });
      return roundFile(service, withOneTask(roundFrom({ name, seed, weights }, results)), format);
    },
    "GET /reports/{id}": ({ id, query: { feedback } }) => reportFile(service, id, feedback === "true"),
    "GET /statement": ({ query: { task } }) =>
      new Response(statement(task), { headers: { "Content-Type": "text/plain; charset=utf-8" } }),
  };
}
