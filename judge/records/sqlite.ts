import { join } from "node:path";
import envPaths from "env-paths";
import type { Tally } from "../ranks/standing.js";
import type { Report } from "../schema/report.js";
import type { Submission } from "../schema/submission.js";
import { nameMatcher } from "../text/names.js";
import type { Documents } from "./documents.js";
import type { Value } from "./sqlite-connection.js";
import { backUp } from "./sqlite-damage.js";
import { sqliteDocuments } from "./sqlite-documents.js";
import { SqliteFile, type SqliteOptions } from "./sqlite-file.js";
import { readTally } from "./sqlite-standings.js";
import {
  badCursor,
  type FullStore,
  type GradingRecord,
  type Lease,
  type ListQuery,
  type Page,
  type Status,
  type Waiting,
} from "./store.js";

interface Row {
  seq: number;
  id: string;
  created_at: string;
  status: Status;
  submission: string;
  report: string | null;
}

export function defaultDatabasePath(): string {
  return process.env.LBS_DB || join(envPaths("lbs-judge", { suffix: "" }).data, "records.db");
}

function toRecord(row: Row): GradingRecord {
  const record = { id: row.id, createdAt: row.created_at, status: row.status, submission: JSON.parse(row.submission) };
  return row.report === null ? record : { ...record, report: JSON.parse(row.report) };
}

export class SqliteStore implements FullStore {
  readonly #file: SqliteFile;
  readonly documents: Documents;

  constructor(path: string = defaultDatabasePath(), options: SqliteOptions = {}) {
    this.#file = new SqliteFile(path, options);
    this.documents = sqliteDocuments(this.#file);
  }

  #rows<T>(sql: string, ...values: Value[]): Promise<T[]> {
    return this.#file.read((db) => db.rows<T>(sql, ...values));
  }

