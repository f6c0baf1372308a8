// The client through which commands read and change records: at a deployment, or on this machine.

import { setImmediate } from "node:timers/promises";
import { MAX_PAGE_SIZE } from "../client/api/limits.js";
import { type Client, createClient, type InviteQuery, type InviteSummary, type RoundSummary } from "../client/index.js";
import { everyItem } from "../client/pages.js";
import { createApp } from "../handlers/app/app.js";
import { hashToken } from "../handlers/bearer.js";
import { DEFAULT_PORT, lastAddress } from "../handlers/local/address.js";
import { createMachineRunner } from "../judge/container/machine-runner.js";
import { InputError } from "../judge/errors/input-error.js";
import { readUploads } from "../judge/folders/read-uploads.js";
import { packageVersion } from "../judge/installation/version.js";
import { readHeartbeat } from "../judge/interviews/outages.js";
import type { FullStore } from "../judge/records/store.js";
import { backupText } from "../judge/reports/team-wording.js";
import { refusalOf } from "../judge/runners/runner.js";
import { downloadSuite } from "../judge/suites/download.js";
import { readBackup } from "../judge/team/backups.js";
import { printableLine } from "../judge/text/printable.js";
import { withStore } from "./local-store.js";
import { printError } from "./output.js";
import { connect } from "./remote.js";

export interface ClientFlags {
  remote?: string;
  publicUrl?: URL;
}

/** The server's own app, called in this process, so that both ways follow the same rules. It grades nothing. */
async function localClient(store: FullStore, { publicUrl }: ClientFlags): Promise<Client> {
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
    readUploads,
    suite: downloadSuite,
  });
  // SQLite's rows are freed only between turns of the event loop.
  const fetch = (url: URL, init: RequestInit) => setImmediate().then(() => app.request(url, init));
  return createClient({ url: "http://localhost/", token, retries: 0, fetch });
}

export async function withClient(flags: ClientFlags, use: (client: Client) => Promise<void>): Promise<void> {
  if (flags.remote !== undefined) return use(connect(flags.remote));
  await withStore(async (store) => {
    const backup = await readBackup(store);
    if (backup && !backup.restoredAt) printError(printableLine(backupText(backup).join(" ")));
    await use(await localClient(store, flags));
  });
}

/** Newest first. */
export function eachInvite(client: Client, filter: InviteQuery): AsyncIterable<InviteSummary> {
  return everyItem((cursor) => client.listInvites({ ...filter, limit: MAX_PAGE_SIZE, cursor }));
}

export async function namedRound(client: Client, name: string): Promise<RoundSummary> {
  const round = await client.findRound(name);
  if (round === undefined)
    throw new InputError(`there is no round named "${name}". lbs rounds lists those that there are.`);
  return round;
}
