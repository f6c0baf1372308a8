// One connection to a SQLite file, and what its errors mean. It never waits for a lock unless it is told to.

import { accessSync, constants, existsSync, realpathSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type Database from "libsql";
import { loadPackage } from "../installation/packages.js";

export type Value = string | number | null;

const hasCode = (error: unknown, code: RegExp): boolean => code.test(String((error as { code?: unknown }).code));

/** Another connection holds a lock that was needed. */
export const isBusy = (error: unknown): boolean => hasCode(error, /^SQLITE_(BUSY|PROTOCOL)/);

export const isDamage = (error: unknown): boolean => hasCode(error, /^SQLITE_CORRUPT/);

export function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

export class Connection {
  readonly #db: Database.Database;
  /** A statement's memory is outside V8's heap, so one for each call would pile up. */
  readonly #statements = new Map<string, Database.Statement>();

  /** `options` are those of https://sqlite.org/uri.html. */
  constructor(path: string, options: "mode=rw" | "mode=ro" | "immutable=1") {
    // Loaded only now, since it has no build for some machines, and most commands need no records.
    const Sqlite = loadPackage<typeof Database>("libsql");
    this.#db = new Sqlite(`${pathToFileURL(realpathSync(path))}?${options}`);
  }

  exec(sql: string): void {
    this.#db.exec(sql);
  }

  #prepared(sql: string): Database.Statement {
    const statement = this.#statements.get(sql) ?? this.#db.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }

  rows<Row>(sql: string, ...values: Value[]): Row[] {
    return this.#prepared(sql).all(values) as Row[];
  }

  /** The first column of each row. */
  column<T>(sql: string, ...values: Value[]): T[] {
    return this.rows<Record<string, T>>(sql, ...values).map((row) => Object.values(row)[0] as T);
  }

  /** Whether it changed a row. */
  change(sql: string, ...values: Value[]): boolean {
    return this.#prepared(sql).run(values).changes > 0;
  }

  /**
   * Runs `work` in a transaction. The lock is taken first, and by `exec`: libsql does not reset a prepared statement
   * that was refused a lock, and such a statement would keep every later transaction from ending.
   */
  transaction<T>(kind: "read" | "write", work: () => T): T {
    try {
      this.exec(kind === "read" ? "BEGIN; PRAGMA schema_version" : "BEGIN IMMEDIATE");
      const result = work();
      this.exec("COMMIT");
      return result;
    } catch (error) {
      // After a full disk, SQLite has rolled back by itself.
      if (this.#db.inTransaction) this.exec("ROLLBACK");
      throw error;
    }
  }

  close(): void {
    this.#statements.clear();
    this.#db.close();
  }
}

/** Opens a file without changing it. */
export function openForReading(path: string): Connection {
  const real = realpathSync(path);
  // To read, SQLite makes two files beside it. For a file that is read-only it cannot, or cannot remove them again.
  const isAtRest = !isWritable(real) && !["-wal", "-journal"].some((suffix) => existsSync(real + suffix));
  return new Connection(path, isAtRest ? "immutable=1" : "mode=ro");
}
