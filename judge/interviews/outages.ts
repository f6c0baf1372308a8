// Time for which `lbs serve` was down, frozen or unable to store is given back to every running interview.
// While one runs, the server stores a heartbeat each second. A heartbeat that has grown old is an outage, and whoever
// touches an invite gives the time back before applying its deadline: the restarted server, or `lbs invites` meanwhile.

import { discardDocument, updateDocument } from "../records/documents.js";
import type { FullStore } from "../records/store.js";
import type { Invite } from "./invite.js";
import { deadlineOf, isRunning } from "./invite.js";

const HEARTBEAT_KEY = "settings/heartbeat";

/** Three missed beats. A shorter delay is covered by counting a request from its arrival. */
const SHORTEST_OUTAGE_MS = 3000;
/** A server that has just started was surely down, unless another one on the same file is beating. */
const SHORTEST_RESTART_MS = 1500;
/** After a restart the server still has to catch up before it answers, and pages try again only each second. */
const RECONNECTING_MS = 1000;

export interface Heartbeat {
  readonly at: number;
  /** A gap after it of this length or more is an outage. */
  readonly shortestMs: number;
  /** How much longer an outage lasts for candidates than until now. */
  readonly remainingMs: number;
}

/** Undefined for a store that no server of this release has used. */
export async function readHeartbeat({ documents }: FullStore, isStarting = false): Promise<Heartbeat | undefined> {
  const at = (await documents.get<number>(HEARTBEAT_KEY))?.value;
  if (at === undefined) return undefined;
  return isStarting
    ? { at, shortestMs: SHORTEST_RESTART_MS, remainingMs: RECONNECTING_MS }
    : { at, shortestMs: SHORTEST_OUTAGE_MS, remainingMs: 0 };
}

export async function writeHeartbeat({ documents }: FullStore, at: number): Promise<void> {
  await updateDocument<number>(documents, HEARTBEAT_KEY, () => ({ value: at, createdAt: new Date(at).toISOString() }));
}

export async function forgetHeartbeat({ documents }: FullStore): Promise<void> {
  await discardDocument(documents, HEARTBEAT_KEY);
}

/**
 * A clock that jumps forward looks like an outage. Once it is set back, that outage ends in the future, and is shortened
 * by the jump. No more is ever taken than was given.
 */
function withClockSetBack(invite: Invite, heartbeat: Heartbeat, now: number): Invite {
  const { events = [], shiftMs = 0 } = invite;
  const last = events.findLast((event) => event.type === "outage");
  const endsAt = last ? Date.parse(last.at) + last.ms : now;
  if (last === undefined || endsAt - now < SHORTEST_OUTAGE_MS) return invite;
  const rest = last.ms - (Math.max(endsAt, heartbeat.at) - now);
  const ms = rest < SHORTEST_OUTAGE_MS ? 0 : rest;
  const corrected = events.flatMap((event) => (event !== last ? [event] : ms > 0 ? [{ ...last, ms }] : []));
  return { ...invite, events: corrected, shiftMs: shiftMs - last.ms + ms };
}

/** Gives back the time since the last heartbeat, if that is an outage. Doing so again adds only what has passed since. */
export function withOutage(stored: Invite, heartbeat: Heartbeat | undefined, now: number): Invite {
  if (heartbeat === undefined || !isRunning(stored)) return stored;
  const invite = withClockSetBack(stored, heartbeat, now);
  const { events = [], startedAt, shiftMs = 0 } = invite;
  const runningSince = events.findLast(({ type }) => type === "reopened")?.at ?? (startedAt as string);
  const from = Math.max(heartbeat.at, Date.parse(runningSince), Date.parse(startedAt as string));
  if (now - from < heartbeat.shortestMs || from >= (deadlineOf(invite) as number)) return invite;
  const outage = { type: "outage", at: new Date(from).toISOString(), ms: now + heartbeat.remainingMs - from } as const;
  const counted = events.filter((event) => event.type === "outage").find(({ at }) => at === outage.at);
  if (counted && counted.ms >= outage.ms) return invite;
  const others = events.filter((event) => event !== counted);
  return { ...invite, events: [...others, outage], shiftMs: shiftMs + outage.ms - (counted?.ms ?? 0) };
}

export function givenBackMs({ events = [] }: Invite): number {
  return events.reduce((sum, event) => sum + (event.type === "outage" ? event.ms : 0), 0);
}
