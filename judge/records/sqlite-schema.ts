import type Database from "libsql";
import { RECORD_FORMAT_VERSION } from "./store.js";

/** "lbsj": marks the file as ours. */
const APPLICATION_ID = 0x6c62736a;

/**
 * Each step is named after something that it makes, and is run on a file that lacks that. Steps only add, so an
 * earlier release can still use the file.
 */
const STEPS = {
  records: `
    CREATE TABLE records (
      seq INTEGER PRIMARY KEY AUTOINCREMENT,
      id TEXT NOT NULL UNIQUE,
      created_at TEXT NOT NULL,
      status TEXT NOT NULL,
      candidate TEXT NOT NULL,
      language TEXT NOT NULL,
      verdict TEXT,
      attempts INTEGER NOT NULL DEFAULT 0,
      holder TEXT,
      held_until INTEGER NOT NULL DEFAULT 0,
      submission TEXT NOT NULL,
      report TEXT
    );
    CREATE INDEX records_by_candidate ON records (candidate);
    CREATE INDEX records_by_verdict ON records (verdict);
    CREATE INDEX records_unfinished ON records (seq) WHERE status != 'done';
    PRAGMA application_id = ${APPLICATION_ID};
    PRAGMA user_version = ${RECORD_FORMAT_VERSION};`,

  documents: `
    CREATE TABLE documents (
      key TEXT PRIMARY KEY,
      version INTEGER NOT NULL,
      created_at TEXT NOT NULL,
      position TEXT NOT NULL,
      list TEXT,
      queue TEXT,
      due_at INTEGER,
      value TEXT NOT NULL
    );
    CREATE INDEX documents_by_list ON documents (list, position) WHERE list IS NOT NULL;
    CREATE INDEX documents_by_queue ON documents (queue, position, due_at) WHERE queue IS NOT NULL;`,

  // A row for each deletion after which the file still has to be rewritten.
  erasures: "CREATE TABLE erasures (seq INTEGER PRIMARY KEY AUTOINCREMENT);",

  // How many commits the file had after the last one that was known to leave no stale copy: see sqlite-scrub.ts.
  scrubbed: "CREATE TABLE scrubbed (commits INTEGER NOT NULL); INSERT INTO scrubbed VALUES (-1);",
  // With these, every choice of filters has an index that is in the order of its list.
  records_by_all: `
    CREATE INDEX records_by_language ON records (language);
    CREATE INDEX records_by_language_verdict ON records (language, verdict);
    CREATE INDEX records_by_candidate_language ON records (candidate, language);
    CREATE INDEX records_by_candidate_verdict ON records (candidate, verdict);
    CREATE INDEX records_by_all ON records (candidate, language, verdict);`,

  tallies: `
    CREATE TABLE tallies (conditions TEXT PRIMARY KEY, cells TEXT NOT NULL);
    CREATE TABLE uncounted (seq INTEGER PRIMARY KEY);
    CREATE TRIGGER added_accepted AFTER INSERT ON records WHEN new.verdict = 'accepted'
      BEGIN INSERT INTO uncounted VALUES (new.seq); END;
    CREATE TRIGGER finished_accepted AFTER UPDATE OF verdict ON records
      WHEN old.verdict IS NULL AND new.verdict = 'accepted'
      BEGIN INSERT INTO uncounted VALUES (new.seq); END;
    INSERT INTO uncounted SELECT seq FROM records WHERE verdict = 'accepted';`,
};

/** libsql's own wrapper always rolls back, and so hides a full disk, after which SQLite has done that itself. */
export function atomically<T>(db: Database.Database, work: () => T): T {
  db.exec("BEGIN IMMEDIATE");
  try {
    const result = work();
    db.exec("COMMIT");
    return result;
  } catch (error) {
    if (db.inTransaction) db.exec("ROLLBACK");
    throw error;
  }
}

/** Brings a new or an older file up to date in one transaction, so that a kill leaves it as it was. */
export function ensureSchema(db: Database.Database): void {
  const column = <T>(sql: string): T[] => (db.prepare(sql).raw().all() as [T][]).map(([value]) => value);
  function missingSteps(): string[] {
    const names = column<string>("SELECT name FROM sqlite_master");
    if (names.length > 0 && column("PRAGMA application_id")[0] !== APPLICATION_ID) {
      throw new Error("it is another program's database");
    }
    const [version = 0] = column<number>("PRAGMA user_version");
    if (version > RECORD_FORMAT_VERSION) throw new Error(`its format, ${version}, is newer than this lbs-judge reads`);
    return Object.entries(STEPS).flatMap(([name, sql]) => (names.includes(name) ? [] : sql));
  }
  // Asked again under the write lock, since another process may be at it too.
  if (missingSteps().length > 0) atomically(db, () => db.exec(missingSteps().join("\n")));
}
