// The interviewer's routes. The app puts them behind the judge's token.
import type { OpenAPIHono } from "@hono/zod-openapi";
import type { InviteList, NewInvite } from "../../../client/interview-views.js";
import { roundOf } from "../../../client/round.js";
import { freshSeed } from "../../../judge/cases/random.js";
import { eraseInvite } from "../../../judge/interviews/erase.js";
import { createInvite, upToDate } from "../../../judge/interviews/invites.js";
import { readInvite } from "../../../judge/interviews/storage.js";
import { type LanguageId, languageIds } from "../../../judge/languages/catalogue.js";
import { statement } from "../../../judge/languages/starter.js";
import { roundCsv } from "../../../judge/reports/csv.js";
import { roundHtml } from "../../../judge/reports/html.js";
import { KB, MB } from "../../../judge/rules/limits.js";
import { clipped } from "../../../judge/text/printable.js";
import { formatBytes } from "../../../judge/text/quantities.js";
import { HttpError } from "../../http-error.js";
import { found } from "../records.js";
import { checked, readJson } from "../request.js";
import type { Service } from "../service.js";
import { findInvites, invitesOnSeed } from "./invite-list.js";
import { inviteQuery, inviteRequest, roundQuery } from "./request-schemas.js";
import { inviteSummary, inviteView } from "./views.js";

export const INVITE_ROUTES = ["/invites", "/invites/:id", "/rounds", "/statement"];

const BODY = { bytes: 16 * KB, reason: "an invite is a name and a few settings" };
const DAY_MS = 86_400_000;
/** Under Lambda's reply of 6 MB, once the quotes of the HTML are escaped into it. */
const MAX_ROUND_BYTES = 5 * MB;

const ROUND_FORMS = {
  html: { render: roundHtml, type: "text/html; charset=utf-8" },
  csv: { render: roundCsv, type: "text/csv; charset=utf-8" },
};

/** A candidate must not find out, with the clock running, that a language cannot be run. */
async function languagesOf(service: Service, asked: readonly LanguageId[] | undefined): Promise<LanguageId[]> {
  const wanted = [...new Set(asked ?? languageIds)];
  const reasons = await Promise.all(wanted.map((language) => service.unavailable(language)));
  const usable = wanted.filter((_, i) => reasons[i] === undefined);
  if (usable.length === wanted.length || (asked === undefined && usable.length > 0)) return usable;
  const first = reasons.findIndex((reason) => reason !== undefined);
  throw new HttpError(422, `this judge cannot grade ${wanted[first]}: ${reasons[first]}`);
}

export function addInvites(app: OpenAPIHono, service: Service): void {
  const { store, log } = service;
  const context = service;

  app.post("/invites", async (c) => {
    const { expiresInDays, seed = freshSeed(), ...terms } = checked(inviteRequest, await readJson(c.req, BODY));
    const languages = await languagesOf(service, terms.languages);
    const expiresAt = new Date(Date.now() + expiresInDays * DAY_MS).toISOString();
    const { invite, token } = await createInvite(store, { ...terms, seed, languages, expiresAt });
    log("info", "invited", { id: invite.id });
    const url = `${service.publicUrl(c.req.header("Host") ?? new URL(c.req.url).host)}interview.html#token=${token}`;
    const made: NewInvite = { ...(await inviteSummary(store, invite)), url, token };
    return c.json(made, 201, { Location: `invites/${invite.id}` });
  });

  app.get("/invites", async (c) => {
    const { items: invites, next } = await findInvites(context, checked(inviteQuery, c.req.query()));
    const items = await Promise.all(invites.map((invite) => inviteSummary(store, invite)));
    return c.json({ items, next } satisfies InviteList);
  });

  app.get("/invites/:id", async (c) => {
    const id = c.req.param("id");
    const invite = await found("invite", id, async () => {
      const stored = await readInvite(store, id);
      return stored && upToDate(context, stored.value);
    });
    return c.json(await inviteView(store, invite));
  });

  app.delete("/invites/:id", async (c) => {
    const id = c.req.param("id");
    await found("invite", id, () => eraseInvite(store, id));
    log("info", "deleted", { id });
    return c.body(null, 204);
  });

  app.get("/rounds", async (c) => {
    const { seed, format } = checked(roundQuery, c.req.query());
    const invites = await invitesOnSeed(context, seed);
    if (invites.length === 0) throw new HttpError(404, `there is no invite on the seed ${clipped(seed, 64)}`);
    // A table has no use for the runs, which are most of what there is to read.
    const views = invites.map((invite) => inviteView(store, format === "csv" ? { ...invite, runs: [] } : invite));
    const { render, type } = ROUND_FORMS[format];
    const text = render(roundOf(seed, await Promise.all(views)));
    if (Buffer.byteLength(text) > MAX_ROUND_BYTES) {
      const way = `lbs invites --seed SEED --${format} FILE writes one of any size`;
      throw new HttpError(
        422,
        `the round is over the ${formatBytes(MAX_ROUND_BYTES)} that a download may take: ${way}`,
      );
    }
    return c.body(text, 200, { "Content-Type": type, "Content-Disposition": `attachment; filename="round.${format}"` });
  });

  app.get("/statement", (c) => c.text(statement()));
}
