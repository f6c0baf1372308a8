// Making, finding and changing invites.

import { timingSafeEqual } from "node:crypto";
import { type FullStore, StoreBusy } from "../records/store.js";
import { beforeDeadline, withDeadline } from "./deadline.js";
import { fileInvite } from "./filing.js";
import type { Invite, Terms } from "./invite.js";
import { isRunning } from "./invite.js";
import { withOutage } from "./outages.js";
import { gone, unlessGone } from "./refusal.js";
import { type InterviewContext, isUnfiled, readInvite, writeInvite } from "./storage.js";
import { identityOf } from "./tokens.js";

/** Stores the invite that `token` opens, unless it is there already. Only the token's hash is stored. */
export async function createInvite(store: FullStore, token: string, terms: Terms, at: number): Promise<Invite> {
  const blank = { createdAt: new Date(at).toISOString(), drafts: [], revision: 0, runs: [] };
  const invite = { ...terms, ...identityOf(token), ...blank };
  if (await writeInvite(store, invite, 0)) return invite;
  const earlier = await readInvite(store, invite.id);
  if (earlier === undefined) throw new StoreBusy("an earlier try of this request is still being undone");
  return earlier.value;
}

/** The id of the invite that `token` opens. */
export async function inviteIdFor(store: FullStore, token: string): Promise<string> {
  const { id, tokenHash } = identityOf(token);
  const stored = (await readInvite(store, id))?.value.tokenHash;
  if (stored === undefined || !timingSafeEqual(Buffer.from(stored), Buffer.from(tokenHash))) throw gone();
  return id;
}

/** A request counts from when it arrived, but no further back than this, or a slow upload could outlast a deadline. */
const LONGEST_DELAY_MS = 10_000;

function write(context: InterviewContext, invite: Invite, version: number): Promise<boolean> {
  return writeInvite(context.store, invite, version).catch((error) => {
    context.onStoreFailure?.();
    throw error;
  });
}

type Change = (invite: Invite, now: number) => Invite | Promise<Invite>;

/**
 * Applies the clock and then `change`, which is tried again if another writer came between. It may refuse, or give
 * back its argument to change nothing. Once this resolves, the result is stored, and so is any submission's record.
 */
export async function changeInvite(
  context: InterviewContext,
  id: string,
  change: Change,
  arrivedAt?: number,
): Promise<Invite> {
  const { store } = context;
  for (;;) {
    // First, since the server gives time back before it beats again.
    const heartbeat = await context.heartbeat?.();
    const stored = await readInvite(store, id);
    if (stored === undefined) throw gone();
    const now = Date.now();
    const moment = Math.min(now, Math.max(arrivedAt ?? now, now - LONGEST_DELAY_MS));
    const current = withOutage(stored.value, heartbeat, now);
    const seen = withDeadline(arrivedAt === undefined ? current : beforeDeadline(current, moment), moment);
    const changed = withDeadline(await change(seen, moment), now);
    if (changed !== stored.value && !(await write(context, changed, stored.version))) continue;
    if (stored.value.ending && changed.ending !== stored.value.ending) await store.remove(id);
    if (isUnfiled(changed)) await fileInvite(context, changed);
    return changed;
  }
}

/** The invite, once whatever its deadline calls for has been done. */
export function settledInvite(context: InterviewContext, id: string): Promise<Invite> {
  return changeInvite(context, id, (invite) => invite);
}

/**
 * An invite that was just read, as it stands now. Undefined if it was deleted meanwhile. It writes only if the interview
 * has ended, so that it can be seen while the store is locked: the server stores what an outage gives back.
 */
export async function upToDate(context: InterviewContext, stored: Invite): Promise<Invite | undefined> {
  const heartbeat = isRunning(stored) ? await context.heartbeat?.() : undefined;
  const now = Date.now();
  const invite = withOutage(stored, heartbeat, now);
  if (withDeadline(invite, now) === invite && !isUnfiled(invite)) return invite;
  return settledInvite(context, invite.id).catch(unlessGone);
}

/** The same by its id. It refuses one that does not exist. */
export async function currentInvite(context: InterviewContext, id: string): Promise<Invite> {
  const stored = await readInvite(context.store, id);
  const invite = stored && (await upToDate(context, stored.value));
  if (invite === undefined) throw gone();
  return invite;
}
