import type { Connection } from "./sqlite-connection.js";
import { damagedFile, damageIn, mayBeDamagedByRelease3, RELEASE_3_DAMAGE } from "./sqlite-damage.js";
import { STANDINGS_SCHEMA } from "./sqlite-standings.js";
import { RECORD_FORMAT_VERSION } from "./store.js";

/** "lbsj": marks the file as ours. */
const APPLICATION_ID = 0x6c62736a;

/** Each step is named after something that it makes, and is run on a file that lacks that. */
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

  // With these, every choice of filters has an index that is in the order of its list.
  records_by_all: `
    CREATE INDEX records_by_language ON records (language);
    CREATE INDEX records_by_language_verdict ON records (language, verdict);
    CREATE INDEX records_by_candidate_language ON records (candidate, language);
    CREATE INDEX records_by_candidate_verdict ON records (candidate, verdict);
    CREATE INDEX records_by_all ON records (candidate, language, verdict);`,

  standings: STANDINGS_SCHEMA,
};

/** What releases 2 and 3 kept up by their own code. They make it afresh if they open the file again. */
const DROPPED = {
  scrubbed: "TABLE",
  tallies: "TABLE",
  uncounted: "TABLE",
  added_accepted: "TRIGGER",
  finished_accepted: "TRIGGER",
};

function missingSteps(db: Connection): string[] {
  const names = db.column<string>("SELECT name FROM sqlite_master");
  if (names.length > 0 && db.column("PRAGMA application_id")[0] !== APPLICATION_ID) {
    throw new Error("it is another program's database");
  }
  const [version = 0] = db.column<number>("PRAGMA user_version");
  if (version > RECORD_FORMAT_VERSION) throw new Error(`its format, ${version}, is newer than this lbs-judge reads`);
  return [
    ...Object.entries(DROPPED).flatMap(([name, kind]) => (names.includes(name) ? `DROP ${kind} ${name};` : [])),
    ...Object.entries(STEPS).flatMap(([name, sql]) => (names.includes(name) ? [] : sql)),
  ];
}

/** It throws for a file that is not ours, or is of a later format. */
export function isUpToDate(db: Connection): boolean {
  return missingSteps(db).length === 0;
}

/** Brings a new or an older file up to date. Call it in a transaction, so that a kill leaves the file as it was. */
export function upgrade(db: Connection, path: string): void {
  if (mayBeDamagedByRelease3(db) && damageIn(db) !== undefined) throw damagedFile(path, RELEASE_3_DAMAGE);
  db.exec(missingSteps(db).join("\n"));
}
