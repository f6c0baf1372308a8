// The tallies behind standings, one item each. Without transactions, a record is counted exactly once like this: the
// write that changes a tally also lists the records it changed for, and whoever comes next marks those records first.
import { createHash } from "node:crypto";
import { type Cell, changed, type Tally } from "../ranks/standing.js";
import type { Filing } from "./dynamodb-item.js";
import type { Table } from "./dynamodb-table.js";

/** A writer that loses this many races leaves its records to the sweep. */
const TRIES = 5;

interface Mark {
  readonly id: string;
  readonly name: "countedIn" | "countedOut";
}

interface TallyItem {
  readonly id: string;
  readonly version: number;
  readonly cells: Tally;
  readonly unmarked: readonly Mark[];
}

/** A key has 2,048 bytes, and a suite's name no limit. */
const idOf = (conditions: string): string => `tally ${createHash("sha256").update(conditions).digest("base64url")}`;

export async function readTally(table: Table, conditions: string): Promise<Tally> {
  return (await table.get<TallyItem>(idOf(conditions)))?.cells ?? [];
}

/** Marks are only ever set, so it does no harm to set one twice, or late. */
async function setMarks(table: Table, marks: readonly Mark[]): Promise<void> {
  const write = { condition: "attribute_exists(#id)", values: { yes: true } };
  await Promise.all(marks.map(({ id, name }) => table.update(id, `SET #${name} = :yes`, write)));
}

function owedMark({ erased, countedIn, countedOut }: Filing): Mark["name"] | undefined {
  if (erased) return countedIn && !countedOut ? "countedOut" : undefined;
  return countedIn ? undefined : "countedIn";
}

/** Counts in each of these records that stands, and counts out each that was erased, unless that is done already. */
export async function count(table: Table, conditions: string, cellsById: ReadonlyMap<string, Cell>): Promise<void> {
  const id = idOf(conditions);
  for (let tries = 0; tries < TRIES; tries++) {
    const { version = 0, cells = [], unmarked = [] } = (await table.get<TallyItem>(id)) ?? {};
    await setMarks(table, unmarked);
    // Read after the tally, so that whoever counts them meanwhile makes the write below fail.
    const items = await table.getAll<Filing>([...cellsById.keys()]);
    const marks = items.flatMap((item): Mark[] => {
      const name = owedMark(item);
      return name ? [{ id: item.id, name }] : [];
    });
    const changes = marks.map(({ id, name }) => [cellsById.get(id) as Cell, name === "countedIn" ? 1 : -1] as const);
    const tally = { id, cells: changed(cells, changes) };
    // Written even with no change, to stop a writer that saw one of these before it was erased.
    if (!(await table.putVersion({ ...tally, unmarked: marks }, version))) continue;
    await setMarks(table, marks);
    // If this fails, another writer has cleared the list.
    return void (await table.putVersion({ ...tally, unmarked: [] }, version + 1));
  }
  throw new Error("a tally kept changing while a record was counted");
}
