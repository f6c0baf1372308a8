// Putting people's files into a round. A late file replaces its person's earlier work, and an unchanged one changes nothing.

import type { Entrant, Entrants } from "../folders/entrants.js";
import { groupBy } from "../lists/group-by.js";
import { annotateNew } from "../records/annotations.js";
import { derivedId } from "../records/derived-id.js";
import { inBatches } from "../records/documents.js";
import { changeEntry, type Entry, entriesIn, readEntry, recordsOf, type UnreadFile } from "../records/entries.js";
import { changeRound, type StoredRound } from "../records/rounds.js";
import type { FullStore } from "../records/store.js";
import type { Submission } from "../schema/submission.js";
import { nameKey } from "../text/names.js";
import { gradingTermsOf } from "./terms.js";

/** Of the files that were not graded, for a person and for the round. Each list must fit one DynamoDB item. */
const MOST_UNREAD = 50;

interface HandIn {
  readonly name: string;
  readonly studentId?: string;
  readonly entrants: Entrant[];
  readonly unread: UnreadFile[];
}

/** A record that the round now names. The caller stores it, unless it is there from before. */
export interface Planned {
  readonly id: string;
  readonly submission: Submission;
}

/** A file that was refused has a row even if nobody knows whose it is. */
function byPerson({ entrants, passedOver }: Entrants): HandIn[] {
  const people = new Map<string, HandIn>();
  function personOf(name: string, studentId: string | undefined): HandIn {
    const key = JSON.stringify([name, studentId]);
    const person = people.get(key) ?? { name, studentId, entrants: [], unread: [] };
    people.set(key, person);
    return person;
  }
  for (const one of entrants) personOf(one.candidate, one.studentId).entrants.push(one);
  for (const { file, kind, reason, candidate, studentId } of passedOver) {
    if (candidate !== undefined || kind === "refused")
      personOf(candidate ?? file, studentId).unread.push({ file, kind, reason });
  }
  return [...people.values()];
}

/** Makes the function that finds a person's row: by their student id, or else by a name that one row alone has. */
function rowFinder(entries: readonly Entry[], people: readonly HandIn[]): (person: HandIn) => Entry | undefined {
  const byId = groupBy(entries, ({ studentId }) => studentId);
  const rowsNamed = groupBy(entries, ({ name }) => nameKey(name));
  const peopleNamed = groupBy(people, ({ name }) => nameKey(name));
  return ({ name, studentId }) => {
    const known = studentId === undefined ? undefined : byId.get(studentId)?.[0];
    const [namesake, ...others] = rowsNamed.get(nameKey(name)) ?? [];
    const isUnique = others.length === 0 && peopleNamed.get(nameKey(name))?.length === 1;
    // Two student ids are two people, whatever their names.
    return known ?? (isUnique && !(studentId && namesake?.studentId) ? namesake : undefined);
  };
}

/** It follows from the person, so that the same request sent again finds the row before any list shows it. */
async function newEntryId(store: FullStore, round: string, { name, studentId }: HandIn): Promise<string> {
  let id = derivedId("entry", round, studentId ?? name);
  // A row that was moved to another round has kept its id.
  while (![undefined, round].includes((await readEntry(store, id))?.round)) id = derivedId(id);
  return id;
}

function withWork(entry: Entry, records: readonly string[], { studentId, entrants, unread }: HandIn): Entry {
  const known = { ...entry, studentId: entry.studentId ?? studentId, unread: unread.slice(0, MOST_UNREAD) };
  // A file that could not be read does not undo the work before it.
  if (records.length === 0 || records.toSorted().join() === entry.records.toSorted().join()) return known;
  const replaced = recordsOf(entry).filter((id) => !records.includes(id));
  const earlierAttempts = entrants.flatMap((one) => one.earlierAttempts ?? []).slice(0, MOST_UNREAD);
  return { ...known, records, replaced, replacedAt: new Date().toISOString(), counting: undefined, earlierAttempts };
}

/** Gives each person a row. `shared` is what the user has said of all these files, such as the function to call. */
export async function addFiles(
  store: FullStore,
  round: StoredRound,
  files: Entrants,
  shared: Pick<Submission, "entry" | "command"> = {},
): Promise<Planned[]> {
  const people = byPerson(files);
  const rowOf = rowFinder(await entriesIn(store, round.id), people);
  const planned = await inBatches(people, async (person) => {
    const row = rowOf(person);
    const entryId = row?.id ?? (await newEntryId(store, round.id, person));
    const name = row?.name ?? person.name;
    const records = person.entrants.map(({ file, candidate: _, studentId: __, earlierAttempts: ___, ...code }) => ({
      id: derivedId(
        "record",
        entryId,
        Object.entries({ ...code, ...shared, leftOut: undefined })
          .filter(([, value]) => value !== undefined)
          .sort(),
      ),
      submission: { ...code, ...shared, ...gradingTermsOf(round), file, candidate: name },
    }));
    const distinct = [...new Map(records.toReversed().map((record) => [record.id, record])).values()].reverse();
    const blank = { id: entryId, createdAt: new Date().toISOString(), round: round.id, name, records: [] };
    await changeEntry(store, entryId, (entry) =>
      withWork(
        entry ?? blank,
        distinct.map(({ id }) => id),
        person,
      ),
    );
    for (const { id } of distinct) await annotateNew(store, id, { entry: entryId });
    return distinct;
  });
  const stray = files.passedOver.filter(({ candidate, kind }) => candidate === undefined && kind === "skipped");
  if (stray.length > 0) {
    const skipped = stray.slice(0, MOST_UNREAD).map(({ file, reason }) => ({ file, reason }));
    await changeRound(store, round.id, (stored) => ({ ...stored, skipped }));
  }
  return planned.flat();
}
