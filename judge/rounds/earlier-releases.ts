// Releases 1 to 3 stored no rounds: a round was whatever shared a seed and a task. This stores those, once.

import { setImmediate } from "node:timers/promises";
import type { Invite } from "../interviews/invite.js";
import { INVITE_LIST, readInvite } from "../interviews/storage.js";
import { groupBy } from "../lists/group-by.js";
import { annotate, readAnnotation } from "../records/annotations.js";
import { derivedId } from "../records/derived-id.js";
import { everyValue, inBatches, updateDocument } from "../records/documents.js";
import { changeEntry, readEntry } from "../records/entries.js";
import { suiteVersionOf } from "../records/round-version.js";
import { roundOnSeed } from "../records/rounds.js";
import type { FullStore, GradingRecord } from "../records/store.js";
import { taskOf } from "../tasks/catalogue.js";
import { entryOfInvite } from "./results.js";
import { openRoundOnSeed } from "./terms.js";

const PROGRESS_KEY = "settings/rounds-made";
/** In one request, which on AWS has 30 s. The next request goes on. */
const RECORDS_AT_A_TIME = 5000;
const PAGE = 100;

interface Progress {
  /** Where the reading of records goes on. They are read newest first, and after the invites. */
  readonly cursor?: string;
  readonly isDone: boolean;
}

async function addInvites(store: FullStore): Promise<void> {
  const invites: Invite[] = [];
  for await (const invite of everyValue<Invite>(store.documents, INVITE_LIST)) invites.push(invite);
  for (const invite of invites.reverse()) {
    if ((await readEntry(store, invite.id))?.round !== undefined) continue;
    const { seed, task, suiteVersion = 1, createdAt, minutes, languages, showVerdict } = invite;
    const round = await openRoundOnSeed(store, {
      seed,
      task,
      suiteVersion,
      createdAt,
      minutes,
      languages,
      showVerdict,
    });
    await changeEntry(store, invite.id, (entry = entryOfInvite(invite)) => ({ ...entry, round: round.id }));
  }
}

/** Leaves out interviews, rejudged copies, and whatever has an entry. */
async function looseAmong(store: FullStore, records: readonly GradingRecord[]): Promise<GradingRecord[]> {
  const annotations = await inBatches(records, ({ id }) => readAnnotation(store, id));
  const copies = new Set(annotations.flatMap(({ copies = [] }) => copies));
  const isTaken = await inBatches(records, async ({ id }, i) =>
    Boolean(copies.has(id) || annotations[i]?.entry || (await readInvite(store, id)) || (await readEntry(store, id))),
  );
  return records.filter((_, i) => !isTaken[i]);
}

/** `records` share a seed and a task, and are newest first. One alone was never a round. */
async function addRecords(store: FullStore, records: readonly GradingRecord[]): Promise<void> {
  const { seed } = (records[0] as GradingRecord).submission;
  const task = taskOf((records[0] as GradingRecord).submission).id;
  const least = (await roundOnSeed(store, { seed, task })) ? 1 : 2;
  const loose = records.length < least ? [] : await looseAmong(store, records);
  const first = loose.at(-1);
  if (first === undefined || loose.length < least) return;
  const { allowSlow, limits } = first.submission;
  const terms = { seed, task, suiteVersion: suiteVersionOf(first), allowSlow, limits };
  const round = await openRoundOnSeed(store, { ...terms, createdAt: first.createdAt });

  // The page gave the name "anonymous" to everyone who had none.
  const people = groupBy(loose, ({ id, submission: { candidate } }) => (candidate === "anonymous" ? id : candidate));
  await inBatches([...people], async ([person, own]) => {
    const id = derivedId("entry", round.id, person);
    // A file that was graded again replaces its earlier grading.
    const latest = new Map(own.toReversed().map((record) => [record.submission.file, record.id]));
    const [current, ids] = [[...latest.values()], own.map((record) => record.id)];
    const { createdAt, submission } = own.at(-1) as GradingRecord;
    await changeEntry(
      store,
      id,
      (entry = { id, createdAt, round: round.id, name: submission.candidate, records: current }) => {
        const replaced = new Set([...(entry.replaced ?? []), ...ids.filter((one) => !entry.records.includes(one))]);
        return { ...entry, replaced: [...replaced] };
      },
    );
    for (const record of ids) await annotate(store, record, () => ({ entry: id }));
  });
}

/** Call it before reading or adding to rounds. It costs one read once it is done. */
export async function makeEarlierRounds(store: FullStore): Promise<void> {
  const progress = (await store.documents.get<Progress>(PROGRESS_KEY))?.value;
  if (progress?.isDone) return;
  if (progress === undefined) await addInvites(store);

  const found: GradingRecord[] = [];
  let { cursor } = progress ?? {};
  for (let read = 0; read < RECORDS_AT_A_TIME && (read === 0 || cursor !== undefined); read += PAGE) {
    await setImmediate();
    const { records, next } = await store.list({ limit: PAGE, cursor });
    found.push(...records);
    cursor = next;
  }
  const bySeed = groupBy(found, ({ submission }) => JSON.stringify([submission.seed, taskOf(submission).id]));
  await inBatches([...bySeed.values()], (records) => addRecords(store, records));
  const value = { cursor, isDone: cursor === undefined };
  await updateDocument<Progress>(store.documents, PROGRESS_KEY, () => ({ value, createdAt: new Date().toISOString() }));
}
