// Deleting a candidate's data. The invite first becomes a tombstone, so a deletion that is cut short is finished later.

import { removeWithCopies } from "../records/annotations.js";
import { removeEntry, removeRecord } from "../records/entries.js";
import type { FullStore } from "../records/store.js";
import { announcementKey } from "./announcements.js";
import { chunkKey, hasFullTail } from "./history.js";
import type { Invite } from "./invite.js";
import { INVITE_QUEUE, inviteKey, isLive, isUnfiled, runKey, type Tombstone } from "./storage.js";

/** Longer than any request that was under way at the deletion may last. */
const LINGER_MS = 60_000;

function removeBelongings(store: FullStore, { id, deletedRuns, deletedChunks = 0 }: Tombstone): Promise<unknown> {
  const chunks = Array.from({ length: deletedChunks }, (_, chunk) => chunkKey(id, chunk));
  const keys = [...deletedRuns.map(runKey), ...chunks, announcementKey(id)];
  return Promise.all([
    removeWithCopies(store, id),
    removeEntry(store, id),
    ...keys.map((key) => store.documents.remove(key)),
  ]);
}

export async function finishErasing(store: FullStore, tombstone: Tombstone): Promise<void> {
  await removeBelongings(store, tombstone);
  await store.documents.remove(inviteKey(tombstone.id));
}

/** Removes an invite with its drafts, history, runs and record. False if there is no such invite. */
export async function eraseInvite(store: FullStore, id: string): Promise<boolean> {
  for (;;) {
    const stored = await store.documents.get<Invite | Tombstone>(inviteKey(id));
    if (stored === undefined) return false;
    const { key, version, createdAt } = stored;
    if (!isLive(stored)) return removeBelongings(store, stored.value as Tombstone).then(() => false);
    const { runs, history } = stored.value;
    const value = { id, deletedRuns: runs.map((run) => run.id), deletedChunks: history && history.chunks + 1 };
    const due = { queue: INVITE_QUEUE, at: Date.now() + LINGER_MS };
    if (!(await store.documents.put({ key, value, version, createdAt, due }))) continue;
    // Its record or a chunk may be on its way into the store, so then the tombstone stays for a second look.
    await (isUnfiled(stored.value) || hasFullTail(stored.value) ? removeBelongings : finishErasing)(store, value);
    return true;
  }
}

/** Removes a record. One that came from an interview takes its invite along, which holds the same code. */
export async function eraseRecord(store: FullStore, id: string): Promise<boolean> {
  if ((await store.get(id)) === undefined) return false;
  return (await eraseInvite(store, id)) || removeRecord(store, id);
}
