// Everything that is stored about one person, as files. It names no other candidate, and nobody on the team.

import { InputError } from "../errors/input-error.js";
import { readHistory } from "../interviews/history.js";
import type { Invite } from "../interviews/invite.js";
import { runsOf } from "../interviews/runs.js";
import { INVITE_LIST, readInvite } from "../interviews/storage.js";
import { readAnnotation } from "../records/annotations.js";
import { everyValue } from "../records/documents.js";
import { type Entry, entriesIn, recordsOf } from "../records/entries.js";
import { listRecords } from "../records/list.js";
import { ROUND_LIST, readRound, type StoredRound } from "../records/rounds.js";
import type { FullStore, GradingRecord } from "../records/store.js";
import { notesOn } from "../rounds/notes.js";
import { findEntry } from "../rounds/results.js";
import { LOG_LIST, type LogLine } from "./log.js";
import { isSameName } from "./tokens.js";

/** Whatever is given must all fit. */
export interface Who {
  readonly email?: string;
  readonly candidate?: string;
  readonly studentId?: string;
}

interface Found {
  readonly entry: Entry;
  readonly invite?: Invite;
}

const README = `This is everything that the judge stores about one person. It has a folder for each interview, and for each
piece of work that they handed in:

  entry.json     their name, the round, any score given by hand, and the team's notes
  invite.json    an interview's terms, times and drafts
  history.json   each change that was made in the editor
  runs.json      each run, with its code, inputs and results
  records/       each grading, with its code and its report

log.json says what the team did with these, and when. The names of the team and of other candidates are left out, and so
is the hash of the interview's link. Notes are as they were written.
`;

async function* recordsNamed(store: FullStore, name: string): AsyncIterable<GradingRecord> {
  let cursor: string | undefined;
  do {
    const page = await listRecords(store, { name, limit: 100, cursor });
    yield* page.records;
    cursor = page.next;
  } while (cursor !== undefined);
}

/** An invite or a record may be in no round, and a person in a round may have neither. */
async function findPerson(store: FullStore, { email, candidate, studentId }: Who): Promise<Found[]> {
  const fits = (wanted: string | undefined, own = ""): boolean =>
    wanted === undefined || isSameName(wanted.trim(), own);
  const ids = new Set<string>();
  for await (const invite of everyValue<Invite>(store.documents, INVITE_LIST))
    if (fits(email, invite.email) && fits(candidate, invite.candidate)) ids.add(invite.id);
  if (email === undefined) {
    for await (const round of everyValue<StoredRound>(store.documents, ROUND_LIST))
      for (const entry of await entriesIn(store, round.id))
        if (fits(candidate, entry.name) && fits(studentId, entry.studentId)) ids.add(entry.id);
    if (candidate !== undefined)
      for await (const { id, submission } of recordsNamed(store, candidate))
        if (fits(candidate, submission.candidate)) ids.add(id);
  }
  const found = new Map<string, Found>();
  for (const id of ids) {
    const entry = await findEntry(store, id);
    if (entry && fits(studentId, entry.studentId))
      found.set(entry.id, { entry, invite: (await readInvite(store, entry.id))?.value });
  }
  return [...found.values()];
}

function checkOnePerson(found: readonly Found[]): void {
  const distinct = (texts: (string | undefined)[]): number =>
    new Set(texts.flatMap((text) => text?.toLowerCase() ?? [])).size;
  if (distinct(found.map(({ invite }) => invite?.email)) > 1)
    throw new InputError("people with different emails have that name. Give the email of the one whom you mean");
  if (distinct(found.map(({ entry }) => entry.studentId)) > 1)
    throw new InputError("people with different student ids have that name. Give the id of the one whom you mean");
}

async function withCopies(store: FullStore, ids: readonly string[]): Promise<GradingRecord[]> {
  const records: GradingRecord[] = [];
  for (const id of ids) {
    const record = await store.get(id);
    if (record) records.push(record);
    records.push(...(await withCopies(store, (await readAnnotation(store, id)).copies ?? [])));
  }
  return records;
}

async function interviewFiles(store: FullStore, invite: Invite): Promise<Record<string, unknown>> {
  const { tokenHash: _, requests: __, history: ___, note: ____, ...kept } = invite;
  const edits = [];
  for (let page = await readHistory(store, invite); ; page = await readHistory(store, invite, page.next)) {
    edits.push(...page.items);
    if (page.next === undefined) break;
  }
  return { "invite.json": kept, "history.json": edits, "runs.json": await runsOf(store, invite) };
}

export interface Export {
  /** Of the entries. Empty if nobody fits. */
  readonly ids: readonly string[];
  /** Their texts, by path. */
  readonly files: Readonly<Record<string, string>>;
}

export async function exportPerson(store: FullStore, who: Who): Promise<Export> {
  const found = await findPerson(store, who);
  checkOnePerson(found);
  const values: Record<string, unknown> = {};
  const ids = new Set<string>();
  for (const { entry, invite } of found) {
    const records = await withCopies(store, recordsOf(entry));
    const notes = await Promise.all([entry.id, ...records.map(({ id }) => id)].map((id) => notesOn(store, id)));
    const round = entry.round && (await readRound(store, entry.round))?.name;
    const own = {
      "entry.json": { ...entry, round, notes: [...new Set(notes.flat().map(({ text }) => text))] },
      ...(invite && (await interviewFiles(store, invite))),
      ...Object.fromEntries(records.map((record) => [`records/${record.id}.json`, record])),
    };
    for (const [path, value] of Object.entries(own)) values[`${entry.id}/${path}`] = value;
    for (const { id } of [entry, ...records]) ids.add(id);
  }
  const log = [];
  for await (const { at, action, ids: all } of everyValue<LogLine>(store.documents, LOG_LIST)) {
    const own = all.filter((id) => ids.has(id));
    if (own.length > 0) log.push({ at, action, ids: own });
  }
  const texts = Object.entries({ ...values, "log.json": log }).map(([path, value]) => [
    path,
    JSON.stringify(value, null, 1),
  ]);
  return { ids: found.map(({ entry }) => entry.id), files: { "README.txt": README, ...Object.fromEntries(texts) } };
}
