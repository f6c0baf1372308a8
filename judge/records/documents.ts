// What is kept beside the records, such as invites: JSON under a key, changed only by whoever read it last.

import { setImmediate } from "node:timers/promises";

/** Requests under way at a time: DynamoDB takes them side by side, and SQLite lets other work in between batches. */
const BATCH = 25;

export interface Document<T> {
  /** Unique among all documents. */
  readonly key: string;
  readonly value: T;
  /** As it was read, and 0 for a new document. */
  readonly version: number;
  /** ISO 8601, in UTC. It orders lists and queues. */
  readonly createdAt: string;
  /** The name of the list that shows it. */
  readonly list?: string;
  /** The queue that it waits in, and from when, in milliseconds since 1970. */
  readonly due?: { readonly queue: string; readonly at: number };
}

export interface DocumentQuery {
  readonly limit: number;
  /** The `next` of the page before. */
  readonly cursor?: string;
}

export interface DocumentPage<T> {
  /** Newest first. */
  readonly documents: readonly Document<T>[];
  readonly next?: string;
}

/** `get` sees every earlier write. On DynamoDB, `list` and `due` can miss one of the last moment. */
export interface Documents {
  get<T>(key: string): Promise<Document<T> | undefined>;
  /** Stores it as the next version. False, with nothing changed, if it was changed or removed since it was read. */
  put<T>(document: Document<T>): Promise<boolean>;
  list<T>(name: string, query: DocumentQuery): Promise<DocumentPage<T>>;
  /** How many a list has. */
  count(name: string): Promise<number>;
  /** Those of a queue whose time has come, oldest first. */
  due<T>(queue: string, limit: number, now?: number): Promise<Document<T>[]>;
  /** Erases it and its earlier versions. False if there was none. */
  remove(key: string): Promise<boolean>;
  /**
   * Removes it only if it is still at that version, and tells whether it is gone. This costs less than `remove` and may
   * leave traces, so it is for a document that holds nothing of a person's.
   */
  discard(document: Pick<Document<unknown>, "key" | "version">): Promise<boolean>;
}

/**
 * Stores what `change` makes of a document, trying again if another writer came between. `change` gives undefined to
 * leave it alone. The result is what was stored, or undefined if nothing was.
 */
export async function updateDocument<T>(
  documents: Documents,
  key: string,
  change: (stored: Document<T> | undefined) => Omit<Document<T>, "key" | "version"> | undefined,
): Promise<T | undefined> {
  for (;;) {
    const stored = await documents.get<T>(key);
    const changed = change(stored);
    if (changed === undefined) return undefined;
    if (await documents.put({ ...changed, key, version: stored?.version ?? 0 })) return changed.value;
  }
}

/** Discards a document if `isSpent` says so of its value. One that another writer changes meanwhile is asked about again. */
export async function discardDocument<T>(
  documents: Documents,
  key: string,
  isSpent: (value: T) => boolean = () => true,
): Promise<void> {
  for (;;) {
    const stored = await documents.get<T>(key);
    if (stored === undefined || !isSpent(stored.value) || (await documents.discard(stored))) return;
  }
}

/** The values of a whole list, newest first. */
export async function* everyValue<T>(documents: Documents, list: string): AsyncIterable<T> {
  let cursor: string | undefined;
  do {
    const page: DocumentPage<T> = await documents.list<T>(list, { limit: 4 * BATCH, cursor });
    yield* page.documents.map(({ value }) => value);
    cursor = page.next;
  } while (cursor !== undefined);
}

/** As `Promise.all` over `items.map(work)`, for work on the store of any amount. Nothing is under way once it rejects. */
export async function inBatches<T, R>(items: readonly T[], work: (item: T, place: number) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  for (let first = 0; first < items.length; first += BATCH) {
    if (first > 0) await setImmediate();
    const batch = items.slice(first, first + BATCH).map((item, i) => work(item, first + i));
    await Promise.allSettled(batch);
    results.push(...(await Promise.all(batch)));
  }
  return results;
}
