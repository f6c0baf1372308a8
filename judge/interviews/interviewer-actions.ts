// What an interviewer puts right: more time, a new link, a name.

import { InputError } from "../errors/input-error.js";
import { pointsOf } from "../ranks/score.js";
import { readAnnotation } from "../records/annotations.js";
import { derivedId } from "../records/derived-id.js";
import { changeEntry, entryIdOf, recordsOf } from "../records/entries.js";
import { newId } from "../records/id.js";
import type { FullStore } from "../records/store.js";
import { withCode } from "./candidate-actions.js";
import { withRecord } from "./filing.js";
import { withRoomForEdits } from "./history.js";
import type { Code, Ending, Invite, InviteEvent, Linked } from "./invite.js";
import { deadlineOf, statusOf } from "./invite.js";
import { changeInvite } from "./invites.js";
import { DEFAULT_EXPIRY_DAYS, MAX_EVENTS } from "./limits.js";
import { Refusal } from "./refusal.js";
import type { InterviewContext } from "./storage.js";
import { readInvite } from "./storage.js";
import { identityOf, tokensFor } from "./tokens.js";

const MINUTE_MS = 60_000;
const DAY_MS = 1440 * MINUTE_MS;

export interface Amendment {
  /** Reopens an interview that has ended. An invite that expired unused is only made usable again. */
  readonly addMinutes?: number;
  /** If false, one that has ended or expired is left as it is, and the amendment is refused. */
  readonly reopen?: boolean;
  readonly candidate?: string;
  /** An empty one removes the address. */
  readonly email?: string;
}

function withEvent(invite: Invite, event: InviteEvent): Invite {
  const { events = [] } = invite;
  if (events.length >= MAX_EVENTS)
    throw new InputError(`this invite has been changed ${MAX_EVENTS} times: make a new one`);
  return { ...invite, events: [...events, event] };
}

/** It goes on for `minutes` from now, from its drafts and any text that came late. */
async function reopened(store: FullStore, invite: Invite, minutes: number, now: number): Promise<Invite> {
  const record = await store.get(invite.id);
  const { report } = record ?? {};
  const { ending, filed: _, ...rest } = withRecord(await withRoomForEdits(store, invite), record);
  const earlier = { ...(ending as Ending), verdict: report?.verdict, points: pointsOf(report) };
  const shiftMs = (invite.shiftMs ?? 0) + now - (deadlineOf(invite) as number);
  // Until a deadline's versions are graded, its record holds only the first of them.
  const isChosen = report !== undefined || earlier.by === "candidate" || invite.submitted === undefined;
  const code = record && isChosen ? (record.submission as Code) : invite.submitted;
  const submitted = code && { language: code.language, source: code.source };
  let running: Invite = { ...rest, minutes: invite.minutes + minutes, shiftMs, submitted };
  for (const { at, isBehind, ...code } of invite.late ?? [])
    if (at >= earlier.at && !isBehind) running = withCode(running, code, [], now);
  return withEvent(running, { type: "reopened", at: new Date(now).toISOString(), minutes, earlier });
}

async function withMinutes(store: FullStore, invite: Invite, minutes: number, now: number): Promise<Invite> {
  if (invite.ending !== undefined) return reopened(store, invite, minutes, now);
  const at = new Date(now).toISOString();
  if (statusOf(invite, now) !== "expired") {
    const dueAt = invite.dueAt && new Date(Date.parse(invite.dueAt) + minutes * MINUTE_MS).toISOString();
    const expiresAt = dueAt && invite.expiresAt === invite.dueAt ? dueAt : invite.expiresAt;
    return withEvent(
      { ...invite, minutes: invite.minutes + minutes, dueAt, expiresAt },
      { type: "extended", at, minutes },
    );
  }
  const expiresAt = new Date(now + DEFAULT_EXPIRY_DAYS * DAY_MS).toISOString();
  return withEvent({ ...invite, expiresAt, dueAt: undefined }, { type: "reopened", at, minutes: invite.minutes });
}

/** Makes a change once, however often its request is sent. */
async function once(invite: Invite, requestId: string, change: () => Invite | Promise<Invite>): Promise<Invite> {
  const { requests = [] } = invite;
  const id = derivedId(requestId);
  return requests.includes(id) ? invite : { ...(await change()), requests: [...requests, id] };
}

/** Gives a person one name, in their entry and in all their records. */
async function rename(store: FullStore, id: string, name: string): Promise<void> {
  const entry = await changeEntry(store, await entryIdOf(store, id), (stored) => stored && { ...stored, name });
  async function renameWithCopies(record: string): Promise<void> {
    await store.rename(record, name);
    await Promise.all(((await readAnnotation(store, record)).copies ?? []).map(renameWithCopies));
  }
  await Promise.all((entry ? recordsOf(entry) : [id]).map(renameWithCopies));
}

export async function amendInvite(
  context: InterviewContext,
  id: string,
  amendment: Amendment,
  requestId = newId(),
): Promise<Invite> {
  const { addMinutes, reopen = true, candidate, email } = amendment;
  const amended = await changeInvite(context, id, (invite, now) => {
    const named = {
      ...invite,
      candidate: candidate ?? invite.candidate,
      email: (email ?? invite.email) || undefined,
    };
    if (addMinutes === undefined) return named;
    return once(named, requestId, () => {
      if (!reopen && ["submitted", "expired"].includes(statusOf(invite, now)))
        throw new Refusal("not_open", "the interview has ended meanwhile, so no time was added. It can be reopened");
      return withMinutes(context.store, named, addMinutes, now);
    });
  });
  if (candidate !== undefined) await rename(context.store, id, candidate);
  return amended;
}

/** Gives a new link, or undefined if `isWanted` says no. The earlier link stops working. */
export async function relink(
  context: InterviewContext,
  id: string,
  requestId: string,
  isWanted: (invite: Invite, now: number) => boolean = () => true,
): Promise<Linked | undefined> {
  const token = (await tokensFor(context.store, requestId))(id, id);
  const { tokenHash } = identityOf(token);
  const changed = await changeInvite(context, id, (invite, now) => {
    const relinked = () =>
      withEvent({ ...invite, tokenHash, openedAt: undefined }, { type: "relinked", at: new Date(now).toISOString() });
    return isWanted(invite, now) ? once(invite, requestId, relinked) : invite;
  });
  return changed.tokenHash === tokenHash ? { invite: changed, token } : undefined;
}

/** `id` may be that of an entry too. A record that came from an interview shares its name with the invite. */
export async function renameRecord(context: InterviewContext, id: string, candidate: string): Promise<void> {
  const entryId = await entryIdOf(context.store, id);
  if (await readInvite(context.store, entryId)) await amendInvite(context, entryId, { candidate });
  else await rename(context.store, id, candidate);
}
