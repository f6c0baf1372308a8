// From a request to invite people to their round and their links.

import type { listRequest } from "../../../client/api/invites.js";
import type { Checked } from "../../../client/api/route.js";
import type { InvitedList } from "../../../client/interview-views.js";
import type { Terms } from "../../../judge/interviews/invite.js";
import {
  DEFAULT_EXPIRY_DAYS,
  DEFAULT_MINUTES,
  MAX_EXPIRY_DAYS,
  MAX_MINUTES,
} from "../../../judge/interviews/limits.js";
import { type LanguageId, languageIds } from "../../../judge/languages/catalogue.js";
import { derivedId } from "../../../judge/records/derived-id.js";
import { inBatches } from "../../../judge/records/documents.js";
import { entriesIn } from "../../../judge/records/entries.js";
import { type InterviewTerms, roundNamed, type StoredRound } from "../../../judge/records/rounds.js";
import { momentLabel } from "../../../judge/reports/view/labels.js";
import { checkPeople } from "../../../judge/rosters/people.js";
import { addInvites } from "../../../judge/rounds/add-invites.js";
import { makeEarlierRounds } from "../../../judge/rounds/earlier-releases.js";
import { openRound, openRoundOnSeed } from "../../../judge/rounds/terms.js";
import type { User } from "../../../judge/rules/roles.js";
import { nameKey } from "../../../judge/text/names.js";
import { HttpError } from "../../http-error.js";
import type { Service } from "../service.js";
import { linkTo } from "./links.js";
import { inviteSummary } from "./views.js";

type ListRequest = Checked<typeof listRequest>;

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

/** With a due date, an invite may be started until then, and lasts until then, unless the terms say less. */
function timesOf(request: InterviewTerms, round: InterviewTerms = {}): Pick<Terms, "minutes" | "expiresAt" | "dueAt"> {
  const { minutes = round.minutes, expiresInDays = round.expiresInDays, dueAt = round.dueAt } = request;
  const now = Date.now();
  const after = (ms: number): string => new Date(now + ms).toISOString();
  if (dueAt === undefined)
    return { minutes: minutes ?? DEFAULT_MINUTES, expiresAt: after((expiresInDays ?? DEFAULT_EXPIRY_DAYS) * DAY_MS) };
  const leftMs = Date.parse(dueAt) - now;
  if (leftMs <= 0)
    throw new HttpError(400, `the due date, ${momentLabel(after(leftMs))}, has passed: give a later one`);
  if (leftMs > MAX_EXPIRY_DAYS * DAY_MS)
    throw new HttpError(400, `the due date must be within ${MAX_EXPIRY_DAYS} days`);
  return {
    minutes: minutes ?? Math.min(MAX_MINUTES, Math.ceil(leftMs / 60_000)),
    expiresAt: after(Math.min(leftMs, (expiresInDays ?? MAX_EXPIRY_DAYS) * DAY_MS)),
    dueAt: after(leftMs),
  };
}

/** A name joins a round on all its terms. A seed alone joins only its ranking, as it did before rounds were stored. */
async function roundFor(
  { store }: Service,
  { people: _, round: name, ...terms }: ListRequest,
  requestId: string,
): Promise<StoredRound> {
  await makeEarlierRounds(store);
  const { seed } = terms;
  return name === undefined && seed !== undefined
    ? openRoundOnSeed(store, { ...terms, seed })
    : openRound(store, derivedId(requestId), { ...terms, name });
}

export async function inviteList(
  service: Service,
  request: ListRequest,
  { requestId, raw, user }: { requestId: string; raw: Request; user: User },
): Promise<Omit<InvitedList, "repeated">> {
  const { store, log } = service;
  checkPeople(request.people);
  const joined = request.round === undefined ? undefined : await roundNamed(store, request.round);
  // Before the round is made, so that a refusal leaves none behind.
  const languages = await languagesOf(service, request.languages ?? joined?.languages);
  const { minutes, ...dates } = timesOf(request, joined);
  const round = await roundFor(service, request, requestId);
  if (joined?.suite || Object.keys(joined?.limits ?? {}).length > 0)
    throw new HttpError(
      400,
      `the round "${round.name}" has cases or limits of its own, which an interview cannot have`,
    );
  const { showVerdict = joined?.showVerdict ?? false, allowSlow = round.allowSlow } = request;
  const { seed, suiteVersion } = round;
  const shared = {
    seed,
    suiteVersion,
    task: request.task ?? joined?.task,
    allowSlow,
    ...dates,
    instructions: (request.instructions ?? joined?.instructions)?.trim() || undefined,
    languages,
    showVerdict,
  };
  const all = request.people.map((person) => ({
    ...shared,
    candidate: person.name,
    email: person.email,
    minutes: person.minutes ?? minutes,
  }));
  const linked = await addInvites(store, round, all, requestId);
  for (const { invite } of linked) log("info", "invited", { id: invite.id });
  return {
    round: { id: round.id, name: round.name },
    invites: await inBatches(linked, async (one) => ({
      ...(await inviteSummary(store, one.invite, user)),
      ...linkTo(service, one, raw),
    })),
  };
}

/** The names of these invites that others in their round have too. */
export async function repeatedNames(
  { store }: Service,
  { round, invites }: Omit<InvitedList, "repeated">,
): Promise<string[]> {
  const ids = new Set(invites.map(({ id }) => id));
  const others = (await entriesIn(store, round.id)).filter(({ id }) => !ids.has(id));
  const taken = new Set(others.map(({ name }) => nameKey(name)));
  return invites.map(({ candidate }) => candidate).filter((name) => taken.has(nameKey(name)));
}
