import type { DynamoDBClient } from "@aws-sdk/client-dynamodb";
import type { Tally } from "../ranks/standing.js";
import type { Report } from "../schema/report.js";
import type { Submission } from "../schema/submission.js";
import { nameMatcher } from "../text/names.js";
import type { Documents } from "./documents.js";
import { dynamoDocuments } from "./dynamodb-documents.js";
import { BATCH, erase, file, migrateSome, readMigration } from "./dynamodb-filing.js";
import { type Filter, partitionOf } from "./dynamodb-filters.js";
import {
  type Item,
  isRecord,
  LISTED_INDEX,
  PARTITION,
  packed,
  toItem,
  toRecord,
  UNFILED,
  UNFINISHED_INDEX,
} from "./dynamodb-item.js";
import type { Entry } from "./dynamodb-table.js";
import { type Query, Table } from "./dynamodb-table.js";
import { readTally } from "./dynamodb-tallies.js";
import { cursorAt, partsOf, positionAt } from "./position.js";
import type { FullStore, GradingRecord, Lease, ListQuery, Page, Waiting } from "./store.js";

/** Index entries read at a time while a migration is under way, and a filter is applied after they are read. */
const FILTERED_READ = 1000;

const UNFINISHED = { index: UNFINISHED_INDEX, partition: PARTITION };

/** Index entries read for one page of a search by name, which may so end short. */
const SEARCHED_PER_PAGE = 5000;

function assignments(fields: object): string {
  return `SET ${Object.keys(fields).map((name) => `#${name} = :${name}`)}`;
}

export class DynamoStore implements FullStore {
  readonly #table: Table;
  readonly documents: Documents;
  #firstMigrating: Promise<unknown> | undefined;
  #isMigrated = false;

