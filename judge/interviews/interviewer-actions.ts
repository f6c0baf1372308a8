// What an interviewer puts right: more time, a new link, a name, a note.

import { InputError } from "../errors/input-error.js";
import { pointsOf } from "../ranks/score.js";
import { annotate, readAnnotation } from "../records/annotations.js";
import type { FullStore } from "../records/store.js";
import { withCode } from "./candidate-actions.js";
import { withRecord } from "./filing.js";
import { withRoomForEdits } from "./history.js";
import type { Ending, Invite, InviteEvent } from "./invite.js";
import { deadlineOf, statusOf } from "./invite.js";
import { changeInvite } from "./invites.js";
import { DEFAULT_EXPIRY_DAYS, MAX_EVENTS } from "./limits.js";
import type { InterviewContext } from "./storage.js";
import { readInvite } from "./storage.js";
import { identityOf, newToken } from "./tokens.js";

const MINUTE_MS = 60_000;
const DAY_MS = 1440 * MINUTE_MS;

export interface Amendment {
  /** Reopens an interview that has ended. */
  readonly addMinutes?: number;
  readonly candidate?: string;
  /** An empty one removes the note. */
  readonly note?: string;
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
  let running: Invite = { ...rest, minutes: invite.minutes + minutes, shiftMs };
  for (const { at, isBehind, ...code } of invite.late ?? [])
    if (at >= earlier.at && !isBehind) running = withCode(running, code, [], now);
  return withEvent(running, { type: "reopened", at: new Date(now).toISOString(), minutes, earlier });
}

async function withMinutes(store: FullStore, invite: Invite, minutes: number, now: number): Promise<Invite> {
  if (invite.ending !== undefined) return reopened(store, invite, minutes, now);
  const at = new Date(now).toISOString();
  const longer = { ...invite, minutes: invite.minutes + minutes };
  if (statusOf(invite, now) !== "expired") return withEvent(longer, { type: "extended", at, minutes });
  const expiresAt = new Date(now + DEFAULT_EXPIRY_DAYS * DAY_MS).toISOString();
  return withEvent({ ...longer, expiresAt }, { type: "reopened", at, minutes: longer.minutes });
}

export async function amendInvite(context: InterviewContext, id: string, amendment: Amendment): Promise<Invite> {
  const { addMinutes, candidate, note } = amendment;
  const amended = await changeInvite(context, id, (invite, now) => {
    const named = { ...invite, candidate: candidate ?? invite.candidate, note: (note ?? invite.note) || undefined };
    return addMinutes === undefined ? named : withMinutes(context.store, named, addMinutes, now);
  });
  if (candidate !== undefined) await context.store.rename(id, candidate);
  return amended;
}

/** Gives the token of a new link. The earlier link stops working. */
export async function relink(context: InterviewContext, id: string): Promise<string> {
  const token = newToken(id);
  await changeInvite(context, id, (invite, now) =>
    withEvent(
      { ...invite, tokenHash: identityOf(token).tokenHash },
      { type: "relinked", at: new Date(now).toISOString() },
    ),
  );
  return token;
}

/** A record that came from an interview shares its name and note with the invite. */
export async function amendRecord(
  context: InterviewContext,
  id: string,
  { candidate, note }: Amendment,
): Promise<void> {
  const { store } = context;
  if (await readInvite(store, id)) return void (await amendInvite(context, id, { candidate, note }));
  if (candidate !== undefined) await store.rename(id, candidate);
  if (note !== undefined) await annotate(store, id, () => ({ note: note || undefined }));
}

export async function noteOfRecord(store: FullStore, id: string): Promise<string | undefined> {
  return ((await readInvite(store, id))?.value ?? (await readAnnotation(store, id))).note;
}
