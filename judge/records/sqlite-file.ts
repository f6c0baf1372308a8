// The file that holds the records and the documents, shared with other processes and other programs.
//
// It is kept in WAL mode, in which readers and the writer never wait for each other. SQLite's calls are synchronous, so
// its own way of waiting for a lock would stop the whole process. Here a refused transaction is tried again on a timer.

import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout } from "node:timers/promises";
import { InputError, messageOf } from "../errors/input-error.js";
import { Connection, isBusy, isDamage, isWritable, openForReading } from "./sqlite-connection.js";
import { damagedFile } from "./sqlite-damage.js";
import { isUpToDate, upgrade } from "./sqlite-schema.js";
import { StoreBusy } from "./store.js";

/** Long enough for another command to rewrite a file of gigabytes. */
const DEFAULT_PATIENCE_MS = 120_000;
/** A shorter wait is ordinary, and nobody is told of it. */
const BRIEF_WAIT_MS = 1000;
/** For a reader that delays an erasure. A backup is usually done by then, and a shell that was left open never is. */
const READER_PATIENCE_MS = 3000;
const LONGEST_PAUSE_MS = 50;

export interface SqliteOptions {
  /** How long to wait for another program's lock. Default: two minutes. */
  readonly patienceMs?: number;
  /** Once it is aborted, all waiting ends within a second. */
  readonly signal?: AbortSignal;
  /** If true, a removal does not rewrite the file. `finishErasing` or `close` does that, once for all of them. */
  readonly erasesLater?: boolean;
  /** Told, in words for a person, of a long wait and of deleted text that is still in the file. */
  readonly onNotice?: (message: string) => void;
}

function open(path: string): Connection {
  if (!existsSync(path)) {
    mkdirSync(dirname(path), { recursive: true });
    // Records hold candidates' names and work, so a new file is private. An existing one is left to SQLite, since
    // closing any other descriptor of it would drop this process's locks.
    writeFileSync(path, "", { flag: "a", mode: 0o600 });
  }
  return isWritable(path) ? new Connection(path, "mode=rw") : openForReading(path);
}

function unusable(path: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  if (isDamage(error)) return damagedFile(path, messageOf(error));
  return new InputError(`cannot use the records in ${path}: ${messageOf(error)}. Set LBS_DB to another file.`);
}

export class SqliteFile {
  readonly path: string;
  readonly #options: SqliteOptions;
  readonly #db: Connection;
  readonly #isReadOnly: boolean;
  /** Whether it is in WAL mode, and has today's tables. Another program's lock can delay that. */
  #isPrepared = false;
  #stopsWaitingAt = Number.POSITIVE_INFINITY;
  #lastNoticeAt = Number.NEGATIVE_INFINITY;

  constructor(path: string, options: SqliteOptions = {}) {
    this.path = path;
    this.#options = options;
    options.signal?.addEventListener("abort", () => {
      this.#stopsWaitingAt = performance.now() + BRIEF_WAIT_MS;
    });
    try {
      this.#db = open(path);
      this.#isReadOnly = !isWritable(path);
      // Or VACUUM would build its copy of the file in memory.
      this.#db.exec("PRAGMA secure_delete = ON; PRAGMA temp_store = FILE");
    } catch (error) {
      throw unusable(path, error);
    }
    try {
      this.#prepare();
    } catch (error) {
      // The first read or write tries again.
      if (isBusy(error)) return;
      this.#db.close();
      throw unusable(path, error);
    }
  }

