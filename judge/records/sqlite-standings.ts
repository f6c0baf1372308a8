// The counts behind standings. Triggers keep them, so they hold whichever program changes the records.

import { changed, countOf, type Tally } from "../ranks/standing.js";
import { PROGRAM_ENTRY } from "../schema/submission.js";
import type { Connection } from "./sqlite-connection.js";

/** One damaged report must not keep the others from being counted. */
const isCounted = (row: string): string => `${row}.verdict = 'accepted' AND json_valid(${row}.report)`;

/** A report with only the fields that `countOf` reads. The patch drops those that are null. */
function kindOf(row: string): string {
  const field = (path: string): string => `json_extract(${row}.report, '$.${path}')`;
  const plain = ["verdict", "task", "toolchain", "suite", "suiteVersion"].map((name) => `'${name}', ${field(name)}`);
  const entry = `'entry', CASE ${field("entry")} WHEN '${PROGRAM_ENTRY}' THEN '${PROGRAM_ENTRY}' END`;
  return `json_patch('{}', json_object(${plain}, ${entry}, 'space', json_object('class', ${field("space.class")})))`;
}

const COUNT_ALL = `SELECT ${kindOf("records")} AS kind, count(*) AS count FROM records WHERE ${isCounted("records")} GROUP BY 1`;

const trigger = (name: string, event: string, row: "new" | "old"): string => `
  CREATE TRIGGER ${name} AFTER ${event} ON records WHEN ${isCounted(row)} BEGIN
    INSERT INTO standings VALUES (${kindOf(row)}, ${row === "new" ? 1 : -1})
      ON CONFLICT (kind) DO UPDATE SET count = count + excluded.count;
    DELETE FROM standings WHERE count = 0;
  END;`;

export const STANDINGS_SCHEMA = `
  CREATE TABLE standings (kind TEXT PRIMARY KEY, count INTEGER NOT NULL);
  INSERT INTO standings ${COUNT_ALL};
  ${trigger("count_added", "INSERT", "new")}
  ${trigger("count_removed", "DELETE", "old")}
  ${trigger("count_replacing", "UPDATE OF verdict, report", "new")}
  ${trigger("count_replaced", "UPDATE OF verdict, report", "old")}`;

/** A file that could not be upgraded has no counts, so all its records are read. */
export function readTally(db: Connection, conditions: string, hasCounts: boolean): Tally {
  const rows = db.rows<{ kind: string; count: number }>(hasCounts ? "SELECT * FROM standings" : COUNT_ALL);
  const cells = rows.flatMap(({ kind, count }) => {
    const where = countOf(JSON.parse(kind));
    return where?.conditions === conditions ? [[where.cell, count] as const] : [];
  });
  return changed([], cells);
}
