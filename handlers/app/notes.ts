import type { Note } from "../../judge/records/entries.js";
import { noteBy } from "../../judge/reports/notes.js";
import { makeEarlierRounds } from "../../judge/rounds/earlier-releases.js";
import { keepNote } from "../../judge/rounds/notes.js";
import { findEntry } from "../../judge/rounds/results.js";
import type { User } from "../../judge/rules/roles.js";
import { found } from "./handler.js";
import type { Service } from "./service.js";

/** Keeps the user's note on an entry, an invite or a record, if the request has one. */
export async function amendNote(service: Service, id: string, user: User, text: string | undefined): Promise<void> {
  if (text === undefined) return;
  await makeEarlierRounds(service.store);
  const entry = await found("record or invite", id, () => findEntry(service.store, id));
  await keepNote(service, entry, id, { author: user.name, text });
}

/** The two fields of an answer. */
export function noteFields(notes: readonly Note[], { name }: User): { note?: string; notes?: readonly Note[] } {
  return notes.length === 0 ? {} : { note: noteBy(notes, name), notes };
}