  #change(sql: string, ...values: Value[]): Promise<boolean> {
    return this.#file.write((db) => db.change(sql, ...values));
  }

  async add({ id, createdAt, status, submission, report }: GradingRecord): Promise<boolean> {
    const insert = `
      INSERT INTO records (id, created_at, status, candidate, language, verdict, submission, report)
      VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO NOTHING`;
    const listed = [id, createdAt, status, submission.candidate, submission.language, report?.verdict ?? null];
    return this.#change(insert, ...listed, JSON.stringify(submission), report ? JSON.stringify(report) : null);
  }

  async get(id: string): Promise<GradingRecord | undefined> {
    return (await this.#rows<Row>("SELECT * FROM records WHERE id = ?", id)).map(toRecord)[0];
  }

  async finish(id: string, report: Report, submission?: Submission): Promise<boolean> {
    const update = `
      UPDATE records SET status = 'done', verdict = ?, report = ?,
        submission = coalesce(?, submission), language = coalesce(?, language)
      WHERE id = ? AND status != 'done'`;
    const replaced = submission ? [JSON.stringify(submission), submission.language] : [null, null];
    return this.#change(update, report.verdict, JSON.stringify(report), ...replaced, id);
  }

  /** Replaces a record's result. False if it is gone, was accepted, or has given way to a later one under its id. */
  async replaceResult({ id, createdAt }: GradingRecord, report: Report, submission: Submission): Promise<boolean> {
    const update = `
      UPDATE records SET verdict = ?, report = ?, submission = ?, language = ?
      WHERE id = ? AND created_at = ? AND verdict != 'accepted'`;
    const result = [report.verdict, JSON.stringify(report), JSON.stringify(submission), submission.language];
    return this.#change(update, ...result, id, createdAt);
  }

  async rename(id: string, candidate: string): Promise<boolean> {
    const update = `
      UPDATE records SET candidate = ?,
        submission = json_set(submission, '$.candidate', ?), report = json_set(report, '$.candidate', ?)
      WHERE id = ?`;
    return this.#change(update, candidate, candidate, candidate, id);
  }

  /** As a JSON list. SQLite cannot compare without accents, so it reads the names from their index. */
  async #namesLike(part: string): Promise<string> {
    const select = "SELECT json_group_array(candidate) AS names FROM (SELECT DISTINCT candidate FROM records)";
    const names: string[] = JSON.parse((await this.#rows<{ names: string }>(select))[0]?.names ?? "[]");
    return JSON.stringify(names.filter(nameMatcher(part)));
  }

  remove(id: string): Promise<boolean> {
    return this.#file.erase("DELETE FROM records WHERE id = ?", id);
  }

  tally(conditions: string): Promise<Tally> {
    return this.#file.read((db) => readTally(db, conditions, this.#file.has("standings")));
  }

  async list({ candidate, name, language, verdict, limit, cursor }: ListQuery): Promise<Page> {
    if (cursor !== undefined && !/^\d{1,15}$/.test(cursor)) throw badCursor();
    const filters = Object.entries({
      "candidate = ?": candidate,
      "candidate IN (SELECT value FROM json_each(?))": name && (await this.#namesLike(name)),
      "language = ?": language,
      "verdict = ?": verdict,
      "seq < ?": cursor && Number(cursor),
    }).filter((filter): filter is [string, string | number] => filter[1] !== undefined);
    const where = ["1", ...filters.map(([condition]) => condition)].join(" AND ");
    const select = `
      SELECT * FROM records WHERE seq IN (SELECT seq FROM records WHERE ${where} ORDER BY seq DESC LIMIT ?)
      ORDER BY seq DESC`;
    const rows = await this.#rows<Row>(select, ...filters.map(([, value]) => value), limit + 1);
    const records = rows.slice(0, limit).map(toRecord);
    return rows.length > limit ? { records, next: String(rows[limit - 1]?.seq) } : { records };
  }

  async claim(id: string, { holder, until }: Lease): Promise<number | undefined> {
    const update = `
      UPDATE records SET status = 'running', holder = ?, held_until = ?, attempts = attempts + 1
      WHERE id = ? AND status != 'done' AND held_until <= ? RETURNING attempts`;
    return this.#file.write((db) => db.column<number>(update, holder, until, id, Date.now())[0]);
  }

  async renew(id: string, { holder, until }: Lease): Promise<void> {
    const update = "UPDATE records SET held_until = ? WHERE id = ? AND holder = ? AND status = 'running'";
    await this.#change(update, until, id, holder);
  }

  async release(id: string, holder: string): Promise<void> {
    const update = `
      UPDATE records SET status = 'queued', holder = NULL, held_until = 0, attempts = attempts - 1
      WHERE id = ? AND holder = ? AND status = 'running'`;
    await this.#change(update, id, holder);
  }

  async waiting(limit: number): Promise<Waiting[]> {
    const select = `
      SELECT id, created_at AS createdAt FROM records
      WHERE status != 'done' AND held_until <= ? ORDER BY seq LIMIT ?`;
    return this.#rows<Waiting>(select, Date.now(), limit);
  }

  async countUnfinished(): Promise<number> {
    return (await this.#rows<{ n: number }>("SELECT count(*) AS n FROM records WHERE status != 'done'"))[0]?.n ?? 0;
  }

  /** Whether deleted text may still be in the file. */
  hasTraces(): Promise<boolean> {
    return this.#file.hasTraces();
  }

  /** Rewrites the file if it has such traces, which blocks this thread meanwhile. Gives the cause if they stay. */
  finishErasing(): Promise<string | undefined> {
    return this.#file.finishErasing();
  }

  /** @deprecated It does nothing: a file needs no preparing. */
  prepareForErasing(): void {}

  /** Writes a checked copy of one moment to a new or empty file, even while a server uses this one. */
  backUp(path: string): void {
    backUp(this.#file.path, path);
  }

  close(): Promise<void> {
    return this.#file.close();
  }
}
