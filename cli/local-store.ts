import { InputError } from "../judge/errors/input-error.js";
import { defaultDatabasePath, SqliteStore } from "../judge/records/sqlite.js";
import { printError } from "./output.js";

/** This machine's records. Whatever a command deletes is erased from the file once, when it closes them. */
function openStore(): SqliteStore {
  return new SqliteStore(defaultDatabasePath(), { erasesLater: true, onNotice: printError });
}

export function noSuchRecord(id: string, place: string = defaultDatabasePath()): never {
  throw new InputError(
    `there is no record ${id} in ${place}. lbs history lists those that there are, and lbs invites the interviews that have none yet.`,
  );
}

export async function withStore<T>(use: (store: SqliteStore) => Promise<T>): Promise<T> {
  const store = openStore();
  return use(store).finally(() => store.close());
}
