import { closeSync, mkdirSync, openSync } from "node:fs";
import { dirname } from "node:path";
import { setImmediate } from "node:timers/promises";
import Database from "libsql";
import { InputError, messageOf } from "../errors/input-error.js";
import { atomically, ensureSchema } from "./sqlite-schema.js";

/** How long a write waits for another process's, which may be rewriting or migrating a file of gigabytes. */
const BUSY_TIMEOUT_MS = 300_000;

type Value = string | number | null;

/** One connection to the file that holds the records and the documents. */
export class SqliteFile {
  readonly #db: Database.Database;
  /** A statement's memory is outside V8's heap, so one for each call would pile up. */
  readonly #statements = new Map<string, Database.Statement>();

  #batch: { readonly changes: (() => boolean)[]; readonly done: Promise<boolean[]> } | undefined;

  constructor(path: string) {
    let db: Database.Database | undefined;
    try {
      // Records hold candidates' names and work, so a new file is private.
      mkdirSync(dirname(path), { recursive: true });
      closeSync(openSync(path, "a", 0o600));
      db = new Database(path);
      // Or VACUUM would build its copy of the file in memory.
      db.exec(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}; PRAGMA secure_delete = ON; PRAGMA temp_store = FILE`);
      ensureSchema(db);
    } catch (error) {
      db?.close();
      throw new InputError(`cannot use the records in ${path}: ${messageOf(error)}. Set LBS_DB to another file.`);
    }
    this.#db = db;
    try {
      this.#finishErasures();
    } catch {
      // A full disk must not keep the records from being read. The next opening or deletion tries again.
    }
  }

  #prepared(sql: string): Database.Statement {
    const statement = this.#statements.get(sql) ?? this.#db.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }

  rows<Row>(sql: string, ...values: Value[]): Row[] {
    return this.#prepared(sql).all(values) as Row[];
  }

  /** Whether it changed a row. */
  change(sql: string, ...values: Value[]): boolean {
    return this.#prepared(sql).run(values).changes > 0;
  }

  /** As `change`, but those asked for in one turn of the event loop share a commit, and so one wait for the disk. */
  async changeTogether(sql: string, ...values: Value[]): Promise<boolean> {
    const changes: (() => boolean)[] = [];
    this.#batch ??= {
      changes,
      done: setImmediate().then(() => {
        this.#batch = undefined;
        return this.atomically(() => changes.map((change) => change()));
      }),
    };
    const place = this.#batch.changes.push(() => this.change(sql, ...values)) - 1;
    return (await this.#batch.done)[place] as boolean;
  }

  atomically<T>(work: () => T): T {
    return atomically(this.#db, work);
  }

  /** `remove` deletes rows, and tells whether it found any. This resolves once nothing of them can be read in the file. */
  async erase(remove: () => boolean): Promise<boolean> {
    const found = this.atomically(() => remove() && this.change("INSERT INTO erasures DEFAULT VALUES"));
    // Deletions that start together share one rewrite.
    await setImmediate();
    try {
      this.#finishErasures();
    } catch (error) {
      const cause = `the file could not be rewritten, and may still hold traces: ${messageOf(error)}`;
      throw new InputError(`it is deleted, but ${cause}. That is tried again whenever the file is opened.`);
    }
    return found;
  }

  /** secure_delete zeroes a row where it is, but not the copies left where it was before a page was split. */
  #finishErasures(): void {
    const [last] = this.rows<{ seq: number }>("SELECT seq FROM erasures ORDER BY seq DESC LIMIT 1");
    if (last === undefined) return;
    this.#db.exec("VACUUM");
    // We keep no write-ahead log, but another program may have turned it on.
    const [checkpoint] = this.rows<{ busy: number }>("PRAGMA wal_checkpoint(TRUNCATE)");
    if (checkpoint?.busy) throw new Error("another program is reading its write-ahead log");
    this.change("DELETE FROM erasures WHERE seq <= ?", last.seq);
  }

  close(): void {
    this.#statements.clear();
    this.#db.close();
  }
}
