// What is known of a record besides its submission and report. It is a document, so a record's format does not change.

import { updateDocument } from "./documents.js";
import type { FullStore } from "./store.js";

export interface Annotation {
  /** The owner's note, as release 3 kept it. Notes are now in the entry. */
  readonly note?: string;
  /** The records that `lbs rejudge` made from this one. They hold the same code, so they are deleted with it. */
  readonly copies?: readonly string[];
  /** For such a copy, the record that it was first made from. */
  readonly copyOf?: string;
  /** The entry that has it, unless that has the record's own id. */
  readonly entry?: string;
}

export const annotationKey = (id: string): string => `annotation/${id}`;

export async function readAnnotation({ documents }: FullStore, id: string): Promise<Annotation> {
  return (await documents.get<Annotation>(annotationKey(id)))?.value ?? {};
}

export async function annotate(store: FullStore, id: string, change: (old: Annotation) => Annotation): Promise<void> {
  await updateDocument<Annotation>(store.documents, annotationKey(id), (stored) => ({
    createdAt: new Date().toISOString(),
    value: { ...stored?.value, ...change(stored?.value ?? {}) },
  }));
  // A deletion that came between found no annotation to remove.
  if ((await store.get(id)) === undefined) await store.documents.remove(annotationKey(id));
}

/** For a record that is about to be added, and that an entry or another record already names. */
export async function annotateNew({ documents }: FullStore, id: string, value: Annotation): Promise<void> {
  await documents.put({ key: annotationKey(id), value, version: 0, createdAt: new Date().toISOString() });
}

/** Removes a record with its note and its rejudged copies. The record goes last, so a retry finds what a crash left. */
export async function removeWithCopies(store: FullStore, id: string): Promise<boolean> {
  const { copies = [] } = await readAnnotation(store, id);
  await Promise.all(copies.map((copy) => removeWithCopies(store, copy)));
  await store.documents.remove(annotationKey(id));
  return store.remove(id);
}
