// Inviting several people, whole or not at all. DynamoDB's transactions hold too few writes, so a document names the
// invites before they are made, and says when all are there. Those of a list that was never finished are deleted.

import { derivedId } from "../records/derived-id.js";
import { inBatches, updateDocument } from "../records/documents.js";
import type { FullStore } from "../records/store.js";
import { eraseInvite } from "./erase.js";

export const LIST_QUEUE = "invite-lists";
/** Longer than any request lasts. */
const MAKING_MS = 120_000;
/** For this long a request that is sent again finds its list, and cannot undo it by failing. */
const KEPT_MS = 86_400_000;

interface InviteList {
  /** Those to delete, should the list never be whole. */
  readonly invites: readonly string[];
  readonly isWhole: boolean;
}

const keyOf = (ids: readonly string[]): string => `invite-list/${derivedId(ids)}`;

/** Deletes the invites of a list, unless it is whole. */
export async function settleList(store: FullStore, key: string): Promise<void> {
  const stored = await store.documents.get<InviteList>(key);
  if (stored === undefined || (stored.value.isWhole && (stored.due?.at ?? 0) > Date.now())) return;
  if (!stored.value.isWhole) await inBatches(stored.value.invites, (id) => eraseInvite(store, id));
  await store.documents.discard(stored);
}

/** `make` stores the invite with the id at that place, unless it is there already. */
export async function makeAllOrNone(
  store: FullStore,
  ids: readonly string[],
  make: (place: number) => Promise<unknown>,
): Promise<void> {
  const key = keyOf(ids);
  const note = (isWhole: boolean) =>
    updateDocument<InviteList>(store.documents, key, (stored) => {
      const due = { queue: LIST_QUEUE, at: Date.now() + (isWhole ? KEPT_MS : MAKING_MS) };
      return stored?.value.isWhole
        ? undefined
        : { value: { invites: isWhole ? [] : ids, isWhole }, createdAt: new Date().toISOString(), due };
    });
  if ((await note(false)) === undefined) return;
  try {
    await inBatches(ids, (_, place) => make(place));
    await note(true);
  } catch (error) {
    // Should this fail too, the list is settled once it is due.
    await settleList(store, key).catch(() => {});
    throw error;
  }
}
