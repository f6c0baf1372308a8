import { eraseInvite } from "../interviews/erase.js";
import { inBatches } from "../records/documents.js";
import { type Entry, entriesIn, removeEntry, removeRecord } from "../records/entries.js";
import { removeRound, type StoredRound } from "../records/rounds.js";
import type { FullStore } from "../records/store.js";

/** Removes a person's row with their invite and all their records. */
export async function eraseEntry(store: FullStore, { id, isInvite }: Entry): Promise<void> {
  if (isInvite) await eraseInvite(store, id);
  // A record in no round may have no stored entry.
  if (!(await removeEntry(store, id))) await removeRecord(store, id);
}

/** The round goes last, so a deletion that is cut short can be asked for again. */
export async function eraseRound(store: FullStore, round: StoredRound): Promise<void> {
  await inBatches(await entriesIn(store, round.id), (entry) => eraseEntry(store, entry));
  await removeRound(store, round);
}
