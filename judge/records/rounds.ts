// How rounds are kept among the store's documents. entries.ts has the people in them.

import { InputError } from "../errors/input-error.js";
import type { LanguageId } from "../languages/catalogue.js";
import type { Weights } from "../ranks/weights.js";
import type { Submission } from "../schema/submission.js";
import type { TaskId } from "../tasks/catalogue.js";
import { nameKey } from "../text/names.js";
import { derivedId } from "./derived-id.js";
import { type DocumentPage, type DocumentQuery, updateDocument } from "./documents.js";
import type { FullStore } from "./store.js";

/** Everyone in a round is graded on these. */
export interface GradingTerms extends Pick<Submission, "allowSlow" | "limits" | "suite"> {
  readonly task: TaskId;
  readonly seed: string;
  readonly suiteVersion: number;
}

/** A new invite to the round gets these, unless it is given others. */
export interface InterviewTerms {
  readonly minutes?: number;
  readonly expiresInDays?: number;
  readonly languages?: readonly LanguageId[];
  readonly showVerdict?: boolean;
  readonly instructions?: string;
  readonly dueAt?: string;
}

export interface StoredRound extends GradingTerms, InterviewTerms {
  readonly id: string;
  readonly createdAt: string;
  /** No other round has it, in any letter case. */
  readonly name: string;
  /** True until a person names it. Such a round goes when its last entry does. */
  readonly isUnnamed?: boolean;
  readonly weights?: Weights;
  /** The files that were handed in with the rest, and are neither a solution nor anyone's. */
  readonly skipped?: readonly { readonly file: string; readonly reason: string }[];
}

export const ROUND_LIST = "rounds";

const roundKey = (id: string): string => `round/${id}`;

const folded = (name: string): string => nameKey(name.trim());

// Each of these holds a round's id, since a store finds a document only by its key. One that is out of date does no harm.
const keyOfName = (name: string): string => `round-name/${derivedId(folded(name))}`;
const seedKey = ({ seed, task }: Pick<GradingTerms, "seed" | "task">): string => `round-seed/${derivedId(seed, task)}`;

export async function readRound({ documents }: FullStore, id: string): Promise<StoredRound | undefined> {
  return (await documents.get<StoredRound>(roundKey(id)))?.value;
}

async function roundAt(store: FullStore, key: string): Promise<StoredRound | undefined> {
  const id = (await store.documents.get<string>(key))?.value;
  return id === undefined ? undefined : readRound(store, id);
}

export async function roundNamed(store: FullStore, name: string): Promise<StoredRound | undefined> {
  const round = await roundAt(store, keyOfName(name));
  return round && folded(round.name) === folded(name) ? round : undefined;
}

/** The round that an invite joins if it names only a seed. */
export function roundOnSeed(
  store: FullStore,
  terms: Pick<GradingTerms, "seed" | "task">,
): Promise<StoredRound | undefined> {
  return roundAt(store, seedKey(terms));
}

export function listRounds({ documents }: FullStore, query: DocumentQuery): Promise<DocumentPage<StoredRound>> {
  return documents.list<StoredRound>(ROUND_LIST, query);
}

/** Points `key` at the round, unless `holder` finds another that has it. Gives the one that has it in the end. */
async function claim(
  store: FullStore,
  key: string,
  round: StoredRound,
  holder: () => Promise<StoredRound | undefined>,
): Promise<StoredRound> {
  for (;;) {
    const version = (await store.documents.get(key))?.version ?? 0;
    const held = await holder();
    if (held !== undefined) return held;
    if (await store.documents.put({ key, value: round.id, version, createdAt: round.createdAt })) return round;
  }
}

const claimName = (store: FullStore, round: StoredRound): Promise<StoredRound> =>
  claim(store, keyOfName(round.name), round, () => roundNamed(store, round.name));

export function claimSeed(store: FullStore, round: StoredRound): Promise<StoredRound> {
  return claim(store, seedKey(round), round, () => roundOnSeed(store, round));
}

/** Undefined if the round is gone. */
export function changeRound(
  { documents }: FullStore,
  id: string,
  change: (round: StoredRound) => StoredRound,
): Promise<StoredRound | undefined> {
  return updateDocument<StoredRound>(
    documents,
    roundKey(id),
    (stored) => stored && { ...stored, value: change(stored.value) },
  );
}

/**
 * Stores a new round, unless one has its id. If another has its name, an unnamed round takes a number after that name,
 * and a named one gives way to the other.
 */
export async function addRound(store: FullStore, wanted: StoredRound): Promise<StoredRound> {
  const { id, createdAt } = wanted;
  await store.documents.put({ key: roundKey(id), value: wanted, version: 0, createdAt, list: ROUND_LIST });
  let round = (await readRound(store, id)) ?? wanted;
  for (let count = 2; ; count++) {
    const holder = await claimName(store, round);
    if (holder.id === id) return holder;
    if (!round.isUnnamed) return store.documents.remove(roundKey(id)).then(() => holder);
    const numbered = { ...round, name: `${wanted.name} (${count})` };
    round = (await changeRound(store, id, () => numbered)) ?? numbered;
  }
}

export async function renameRound(store: FullStore, { id, name: before }: StoredRound, name: string): Promise<void> {
  const taken = new InputError(`there is a round named "${name}" already`);
  if (![undefined, id].includes((await roundNamed(store, name))?.id)) throw taken;
  const renamed = await changeRound(store, id, (round) => ({ ...round, name, isUnnamed: undefined }));
  if (renamed === undefined || folded(name) === folded(before)) return;
  if ((await claimName(store, renamed)).id === id) return void (await store.documents.remove(keyOfName(before)));
  await changeRound(store, id, (round) => ({ ...round, name: before }));
  throw taken;
}

/** Only the round itself. Its entries must be gone. */
export async function removeRound(store: FullStore, round: StoredRound): Promise<void> {
  for (const key of [keyOfName(round.name), seedKey(round)]) {
    if ((await store.documents.get<string>(key))?.value === round.id) await store.documents.remove(key);
  }
  await store.documents.remove(roundKey(round.id));
}
