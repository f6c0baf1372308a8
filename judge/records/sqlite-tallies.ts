// The tallies behind standings. Triggers note each accepted record in `uncounted`, whichever release wrote it.

import { type Cell, changed, countOf, type Tally } from "../ranks/standing.js";
import type { Report } from "../schema/report.js";
import type { SqliteFile } from "./sqlite-file.js";

/** Records counted in one transaction: what a kill can cost, and how long another process may have to wait. */
const BATCH = 2000;

export function readTally(file: SqliteFile, conditions: string): Tally {
  const [row] = file.rows<{ cells: string }>("SELECT cells FROM tallies WHERE conditions = ?", conditions);
  return row ? JSON.parse(row.cells) : [];
}

function parsed(report: string): Report | undefined {
  try {
    return JSON.parse(report);
  } catch {
    // One damaged row must not keep the whole file from opening.
    return undefined;
  }
}

/** Adds each report to its tally, or takes it out. Call it in a transaction. */
export function countReports(file: SqliteFile, rows: readonly { report: string }[], by: 1 | -1): void {
  const changes = new Map<string, [Cell, number][]>();
  for (const { conditions, cell } of rows.flatMap(({ report }) => countOf(parsed(report)) ?? [])) {
    if (!changes.has(conditions)) changes.set(conditions, []);
    changes.get(conditions)?.push([cell, by]);
  }
  for (const [conditions, cells] of changes) {
    const tally = changed(readTally(file, conditions), cells);
    if (tally.length === 0) file.change("DELETE FROM tallies WHERE conditions = ?", conditions);
    else file.change("INSERT OR REPLACE INTO tallies VALUES (?, ?)", conditions, JSON.stringify(tally));
  }
}

/** Counts some of the records that are not counted yet. Call it in a transaction. */
export function countSome(file: SqliteFile): void {
  const some = `SELECT seq FROM uncounted ORDER BY seq LIMIT ${BATCH}`;
  countReports(file, file.rows(`SELECT report FROM records WHERE seq IN (${some})`), 1);
  file.change(`DELETE FROM uncounted WHERE seq IN (${some})`);
}

export function countAll(file: SqliteFile): void {
  while (file.rows("SELECT 1 FROM uncounted LIMIT 1").length > 0) file.atomically(() => countSome(file));
}
