// Notes as text. It runs in a browser too.

import type { Note } from "../records/entries.js";
import { OWNER } from "../rules/roles.js";

/** Each note after its author's name. Where the owner's is the only one, it needs no name. */
export function notesText(notes: readonly Note[] = []): string | undefined {
  const isAlone = notes.every(({ author }) => author === OWNER.name);
  return notes.map(({ author, text }) => (isAlone ? text : `${author}: ${text}`)).join("\n") || undefined;
}

export function noteBy(notes: readonly Note[] = [], name: string | undefined): string | undefined {
  return notes.find(({ author }) => author === name)?.text;
}
