// An entry is one person in one round: their records, which of them counts, and any mark that was given by hand.
// A record that is in no round gets an entry too, once it is corrected or has a note.

import { readAnnotation, removeWithCopies } from "./annotations.js";
import { everyValue, updateDocument } from "./documents.js";
import { readRound, removeRound } from "./rounds.js";
import type { FullStore } from "./store.js";

export interface Mark {
  readonly points: number;
  readonly reason: string;
  readonly at: string;
}

export interface Note {
  readonly author: string;
  readonly text: string;
  /** Unknown for a note of an earlier release. */
  readonly at?: string;
}

/** `skipped` is no submission at all. `refused` looked like one, and is an error. */
export interface UnreadFile {
  readonly file: string;
  readonly kind: "skipped" | "refused";
  readonly reason: string;
}

export interface Entry {
  /** For an interview, that of its invite. */
  readonly id: string;
  readonly createdAt: string;
  readonly round?: string;
  readonly name: string;
  readonly studentId?: string;
  readonly isInvite?: boolean;
  /** Of the work that was handed in last, with one record for each solution in it. An invite's may not exist yet. */
  readonly records: readonly string[];
  /** When that work replaced other work. A mark from before then no longer counts. */
  readonly replacedAt?: string;
  /** The records of work that was replaced, latest first. */
  readonly replaced?: readonly string[];
  /** Rejudged copies that are to count in place of `records`, latest first. */
  readonly counting?: readonly string[];
  readonly mark?: Mark;
  /** One for each author. */
  readonly notes?: readonly Note[];
  readonly unread?: readonly UnreadFile[];
  /** The names of files that a course tool says were sent before. They were never graded. */
  readonly earlierAttempts?: readonly string[];
}

const entryKey = (id: string): string => `entry/${id}`;

export const entryList = (round: string): string => `entries/${round}`;

export async function readEntry({ documents }: FullStore, id: string): Promise<Entry | undefined> {
  return (await documents.get<Entry>(entryKey(id)))?.value;
}

/** The id of the entry that has this record, invite or rejudged copy. An entry's own id gives itself. */
export async function entryIdOf(store: FullStore, id: string): Promise<string> {
  return (await readAnnotation(store, id)).entry ?? id;
}

/** Oldest first. */
export async function entriesIn({ documents }: FullStore, round: string): Promise<Entry[]> {
  const entries: Entry[] = [];
  for await (const entry of everyValue<Entry>(documents, entryList(round))) entries.push(entry);
  return entries.reverse();
}

/** Stores what `change` makes of an entry, which may not exist yet. It gives undefined to change nothing. */
export function changeEntry(
  { documents }: FullStore,
  id: string,
  change: (entry: Entry | undefined) => Entry | undefined,
): Promise<Entry | undefined> {
  return updateDocument<Entry>(documents, entryKey(id), (stored) => {
    const value = change(stored?.value);
    return value && { value, createdAt: value.createdAt, ...(value.round && { list: entryList(value.round) }) };
  });
}

export const recordsOf = ({ records, replaced = [] }: Entry): string[] => [...records, ...replaced];

/** Removes a round that nobody named, if nobody is left in it. */
export async function removeIfEmpty(store: FullStore, id: string | undefined): Promise<void> {
  const round = id === undefined ? undefined : await readRound(store, id);
  if (!round?.isUnnamed) return;
  // On DynamoDB a page may be empty before the end, while the index still names what was just removed.
  for await (const _ of everyValue(store.documents, entryList(round.id))) return;
  await removeRound(store, round);
}

/** Removes an entry with all its records. The entry goes last, so a retry finds what a crash left. */
export async function removeEntry(store: FullStore, id: string): Promise<boolean> {
  const entry = await readEntry(store, id);
  if (entry === undefined) return false;
  await Promise.all(recordsOf(entry).map((record) => removeWithCopies(store, record)));
  await store.documents.remove(entryKey(id));
  await removeIfEmpty(store, entry.round);
  return true;
}

/** Removes one record. The work that it had replaced counts again, and an entry with no other record goes too. */
export async function removeRecord(store: FullStore, id: string): Promise<boolean> {
  const entryId = await entryIdOf(store, id);
  const entry = await readEntry(store, entryId);
  if (entry && recordsOf(entry).every((record) => record === id) && entry.records.length > 0)
    return removeEntry(store, entryId);
  await changeEntry(store, entryId, (stored) => {
    if (stored === undefined || !recordsOf(stored).includes(id)) return undefined;
    const [records, replaced = []] = [stored.records, stored.replaced].map((ids) =>
      ids?.filter((other) => other !== id),
    );
    if (records?.length) return { ...stored, records, replaced };
    return {
      ...stored,
      records: replaced.slice(0, 1),
      replaced: replaced.slice(1),
      replacedAt: new Date().toISOString(),
    };
  });
  return removeWithCopies(store, id);
}