  #prepare(): void {
    if (this.#isPrepared) return;
    const db = this.#db;
    // First, since it refuses a file that is not ours to change.
    const needsUpgrade = !db.transaction("read", () => isUpToDate(db));
    if (this.#isReadOnly) return;
    if (needsUpgrade) db.transaction("write", () => upgrade(db, this.path));
    db.exec("PRAGMA journal_mode = WAL");
    this.#isPrepared = true;
  }

  async #waitingForLocks<T>(
    attempt: () => T,
    patienceMs = this.#options.patienceMs ?? DEFAULT_PATIENCE_MS,
  ): Promise<T> {
    const start = performance.now();
    for (let pause = 1; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
      try {
        return attempt();
      } catch (error) {
        if (isDamage(error)) throw damagedFile(this.path, messageOf(error));
        if (!isBusy(error)) throw error;
      }
      const now = performance.now();
      if (now > Math.min(start + patienceMs, this.#stopsWaitingAt))
        throw new StoreBusy("the records are locked by another program, or are being rewritten after a deletion");
      // Once for all that wait at the same time.
      if (now - start > BRIEF_WAIT_MS && now - this.#lastNoticeAt > patienceMs) {
        this.#lastNoticeAt = now;
        this.#options.onNotice?.(`waiting for ${this.path}, which another process has locked`);
      }
      await setTimeout(pause);
    }
  }

  /** `work` sees the file as of one moment. */
  read<T>(work: (db: Connection) => T): Promise<T> {
    return this.#waitingForLocks(() => {
      try {
        this.#prepare();
      } catch (error) {
        // A file that is locked against its upgrade can still be read, unless it is only now being made.
        if (!isBusy(error) || !this.#db.transaction("read", () => this.has("records"))) throw error;
      }
      return this.#db.transaction("read", () => work(this.#db));
    });
  }

  /** False only for a table that is newer than a file which cannot be upgraded, such as a read-only one. */
  has(table: string): boolean {
    return this.#isPrepared || this.#db.rows("SELECT 1 FROM sqlite_master WHERE name = ?", table).length > 0;
  }

  /** All of `work` is on the disk once this resolves, or else none of it. */
  async write<T>(work: (db: Connection) => T): Promise<T> {
    if (this.#isReadOnly) throw new InputError(`the records in ${this.path} are read-only`);
    return this.#waitingForLocks(() => {
      this.#prepare();
      return this.#db.transaction("write", () => work(this.#db));
    });
  }

  /** Deletes the rows that `sql` names, and tells whether there were any. */
  async erase(sql: string, key: string): Promise<boolean> {
    const found = await this.write((db) => db.change(sql, key) && db.change("INSERT INTO erasures DEFAULT VALUES"));
    if (found && !this.#options.erasesLater) await this.#finishErasingOrTell();
    return found;
  }

  /** Whether deleted text may still be in the file. */
  hasTraces(): Promise<boolean> {
    return this.read((db) => this.has("erasures") && db.rows("SELECT 1 FROM erasures LIMIT 1").length > 0);
  }

  /** Moves the write-ahead log into the file, and empties it. That cannot be done while an older state is being read. */
  #emptyLog(): void {
    const [isHindered] = this.#db.column<number>("PRAGMA wal_checkpoint(TRUNCATE)");
    if (isHindered) throw Object.assign(new Error("the log is in use"), { code: "SQLITE_BUSY" });
  }

  /**
   * Makes deleted text unreadable, or says why it is not yet. `secure_delete` alone misses the copies that are left when
   * rows move between pages, so this rewrites the whole file. That blocks this thread, and other writers wait.
   */
  async finishErasing(): Promise<string | undefined> {
    const emptyLog = () => this.#waitingForLocks(() => this.#emptyLog(), READER_PATIENCE_MS);
    try {
      const [last] = await this.read((db) =>
        this.has("erasures") ? db.column<number>("SELECT max(seq) FROM erasures") : [],
      );
      if (!last || this.#isReadOnly) return undefined;
      await this.#waitingForLocks(() => this.#prepare());
      // While a reader stays, each rewrite would only add one more copy of the file to the log.
      await emptyLog();
      await this.#waitingForLocks(() => this.#db.exec("VACUUM"));
      await emptyLog();
      await this.write((db) => db.change("DELETE FROM erasures WHERE seq <= ?", last));
      return undefined;
    } catch (error) {
      return error instanceof StoreBusy ? "another program is using the file" : messageOf(error);
    }
  }

  async #finishErasingOrTell(): Promise<void> {
    const cause = await this.finishErasing();
    if (cause !== undefined) {
      const later = "lbs serve removes them, or else the next lbs command that uses the records";
      this.#options.onNotice?.(
        `what was deleted is gone from every list, but traces of it stay in ${this.path} for now: ${cause}. ${later}.`,
      );
    }
  }

  async close(): Promise<void> {
    await this.#finishErasingOrTell();
    // So that the file alone holds everything, should someone copy it. The last to close will manage it.
    if (this.#isPrepared) await this.#waitingForLocks(() => this.#emptyLog(), 0).catch(() => {});
    this.#db.close();
  }
}
