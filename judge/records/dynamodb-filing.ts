// Brings a record's pointers and its tally into line with the record. Each step can be repeated, and a record that is
// done or erased stays in the UNFILED partition until the last one, so whatever a crash leaves is found again.

import { type Cell, countOf } from "../ranks/standing.js";
import { pointerIdsOf, pointersTo } from "./dynamodb-filters.js";
import { type Filing, type Item, isRecord, LISTED_INDEX, PARTITION, toRecord, UNFILED } from "./dynamodb-item.js";
import type { Table } from "./dynamodb-table.js";
import { count } from "./dynamodb-tallies.js";

/** Records filed together. */
export const BATCH = 100;
/** A grader of the first release may run this long after a deployment, and it files nothing. */
const OLD_GRADERS_MS = 20 * 60_000;
const MIGRATION_ID = "migration filing";

async function countAll(table: Table, items: readonly (Item | Filing)[]): Promise<void> {
  const groups = new Map<string, Map<string, Cell>>();
  for (const item of items) {
    const where = isRecord(item) ? countOf(toRecord(item).report) : item.counted;
    if (where) groups.set(where.conditions, (groups.get(where.conditions) ?? new Map()).set(item.id, where.cell));
  }
  await Promise.all([...groups].map(([conditions, cells]) => count(table, conditions, cells)));
}

/** Whether the record still stands. One that is not done is filed again when it is. */
async function markFiled(table: Table, { id, status }: Item): Promise<boolean> {
  if (status !== "done") return isRecord(await table.get<Item>(id));
  const write = { condition: "#listed = :all", values: { yes: true, all: PARTITION } };
  return (await table.update(id, "SET #filed = :yes REMOVE #unfinished", write)) !== undefined;
}

export async function file(table: Table, ids: readonly string[]): Promise<void> {
  const items = (await table.getAll<Item | Filing>(ids)).filter(({ filed, erased }) => erased || !filed);
  const records = items.filter(isRecord);
  await table.putAll(records.flatMap(pointersTo));
  await countAll(table, items);
  const stands = await Promise.all(records.map((item) => markFiled(table, item)));

  const erased = items.filter((item) => item.erased).map(({ id }) => id);
  // Whoever erased these meanwhile may have been done before the pointers above were written.
  const overtaken = records.filter((_, i) => !stands[i]).map(({ id }) => id);
  await table.deleteAll([...erased, ...overtaken].flatMap(pointerIdsOf));
  await Promise.all(erased.map((id) => table.delete(id, "attribute_exists(#erased)")));
}

/** Leaves of a record only what `file` needs to take it out. False if its status has changed since it was read. */
export async function erase(table: Table, item: Item): Promise<boolean> {
  const gone = "#listed, #submission, #report, #candidate, #language, #verdict, #holder";
  const change = `SET #erased = :yes, #counted = :counted, #unfinished = :unfiled REMOVE ${gone}`;
  const counted = countOf(toRecord(item).report) ?? null;
  const values = { yes: true, counted, unfiled: UNFILED, all: PARTITION, status: item.status };
  const write = { condition: "#listed = :all AND #status = :status", values, signs: "erasedBy" };
  return (await table.update(item.id, change, write)) !== undefined;
}

/** How far the filing of the first release's records has come. They are walked twice, newest first. */
export interface Migration {
  readonly version: number;
  readonly walks: number;
  /** The position that the walk under way has reached. */
  readonly before?: string;
  readonly secondWalkAt: number;
}

export async function readMigration(table: Table): Promise<Migration> {
  const unstarted = { version: 0, walks: 0, secondWalkAt: Date.now() + OLD_GRADERS_MS };
  return (await table.get<Migration>(MIGRATION_ID)) ?? unstarted;
}

/** Files one batch of them. False if there is nothing to do for now. */
export async function migrateSome(table: Table): Promise<boolean> {
  const { version, walks, before, secondWalkAt } = await readMigration(table);
  if (walks > 1 || (walks === 1 && Date.now() < secondWalkAt)) return false;
  const query = { index: LISTED_INDEX, partition: PARTITION, newestFirst: true, before, pageSize: BATCH };
  const entries = await table.first(BATCH, query);
  const ids = entries.map(({ id }) => id);
  await file(table, ids);
  const reached = entries.length < BATCH ? { walks: walks + 1 } : { walks, before: entries.at(-1)?.position };
  await table.putVersion({ id: MIGRATION_ID, secondWalkAt, ...reached }, version);
  return true;
}
