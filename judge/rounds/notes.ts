// The team's notes on a person. Each member has one, which their next replaces. The candidate never sees them.

import { InputError } from "../errors/input-error.js";
import { changeInvite } from "../interviews/invites.js";
import { type InterviewContext, readInvite } from "../interviews/storage.js";
import { annotate, readAnnotation } from "../records/annotations.js";
import { changeEntry, type Entry, entryIdOf, type Note, readEntry } from "../records/entries.js";
import type { FullStore } from "../records/store.js";
import { OWNER } from "../rules/roles.js";

/** Of all the notes on one person, so that the entry fits a DynamoDB item. */
const MOST_CHARACTERS = 60_000;

/** With the owner's note from an earlier release, which kept it in the invite or beside the record. */
export function withEarlierNote(notes: readonly Note[] = [], earlier: string | undefined): readonly Note[] {
  const isReplaced = notes.some(({ author }) => author === OWNER.name);
  return earlier && !isReplaced ? [{ author: OWNER.name, text: earlier }, ...notes] : notes;
}

/** `id` is that of an entry, an invite or a record. */
export async function notesOn(store: FullStore, id: string): Promise<readonly Note[]> {
  const entryId = await entryIdOf(store, id);
  const earlier = (await readInvite(store, entryId))?.value ?? (await readAnnotation(store, id));
  return withEarlierNote((await readEntry(store, entryId))?.notes, earlier.note);
}

async function removeEarlierNote(context: InterviewContext, entry: Entry, id: string): Promise<void> {
  const { store } = context;
  if ((await readInvite(store, entry.id))?.value.note)
    await changeInvite(context, entry.id, (invite) => ({ ...invite, note: undefined }));
  for (const record of new Set([id, ...entry.records]))
    if ((await readAnnotation(store, record)).note) await annotate(store, record, () => ({ note: undefined }));
}

/** An empty text removes the author's note. `id` is the one by which the entry was found. */
export async function keepNote(
  context: InterviewContext,
  entry: Entry,
  id: string,
  { author, text }: Note,
): Promise<void> {
  await changeEntry(context.store, entry.id, (stored = entry) => {
    const others = (stored.notes ?? []).filter((note) => note.author !== author);
    const notes = text === "" ? others : [...others, { author, text, at: new Date().toISOString() }];
    if (notes.reduce((sum, note) => sum + note.text.length, 0) > MOST_CHARACTERS)
      throw new InputError(`the notes on one person may have ${MOST_CHARACTERS} characters in all: shorten yours`);
    return { ...stored, notes };
  });
  if (author === OWNER.name) await removeEarlierNote(context, entry, id);
}
