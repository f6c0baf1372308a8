// Where invites are made and things are deleted: at a deployment, or in this machine's records.

import { MAX_PAGE_SIZE } from "../client/api/limits.js";
import { type Client, createClient, type InviteQuery, type InviteSummary } from "../client/index.js";
import { everyItem } from "../client/pages.js";
import { packageVersion } from "../judge/installation/version.js";
import { readHeartbeat } from "../judge/interviews/outages.js";
import type { FullStore } from "../judge/records/store.js";
import { refusalOf } from "../judge/runners/runner.js";
import { DEFAULT_PORT } from "./commands/serve.js";
import { printError } from "./output.js";
import { connect } from "./remote.js";

export interface ClientFlags {
  remote?: string;
  publicUrl?: URL;
}

/** The server's own app, called in this process, so that both ways follow the same rules. It grades nothing. */
async function localClient(store: FullStore, { publicUrl }: ClientFlags): Promise<Client> {
  const [{ createApp }, { hashToken }, { lastAddress }, { createMachineRunner }] = await Promise.all([
    import("../handlers/app/app.js"),
    import("../handlers/bearer.js"),
    import("../handlers/local/address.js"),
    import("../judge/container/machine-runner.js"),
  ]);
  const address = publicUrl?.href ?? (await lastAddress(store)) ?? `http://127.0.0.1:${DEFAULT_PORT}/`;
  const runner = createMachineRunner();
  const token = crypto.randomUUID();
  const app = createApp({
    store,
    log: (level, event, fields) => {
      if (level === "error") printError(`${event}: ${fields?.message ?? fields?.error}`);
    },
    version: packageVersion(),
    tokenHash: hashToken(token),
    maxUnfinished: 0,
    unavailable: (language) => refusalOf(runner, language),
    // The server finds it in the store.
    dispatch: async () => {},
    heartbeat: () => readHeartbeat(store),
    publicUrl: () => address,
    readUploads: async (uploads) => (await import("../judge/round/read-uploads.js")).readUploads(uploads),
    suite: async (options) => (await import("../judge/suites/download.js")).downloadSuite(options),
  });
  return createClient({ url: "http://localhost/", token, retries: 0, fetch: (url, init) => app.request(url, init) });
}

export async function withClient(flags: ClientFlags, use: (client: Client) => Promise<void>): Promise<void> {
  if (flags.remote !== undefined) return use(connect(flags.remote));
  const store = new (await import("../judge/records/sqlite.js")).SqliteStore();
  try {
    await use(await localClient(store, flags));
  } finally {
    await store.close();
  }
}

/** Newest first. */
export function eachInvite(client: Client, filter: InviteQuery): AsyncIterable<InviteSummary> {
  return everyItem((cursor) => client.listInvites({ ...filter, limit: MAX_PAGE_SIZE, cursor }));
}
