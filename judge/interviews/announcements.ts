// The news that an interview has finished waits in a queue until the webhook has taken it. It holds only ids and times.

import { discardDocument, updateDocument } from "../records/documents.js";
import type { Leased } from "../records/leases.js";
import { UNCLAIMED } from "../records/leases.js";
import type { FullStore } from "../records/store.js";
import type { Ending } from "./invite.js";

export const WEBHOOK_QUEUE = "webhooks";

/** An announcement waits for the report. Its grader makes it due at once, so this matters only after a crash. */
export const AWAITING_REPORT_MS = 60_000;

export interface Announcement extends Leased {
  readonly endedAt: string;
  /** Deliveries that have failed. */
  readonly failures: number;
}

export const announcementKey = (id: string): string => `webhook/${id}`;

/** Once for each ending. It is stored whether or not this process knows of a webhook, since another one may. */
export async function announce({ documents }: FullStore, id: string, { at, language }: Ending): Promise<void> {
  const due = { queue: WEBHOOK_QUEUE, at: language ? Date.now() + AWAITING_REPORT_MS : 0 };
  await updateDocument<Announcement>(documents, announcementKey(id), (stored) =>
    stored?.value.endedAt === at
      ? undefined
      : { value: { ...UNCLAIMED, endedAt: at, failures: 0 }, createdAt: at, due },
  );
}

/** Ends any lease on it, and makes it due at `at`. It leaves the announcement of any other ending alone. */
export async function reschedule(
  { documents }: FullStore,
  id: string,
  { endedAt, at, failures }: { endedAt: string; at: number; failures?: number },
): Promise<void> {
  await updateDocument<Announcement>(documents, announcementKey(id), (stored) => {
    if (stored?.value.endedAt !== endedAt) return undefined;
    const value = { ...UNCLAIMED, endedAt, failures: failures ?? stored.value.failures };
    return { value, createdAt: stored.createdAt, due: { queue: WEBHOOK_QUEUE, at } };
  });
}

/** Takes it out of the queue, unless the interview has been reopened and has ended again meanwhile. */
export function withdraw({ documents }: FullStore, id: string, endedAt: string): Promise<void> {
  return discardDocument<Announcement>(documents, announcementKey(id), (stored) => stored.endedAt === endedAt);
}
