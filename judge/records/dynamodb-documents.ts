// Documents share the records' table and its indexes, under ids and in partitions that no record has.
import type { Document, DocumentPage, DocumentQuery, Documents } from "./documents.js";
import { LISTED_INDEX, packed, UNFINISHED_INDEX, unpacked } from "./dynamodb-item.js";
import type { Entry, Table } from "./dynamodb-table.js";
import { cursorAt, positionAt, positionOf } from "./position.js";

const PREFIX = "document ";

interface Item extends Entry {
  readonly version: number;
  readonly createdAt: string;
  readonly listed?: string;
  readonly unfinished?: string;
  readonly heldUntil?: number;
  readonly value: Uint8Array;
}

const marked = (name: string): string => PREFIX + name;
const unmarked = (name: string): string => name.slice(PREFIX.length);

function toItem({ key, value, version, createdAt, list, due }: Document<unknown>): Item {
  return {
    id: marked(key),
    version,
    createdAt,
    position: positionOf(createdAt, key),
    value: packed(value),
    ...(list !== undefined && { listed: marked(list) }),
    ...(due && { unfinished: marked(due.queue), heldUntil: due.at }),
  };
}

function toDocument<T>({ id, value, version, createdAt, listed, unfinished, heldUntil = 0 }: Item): Document<T> {
  return {
    key: unmarked(id),
    value: unpacked(value),
    version,
    createdAt,
    ...(listed !== undefined && { list: unmarked(listed) }),
    ...(unfinished !== undefined && { due: { queue: unmarked(unfinished), at: heldUntil } }),
  };
}

export function dynamoDocuments(table: Table): Documents {
  /** An index lags, so what it names may be gone or changed. */
  async function current<T>(entries: readonly Pick<Entry, "id">[]): Promise<Document<T>[]> {
    return (await table.getAll<Item>(entries.map(({ id }) => id))).map(toDocument<T>);
  }

  return {
    get: async <T>(key: string) => (await current<T>([{ id: marked(key) }]))[0],

    put: (document) => table.putVersion(toItem(document), document.version),

    async list<T>(name: string, { limit, cursor }: DocumentQuery): Promise<DocumentPage<T>> {
      const before = cursor === undefined ? undefined : positionAt(cursor);
      const query = { index: LISTED_INDEX, partition: marked(name), newestFirst: true, before, pageSize: limit + 1 };
      const entries = await table.first(limit + 1, query);
      const documents = (await current<T>(entries.slice(0, limit))).filter(({ list }) => list === name);
      const last = entries.length > limit ? entries[limit - 1] : undefined;
      return { documents, ...(last && { next: cursorAt(last.position) }) };
    },

    count: (name) => table.count({ index: LISTED_INDEX, partition: marked(name) }),

    async due<T>(queue: string, limit: number, now = Date.now()) {
      const query = {
        index: UNFINISHED_INDEX,
        partition: marked(queue),
        filter: "#heldUntil <= :now",
        values: { now },
      };
      const documents = await current<T>(await table.first(limit, query));
      return documents.filter(({ due }) => due?.queue === queue && due.at <= now);
    },

    async remove(key) {
      // Not the reply of the deletion, which says "nothing there" when the SDK has sent it twice.
      const found = (await table.get(marked(key))) !== undefined;
      if (found) await table.delete(marked(key));
      return found;
    },

    async discard({ key, version }) {
      await table.delete(marked(key), "#version = :version", { version });
      return (await table.get(marked(key))) === undefined;
    },
  };
}
