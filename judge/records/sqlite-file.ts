import { closeSync, mkdirSync, openSync, realpathSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { setImmediate } from "node:timers/promises";
import Database from "libsql";
import { InputError, messageOf } from "../errors/input-error.js";
import { atomically, ensureSchema } from "./sqlite-schema.js";
import { type Pages, scrubChangedPages, scrubPage } from "./sqlite-scrub.js";

/** How long a write waits for another process's, which may be rewriting or migrating a file of gigabytes. */
const BUSY_TIMEOUT_MS = 300_000;

type Value = string | number | Buffer | null;

/** One connection to the file that holds the records and the documents. */
export class SqliteFile {
  readonly #db: Database.Database;
  readonly #journalPath: string;
  /** A statement's memory is outside V8's heap, so one for each call would pile up. */
  readonly #statements = new Map<string, Database.Statement>();

  #batch: { readonly changes: (() => boolean)[]; readonly done: Promise<boolean[]> } | undefined;

  constructor(path: string) {
    let db: Database.Database | undefined;
    let isNew: boolean;
    try {
      // Records hold candidates' names and work, so a new file is private.
      mkdirSync(dirname(path), { recursive: true });
      closeSync(openSync(path, "a", 0o600));
      isNew = statSync(path).size === 0;
      this.#journalPath = `${realpathSync(path)}-journal`;
      db = new Database(path);
      // Or VACUUM would build its copy of the file in memory.
      db.exec(`PRAGMA busy_timeout = ${BUSY_TIMEOUT_MS}; PRAGMA secure_delete = ON; PRAGMA temp_store = FILE`);
      ensureSchema(db);
      db.exec("PRAGMA cache_spill = OFF");
    } catch (error) {
      db?.close();
      throw new InputError(`cannot use the records in ${path}: ${messageOf(error)}. Set LBS_DB to another file.`);
    }
    this.#db = db;
    try {
      if (isNew || this.rows("SELECT 1 FROM erasures LIMIT 1").length > 0) this.#rewrite();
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
    const run = (): boolean => this.#prepared(sql).run(values).changes > 0;
    return this.#db.inTransaction ? run() : this.atomically(run);
  }

  /** As `atomically`, but work asked for in one turn of the event loop shares a commit, and so one wait for the disk. */
  async together(work: () => boolean): Promise<boolean> {
    const changes: (() => boolean)[] = [];
    this.#batch ??= {
      changes,
      done: setImmediate().then(() => {
        this.#batch = undefined;
        return this.atomically(() => changes.map((change) => change()));
      }),
    };
    const place = this.#batch.changes.push(work) - 1;
    return (await this.#batch.done)[place] as boolean;
  }

  /** Every write goes through here, so that none leaves a stale copy of a row. */
  atomically<T>(work: () => T): T {
    return atomically(this.#db, () => {
      const result = work();
      if (scrubChangedPages(this.#pages, this.#journalPath) && this.#isScrubbed()) this.#markScrubbed();
      return result;
    });
  }

  readonly #pages: Pages = {
    read: (number) => {
      const [row] = this.rows<{ data: ArrayBuffer }>("SELECT data FROM sqlite_dbpage WHERE pgno = ?", number);
      return row && Buffer.from(row.data);
    },
    write: (number, page) => void this.change("UPDATE sqlite_dbpage SET data = ? WHERE pgno = ?", page, number),
  };

  /** The file's header counts every commit, whoever made it. */
  #commits(): number {
    return (this.#pages.read(1) as Buffer).readUInt32BE(24);
  }

  /** False once an earlier release or another program has written, since those leave stale copies. */
  #isScrubbed(): boolean {
    const [mode] = this.rows<{ journal_mode: string }>("PRAGMA journal_mode");
    const [mark] = this.rows<{ commits: number }>("SELECT commits FROM scrubbed");
    return mode?.journal_mode === "delete" && mark?.commits === this.#commits();
  }

  #markScrubbed(): void {
    this.change("UPDATE scrubbed SET commits = ?", (this.#commits() + 1) >>> 0);
  }

  /** `remove` deletes rows, and tells whether it found any. This resolves once nothing of them can be read in the file. */
  async erase(remove: () => boolean): Promise<boolean> {
    const found = await this.together(() => {
      const found = remove();
      if (found && !this.#isScrubbed()) this.change("INSERT INTO erasures DEFAULT VALUES");
      return found;
    });
    try {
      if (this.rows("SELECT 1 FROM erasures LIMIT 1").length > 0) this.#rewrite();
    } catch (error) {
      const cause = `the file could not be rewritten, and may still hold traces: ${messageOf(error)}`;
      throw new InputError(`it is deleted, but ${cause}. That is tried again whenever the file is opened.`);
    }
    return found;
  }

  /** Does now the one rewrite that a file from an earlier release needs, so that no deletion has to. */
  prepareForErasing(): void {
    if (!atomically(this.#db, () => this.#isScrubbed())) this.#rewrite();
  }

  /** Rids the whole file of stale copies. Its cost grows with the file. */
  #rewrite(): void {
    const [last] = this.rows<{ seq: number | null }>("SELECT max(seq) AS seq FROM erasures");
    this.#db.exec("PRAGMA cache_spill = ON; VACUUM; PRAGMA cache_spill = OFF");
    this.atomically(() => {
      // VACUUM fills tables in order, but rebalances indexes.
      const indexPages = "SELECT pgno FROM sqlite_dbpage WHERE substr(data, 1, 1) IN (x'02', x'0a')";
      for (const { pgno } of this.rows<{ pgno: number }>(indexPages)) scrubPage(this.#pages, pgno);
    });
    // We keep no write-ahead log, but another program may have turned it on.
    const [checkpoint] = this.rows<{ busy: number }>("PRAGMA wal_checkpoint(TRUNCATE)");
    if (checkpoint?.busy) throw new Error("another program is reading its write-ahead log");
    atomically(this.#db, () => {
      this.change("DELETE FROM erasures WHERE seq <= ?", last?.seq ?? 0);
      this.#markScrubbed();
    });
  }

  /** Writes a copy of one moment to a new or empty file. Writers wait meanwhile. */
  copyTo(path: string): void {
    this.#db.exec("PRAGMA cache_spill = ON");
    try {
      this.#db.prepare("VACUUM INTO ?").run([path]);
    } finally {
      this.#db.exec("PRAGMA cache_spill = OFF");
    }
  }

  close(): void {
    this.#statements.clear();
    this.#db.close();
  }
}
