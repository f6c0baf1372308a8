import type { Document, DocumentPage, DocumentQuery, Documents } from "./documents.js";
import { cursorAt, positionAt, positionOf } from "./position.js";
import type { Value } from "./sqlite-connection.js";
import type { SqliteFile } from "./sqlite-file.js";

interface Row {
  key: string;
  version: number;
  created_at: string;
  position: string;
  list: string | null;
  queue: string | null;
  due_at: number;
  value: string;
}

function toDocument<T>({ key, version, created_at, list, queue, due_at, value }: Row): Document<T> {
  const places = { ...(list !== null && { list }), ...(queue !== null && { due: { queue, at: due_at } }) };
  return { key, value: JSON.parse(value), version, createdAt: created_at, ...places };
}

const INSERT = `
  INSERT INTO documents (created_at, position, list, queue, due_at, value, key, version)
  VALUES (?, ?, ?, ?, ?, ?, ?, ? + 1) ON CONFLICT (key) DO NOTHING`;
const UPDATE = `
  UPDATE documents SET created_at = ?, position = ?, list = ?, queue = ?, due_at = ?, value = ?, version = version + 1
  WHERE key = ? AND version = ?`;

export function sqliteDocuments(file: SqliteFile): Documents {
  const read = (sql: string, ...values: Value[]): Promise<Row[]> =>
    file.read((db) => (file.has("documents") ? db.rows<Row>(sql, ...values) : []));
  return {
    async get<T>(key: string) {
      return (await read("SELECT * FROM documents WHERE key = ?", key)).map(toDocument<T>)[0];
    },

    async put({ key, value, version, createdAt, list, due }) {
      const places = [createdAt, positionOf(createdAt, key), list ?? null, due?.queue ?? null, due?.at ?? null];
      const values = [...places, JSON.stringify(value), key, version];
      return file.write((db) => db.change(version === 0 ? INSERT : UPDATE, ...values));
    },

    async list<T>(name: string, { limit, cursor }: DocumentQuery): Promise<DocumentPage<T>> {
      // Every position starts with a digit.
      const before = cursor === undefined ? "A" : positionAt(cursor);
      const select = "SELECT * FROM documents WHERE list = ? AND position < ? ORDER BY position DESC LIMIT ?";
      const rows = await read(select, name, before, limit + 1);
      const last = rows.length > limit ? rows[limit - 1] : undefined;
      return { documents: rows.slice(0, limit).map(toDocument<T>), ...(last && { next: cursorAt(last.position) }) };
    },

    count: (name) =>
      file.read(
        (db) =>
          (file.has("documents") && db.column<number>("SELECT count(*) FROM documents WHERE list = ?", name)[0]) || 0,
      ),

    async due<T>(queue: string, limit: number, now = Date.now()) {
      const select = "SELECT * FROM documents WHERE queue = ? AND due_at <= ? ORDER BY position LIMIT ?";
      return (await read(select, queue, now, limit)).map(toDocument<T>);
    },

    remove: (key) => file.erase("DELETE FROM documents WHERE key = ?", key),

    discard: ({ key, version }) =>
      file.write((db) => {
        db.change("DELETE FROM documents WHERE key = ? AND version = ?", key, version);
        return db.rows("SELECT 1 FROM documents WHERE key = ?", key).length === 0;
      }),
  };
}
