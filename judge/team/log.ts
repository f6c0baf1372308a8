// Who did what, and when. A line holds ids, and never a candidate's name or code, so a deletion need not touch it.

import { derivedId } from "../records/derived-id.js";
import type { DocumentQuery } from "../records/documents.js";
import { newId } from "../records/id.js";
import type { FullStore } from "../records/store.js";
import type { Action } from "../rules/actions.js";
import type { User } from "../rules/roles.js";

export const LOG_LIST = "log";

export interface Deed {
  readonly action: Action;
  /** Of the invites, records, entries or rounds that it was done to. */
  readonly ids: readonly string[];
  /** A few words of ours, or a team member's name. Never other text that a user typed. */
  readonly detail?: string;
}

export interface LogLine extends Deed {
  readonly at: string;
  readonly who: string;
}

/** A request that is sent again with the same `requestId` is logged once. */
export async function writeLog(store: FullStore, { name }: User, deed: Deed, requestId = newId()): Promise<void> {
  const value: LogLine = { at: new Date().toISOString(), who: name, ...deed };
  const key = `log/${derivedId(requestId, deed.action)}`;
  await store.documents.put({ key, value, version: 0, createdAt: value.at, list: LOG_LIST });
}

/** Newest first. */
export async function readLog(store: FullStore, query: DocumentQuery): Promise<{ items: LogLine[]; next?: string }> {
  const { documents, next } = await store.documents.list<LogLine>(LOG_LIST, query);
  return { items: documents.map(({ value }) => value), next };
}
