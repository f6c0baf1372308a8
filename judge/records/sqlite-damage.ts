// Telling whether a SQLite file is sound, and making a copy of it that is.

import { statSync } from "node:fs";
import { InputError, messageOf } from "../errors/input-error.js";
import { Connection, isDamage, openForReading } from "./sqlite-connection.js";

/** A backup has a process to itself, so SQLite may do the waiting. */
const BACKUP_PATIENCE_MS = 120_000;

const JSON_COLUMNS = [
  { table: "records", name: "id", isSound: "json_valid(submission) AND json_valid(coalesce(report, 'null'))" },
  { table: "documents", name: "key", isSound: "json_valid(value)" },
];

const tablesIn = (db: Connection): string[] => db.column("SELECT name FROM sqlite_master");

/** Version 0.3.0 edited pages by hand, and took some that `auto_vacuum` adds for a tree's. */
export function mayBeDamagedByRelease3(db: Connection): boolean {
  return tablesIn(db).includes("scrubbed") && db.column("PRAGMA auto_vacuum")[0] !== 0;
}

export const RELEASE_3_DAMAGE = "lbs-judge 0.3.0 did this to files with auto_vacuum on";

export function damagedFile(path: string, cause: string): InputError {
  const remedy = "To save them, stop lbs serve, run lbs backup NEW.db, and set LBS_DB to that copy.";
  return new InputError(`the records in ${path} are damaged: ${cause}. ${remedy}`);
}

/** The first thing that is wrong with the file's structure, or with the JSON in a row. */
export function damageIn(db: Connection): string | undefined {
  try {
    const [finding = "ok"] = db.column<string>("PRAGMA integrity_check(1)");
    if (finding !== "ok") return `SQLite's check says "${finding.split("\n").at(-1)}"`;
    const unreadable = JSON_COLUMNS.filter(({ table }) => tablesIn(db).includes(table)).flatMap(
      ({ table, name, isSound }) => db.column<string>(`SELECT ${name} FROM ${table} WHERE NOT (${isSound}) LIMIT 5`),
    );
    return unreadable.length > 0 ? `these cannot be read: ${unreadable.join(", ")}` : undefined;
  } catch (error) {
    if (isDamage(error)) return messageOf(error);
    throw error;
  }
}

/** SQLite reads what is missing of the last page as zeros, and does not complain. */
function isCutShort(db: Connection, path: string): boolean {
  return statSync(path).size % (db.column<number>("PRAGMA page_size")[0] as number) !== 0;
}

function using<T>(db: Connection, use: (db: Connection) => T): T {
  try {
    return use(db);
  } finally {
    db.close();
  }
}

/**
 * Copies the records of one moment to a new or empty file, and checks the copy. It throws if that is not sound. It gives
 * what is wrong with the source, if anything: a sound copy can be made in spite of some damage.
 */
export function backUp(source: string, target: string): string | undefined {
  const beyondCopying = (cause: string): InputError =>
    new InputError(
      `the records in ${source} are damaged, and no sound copy can be made: ${cause}. Go back to an earlier backup, or save what is left with the .recover command of the sqlite3 shell.`,
    );
  let damage: string | undefined;
  try {
    using(openForReading(source), (db) => {
      db.exec(`PRAGMA busy_timeout = ${BACKUP_PATIENCE_MS}`);
      if (isCutShort(db, source)) throw beyondCopying("the file is cut short");
      const found = damageIn(db);
      damage = found && (mayBeDamagedByRelease3(db) ? `${RELEASE_3_DAMAGE}, and ${found}` : found);
      db.change("VACUUM INTO ?", target);
    });
  } catch (error) {
    throw isDamage(error) ? beyondCopying(damage ?? messageOf(error)) : error;
  }
  const inCopy = using(new Connection(target, "mode=ro"), damageIn);
  if (inCopy !== undefined) throw beyondCopying(inCopy);
  return damage;
}
