// How invites and runs are kept among the store's documents.

import type { Document } from "../records/documents.js";
import type { FullStore } from "../records/store.js";
import { deadlineOf, type Invite } from "./invite.js";
import type { Heartbeat } from "./outages.js";
import type { Run } from "./run.js";

export const INVITE_LIST = "invites";
/** Invites that need something done at a time: a deadline, a record to file, a deletion to finish. */
export const INVITE_QUEUE = "invites";
export const RUN_QUEUE = "runs";

export type JobName = "grading" | "run" | "webhook";

/** Where interviews are kept, and how their work reaches a worker. */
export interface InterviewContext {
  readonly store: FullStore;
  /** Tells a worker of a stored job. Should that fail, a later look at the store finds the job. */
  dispatch(kind: JobName, id: string): Promise<void>;
  /** The last sign of life of `lbs serve`. A deployment on AWS has no one server, and so none. */
  heartbeat?(): Promise<Heartbeat | undefined>;
  /** Told when a candidate's work could not be stored. */
  onStoreFailure?(): void;
}

/** All that is left of an invite while it is being deleted. It says nothing of the candidate. */
export interface Tombstone {
  readonly id: string;
  readonly deletedRuns: readonly string[];
  /** How many chunks its history may have. */
  readonly deletedChunks?: number;
}

export function inviteKey(id: string): string {
  return `invite/${id}`;
}

export function runKey(id: string): string {
  return `run/${id}`;
}

export function isLive(document: Document<Invite | Tombstone> | undefined): document is Document<Invite> {
  return document !== undefined && !("deletedRuns" in document.value);
}

/** Release 2 marked only an invite that had its record. */
export function isUnfiled({ filed, ending }: Invite): boolean {
  return !(filed ?? ending?.language === undefined);
}

export async function readRun(store: FullStore, id: string): Promise<Run | undefined> {
  return (await store.documents.get<Run>(runKey(id)))?.value;
}

function dueAt(invite: Invite): number | undefined {
  if (invite.ending === undefined) return deadlineOf(invite);
  return isUnfiled(invite) ? Date.parse(invite.ending.at) : undefined;
}

export async function readInvite(store: FullStore, id: string): Promise<Document<Invite> | undefined> {
  const document = await store.documents.get<Invite | Tombstone>(inviteKey(id));
  return isLive(document) ? document : undefined;
}

/** False, with nothing changed, unless the stored invite is still at `version`. */
export function writeInvite(store: FullStore, invite: Invite, version: number): Promise<boolean> {
  const at = dueAt(invite);
  return store.documents.put({
    key: inviteKey(invite.id),
    value: invite,
    version,
    createdAt: invite.createdAt,
    list: INVITE_LIST,
    ...(at !== undefined && { due: { queue: INVITE_QUEUE, at } }),
  });
}
