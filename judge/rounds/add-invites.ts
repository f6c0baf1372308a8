// Inviting people into a round.

import type { Linked, Terms } from "../interviews/invite.js";
import { makeAllOrNone } from "../interviews/invite-list.js";
import { createInvite } from "../interviews/invites.js";
import { readInvite } from "../interviews/storage.js";
import { identityOf, tokensFor } from "../interviews/tokens.js";
import { inBatches } from "../records/documents.js";
import { changeEntry, removeIfEmpty } from "../records/entries.js";
import { claimSeed, type StoredRound } from "../records/rounds.js";
import type { FullStore } from "../records/store.js";
import { entryOfInvite } from "./results.js";

/** Makes all of the invites or none. The same `requestId` gives the same ones. */
export async function addInvites(
  store: FullStore,
  round: StoredRound,
  all: readonly Terms[],
  requestId: string,
): Promise<Linked[]> {
  const newToken = await tokensFor(store, requestId);
  const tokens = all.map((_, place) => newToken(String(place)));
  const ids = tokens.map((token) => identityOf(token).id);
  await claimSeed(store, round);
  // Lists are ordered by time, so each invite gets a millisecond of its own. The last one's is now.
  const firstAt = Date.now() - (all.length - 1);
  await makeAllOrNone(store, ids, async (place) => {
    const invite = await createInvite(store, tokens[place] as string, all[place] as Terms, firstAt + place);
    await changeEntry(store, invite.id, (entry) => (entry ? undefined : entryOfInvite(invite, round.id)));
  }).catch(async (error) => {
    await removeIfEmpty(store, round.id).catch(() => {});
    throw error;
  });
  const stored = await inBatches(ids, (id) => readInvite(store, id));
  return stored.flatMap((one, place) => (one ? { invite: one.value, token: tokens[place] as string } : []));
}
