import type { inviteRoutes } from "../../../client/api/invites.js";
import { roundOf } from "../../../client/round.js";
import { freshSeed } from "../../../judge/cases/random.js";
import { eraseInvite } from "../../../judge/interviews/erase.js";
import { readHistory } from "../../../judge/interviews/history.js";
import { amendInvite, relink } from "../../../judge/interviews/interviewer-actions.js";
import { createInvite, currentInvite } from "../../../judge/interviews/invites.js";
import { unlessGone } from "../../../judge/interviews/refusal.js";
import { type LanguageId, languageIds } from "../../../judge/languages/catalogue.js";
import { statement } from "../../../judge/languages/starter.js";
import { taskOf } from "../../../judge/tasks/catalogue.js";
import { clipped } from "../../../judge/text/printable.js";
import { HttpError } from "../../http-error.js";
import { inviteFile, recordFile, roundFile } from "../files.js";
import { found, type Handlers } from "../handler.js";
import type { Service } from "../service.js";
import { findInvites, invitesOnSeed, suiteVersionOfRound } from "./invite-list.js";
import { inviteSummary, inviteView } from "./views.js";

const DAY_MS = 86_400_000;
/** A candidate must not find out, with the clock running, that a language cannot be run. */
async function languagesOf(service: Service, asked: readonly LanguageId[] | undefined): Promise<LanguageId[]> {
  const wanted = [...new Set(asked ?? languageIds)];
  const reasons = await Promise.all(wanted.map((language) => service.unavailable(language)));
  const usable = wanted.filter((_, i) => reasons[i] === undefined);
  if (usable.length === wanted.length || (asked === undefined && usable.length > 0)) return usable;
  const first = reasons.findIndex((reason) => reason !== undefined);
  throw new HttpError(422, `this judge cannot grade ${wanted[first]}: ${reasons[first]}`);
}

export function inviteHandlers(service: Service): Handlers<typeof inviteRoutes> {
  const { store, log } = service;
  const linkTo = (token: string, { headers, url }: Request) => ({
    url: `${service.publicUrl(headers.get("Host") ?? new URL(url).host)}interview.html#token=${token}`,
    token,
  });
  /** What `use` gives, or a 404 if the invite does not exist or is deleted meanwhile. */
  const ifInvited = <T>(id: string, use: () => Promise<T>): Promise<T> =>
    found("invite", id, () => use().catch(unlessGone));
  return {
    "POST /invites": async ({ body: { expiresInDays, ...terms }, raw }) => {
      const languages = await languagesOf(service, terms.languages);
      const expiresAt = new Date(Date.now() + expiresInDays * DAY_MS).toISOString();
      const { seed = freshSeed() } = terms;
      const suiteVersion = await suiteVersionOfRound(service, terms.seed, taskOf(terms).id);
      const { invite, token } = await createInvite(store, { ...terms, seed, suiteVersion, languages, expiresAt });
      log("info", "invited", { id: invite.id });
      return { ...(await inviteSummary(store, invite)), ...linkTo(token, raw) };
    },
    "GET /invites": async ({ query }) => {
      const { items, next } = await findInvites(service, query);
      return { items: await Promise.all(items.map((invite) => inviteSummary(store, invite))), next };
    },
    "GET /invites/{id}": async ({ id }) => inviteView(store, await ifInvited(id, () => currentInvite(service, id))),
    "GET /invites/{id}/history": async ({ id, query: { cursor, limit } }) =>
      readHistory(store, await ifInvited(id, () => currentInvite(service, id)), cursor, limit),
    "PATCH /invites/{id}": async ({ id, body }) => {
      const invite = await ifInvited(id, () => amendInvite(service, id, body));
      log("info", "amended", { id, addMinutes: body.addMinutes });
      return inviteView(store, invite);
    },
    "POST /invites/{id}/link": async ({ id, raw }) => {
      const token = await ifInvited(id, () => relink(service, id));
      log("info", "relinked", { id });
      return linkTo(token, raw);
    },
    "DELETE /invites/{id}": async ({ id }) => {
      await found("invite", id, () => eraseInvite(store, id));
      log("info", "deleted", { id });
    },
    "GET /rounds": async ({ query: { seed, task, format } }) => {
      const invites = await invitesOnSeed(service, seed, task);
      if (invites.length === 0) throw new HttpError(404, `there is no invite on the seed ${clipped(seed, 64)}`);
      // A table has no use for the runs' code, which is most of what there is to read.
      const views = invites.map((invite) => inviteView(store, invite, { withRuns: format !== "csv" }));
      return roundFile(roundOf(seed, await Promise.all(views)), format);
    },
    "GET /reports/{id}": async ({ id, query: { feedback } }) => {
      const invite = await currentInvite(service, id).catch(unlessGone);
      return invite ? inviteFile(store, invite, feedback === "true") : recordFile(store, id, feedback === "true");
    },
    "GET /statement": ({ query: { task } }) =>
      new Response(statement(task), { headers: { "Content-Type": "text/plain; charset=utf-8" } }),
  };
}