  constructor(client: DynamoDBClient, table: string) {
    this.#table = new Table(client, table);
    this.documents = dynamoDocuments(this.#table);
  }

  /** The record is safe by now, and `catchUp` files what this does not. */
  #tryFiling(id: string): Promise<void> {
    return file(this.#table, [id]).catch(() => {});
  }

  /** Whether every record has its pointers and is counted. A new or a small table gets there on first use. */
  async #hasFiledAll(): Promise<boolean> {
    if (this.#isMigrated) return true;
    const hasWalked = async (): Promise<boolean> => (await readMigration(this.#table)).walks > 0;
    if (!(await hasWalked())) {
      this.#firstMigrating ??= migrateSome(this.#table).catch(() => {});
      await this.#firstMigrating;
      if (!(await hasWalked())) return false;
    }
    this.#isMigrated = true;
    return true;
  }

  /** Files what crashes have left, and the first release's records, in batches until none is left or time is up. */
  async catchUp(hasTime: () => boolean): Promise<void> {
    const left = await this.#table.first(BATCH, { index: UNFINISHED_INDEX, partition: UNFILED, pageSize: BATCH });
    const ids = left.map(({ id }) => id);
    await file(this.#table, ids);
    while (hasTime() && (await migrateSome(this.#table)));
  }

  async add(record: GradingRecord): Promise<boolean> {
    const isAdded = await this.#table.put(toItem(record), { condition: "attribute_not_exists(#id)", signs: "addedBy" });
    if (isAdded) await this.#tryFiling(record.id);
    return isAdded;
  }

  async get(id: string): Promise<GradingRecord | undefined> {
    const item = await this.#table.get<Item>(id);
    return isRecord(item) ? toRecord(item) : undefined;
  }

  async finish(id: string, report: Report, submission?: Submission): Promise<boolean> {
    const replaced = submission && { submission: packed(submission), language: submission.language };
    const fields = {
      status: "done",
      verdict: report.verdict,
      report: packed(report),
      unfinished: UNFILED,
      ...replaced,
    };
    const change = `${assignments(fields)} REMOVE #holder`;
    const values = { ...fields, all: PARTITION };
    const write = { condition: "#unfinished = :all", values, signs: "finishedBy" };
    const isFirst = (await this.#table.update(id, change, write)) !== undefined;
    if (isFirst) await this.#tryFiling(id);
    return isFirst;
  }

  async rename(id: string, candidate: string): Promise<boolean> {
    const item = await this.#table.get<Item>(id);
    if (!isRecord(item)) return false;
    const { submission, report } = toRecord(item);
    // A record that is done is filed again, since its pointers are by name.
    const done = report && { report: packed({ ...report, candidate }), unfinished: UNFILED };
    const fields = { candidate, submission: packed({ ...submission, candidate }), ...done };
    const write = {
      condition: "#listed = :all AND #status = :status",
      values: { ...fields, all: PARTITION, status: item.status },
    };
    if (!(await this.#table.update(id, `${assignments(fields)} REMOVE #filed`, write)))
      return this.rename(id, candidate);
    await this.#tryFiling(id);
    return true;
  }

  async remove(id: string): Promise<boolean> {
    const item = await this.#table.get<Item>(id);
    if (!isRecord(item)) return false;
    if (!(await erase(this.#table, item))) return this.remove(id);
    await this.#tryFiling(id);
    return true;
  }

  async tally(conditions: string): Promise<Tally | undefined> {
    return (await this.#hasFiledAll()) ? readTally(this.#table, conditions) : undefined;
  }

  async #partFor(filter: Filter): Promise<Omit<Query, "index">> {
    const given = Object.entries(filter).filter(([, value]) => value !== undefined);
    if (given.length === 0) return { partition: PARTITION };
    if (await this.#hasFiledAll()) return { partition: partitionOf(filter) };
    const expression = given.map(([name]) => `#${name} = :${name}`).join(" AND ");
    return { partition: PARTITION, filter: expression, values: Object.fromEntries(given), pageSize: FILTERED_READ };
  }

  /** The entries of one page, and the one after which the next page starts, if there is one. */
  async #entries({ name, limit, cursor, ...filter }: ListQuery): Promise<{ entries: Entry[]; last?: Entry }> {
    const query = {
      index: LISTED_INDEX,
      newestFirst: true,
      before: cursor === undefined ? undefined : positionAt(cursor),
    };
    const { candidate, language, verdict } = filter;
    const part = name ? { partition: PARTITION } : await this.#partFor({ candidate, language, verdict });
    const most = name ? SEARCHED_PER_PAGE : limit;
    const read = (await this.#table.first(most + 1, { ...query, pageSize: most + 1, ...part })) as (Entry &
      Required<Filter>)[];
    const hasName = nameMatcher(name);
    const fits = (entry: Required<Filter>): boolean =>
      hasName(entry.candidate) &&
      (["candidate", "language", "verdict"] as const).every((field) =>
        [undefined, entry[field]].includes(filter[field]),
      );
    const found = read.slice(0, most).filter((entry) => !name || fits(entry));
    const last = found.length > limit ? found[limit - 1] : read.length > most ? read[most - 1] : undefined;
    return { entries: found.slice(0, limit), last };
  }

  async list(query: ListQuery): Promise<Page> {
    const { entries, last } = await this.#entries(query);
    const ids = entries.map(({ position }) => partsOf(position).id);
    // The index lags behind a record that was deleted.
    const records = (await this.#table.getAll<Item>(ids)).filter(isRecord).map(toRecord);
    return last ? { records, next: cursorAt(last.position) } : { records };
  }

  async claim(id: string, { holder, until }: Lease): Promise<number | undefined> {
    const change = "SET #status = :running, #holder = :holder, #heldUntil = :until ADD #attempts :one";
    const changed = await this.#table.update(id, change, {
      condition: "#unfinished = :all AND #heldUntil <= :now",
      values: { running: "running", holder, until, one: 1, now: Date.now(), all: PARTITION },
      signs: "claimedBy",
    });
    return changed && Number(changed.attempts);
  }

  async renew(id: string, { holder, until }: Lease): Promise<void> {
    const write = { condition: "#holder = :holder", values: { holder, until } };
    await this.#table.update(id, "SET #heldUntil = :until", write);
  }

  async release(id: string, holder: string): Promise<void> {
    const change = "SET #status = :queued, #heldUntil = :never REMOVE #holder ADD #attempts :back";
    const values = { queued: "queued", never: 0, back: -1, holder };
    await this.#table.update(id, change, { condition: "#holder = :holder", values });
  }

  async waiting(limit: number): Promise<Waiting[]> {
    const query = { ...UNFINISHED, filter: "#heldUntil <= :now", values: { now: Date.now() } };
    const entries = await this.#table.first(limit, query);
    return entries.map(({ position }) => partsOf(position));
  }

  countUnfinished(): Promise<number> {
    return this.#table.count(UNFINISHED);
  }

  async close(): Promise<void> {
    this.#table.close();
  }
}
