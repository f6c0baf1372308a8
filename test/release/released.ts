import { copyFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PutItemCommand } from "@aws-sdk/client-dynamodb";
import { onTestFinished } from "vitest";
import { startDynalite, TABLE } from "../judge/records/dynalite.js";
import { sqliteAt } from "../judge/records/stores.js";
import { scratch } from "../scratch.js";

/** Reads what pin.js wrote in test/release/VERSION/. */
function pinned(version) {
  const folder = join("test/release", version);
  const read = (name) => readFileSync(join(folder, name), "utf8");

  /** The path of a copy of a SQLite file, until the running test ends. */
  function database(name = "records.db") {
    const path = join(scratch(), "records.db");
    copyFileSync(join(folder, name), path);
    return path;
  }

  /** DynamoDB items, in the form that `PutItemCommand` takes. */
  function items(name = "dynamodb.json") {
    const bytes = (key, value) => (key === "B" ? Buffer.from(value, "base64") : value);
    return JSON.parse(read(name), bytes).items;
  }

  /** Each opens the release's data with today's code, as a user would after an upgrade. */
  const upgraded = (sqliteFile, dynamoFile) => ({
    SQLite: async () => sqliteAt(database(sqliteFile)),
    /** A deployment changes the table's indexes, and leaves its items as they are. */
    async DynamoDB() {
      const { client, store, stop } = await startDynalite();
      onTestFinished(stop);
      for (const Item of items(dynamoFile)) await client.send(new PutItemCommand({ TableName: TABLE, Item }));
      return store;
    },
  });

  return {
    ...{ version, folder, database, items },
    facts: (list) => read(`${list}.txt`).trimEnd().split("\n"),
    /** What the release read from its own stores, newest first. */
    records: JSON.parse(read("records.json")),
    recordStores: upgraded("records.db", "dynamodb.json"),
    /** `{now, invites: {STATE: {url, view, candidateView, history}}}`: what it showed of each invite at the time `now`. */
    interviews: existsSync(join(folder, "invites.json")) ? JSON.parse(read("invites.json")) : undefined,
    inviteStores: upgraded("invites.db", "invites-dynamodb.json"),
  };
}

/** Commit dfc3912, which had no invites. */
export const release1 = pinned("0.1.0");
/** Commit 58a9968. Its package.json still says 0.1.0. */
export const release2 = pinned("0.2.0");
/** Commit 6756566. */
export const release3 = pinned("0.3.0");

export const releases = [release1, release2, release3];

export const { records: releasedRecords, recordStores: upgradedStores } = release1;
export const { database: releasedDatabase, items: releasedItems } = release1;
