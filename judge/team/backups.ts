// A backup is marked as one when it is made, so that nobody takes it for a server that was only down for a while.

import { type Invite, isRunning } from "../interviews/invite.js";
import { forgetHeartbeat } from "../interviews/outages.js";
import { INVITE_LIST, inviteKey } from "../interviews/storage.js";
import { everyValue, updateDocument } from "../records/documents.js";
import type { FullStore } from "../records/store.js";
import { OWNER } from "../rules/roles.js";
import { writeLog } from "./log.js";
import { listMembers } from "./tokens.js";

const KEY = "settings/backup";

export interface Backup {
  readonly madeAt: string;
  /** The ids of the interviews that were running then. */
  readonly running: readonly string[];
  /** The names of the tokens that were valid then. */
  readonly tokens: readonly string[];
  /** When a server first used it. */
  readonly restoredAt?: string;
}

/** Call it on the copy. With no heartbeat, the time since then is no outage. */
export async function markAsBackup(copy: FullStore): Promise<void> {
  const madeAt = new Date().toISOString();
  await forgetHeartbeat(copy);
  const running: string[] = [];
  for await (const invite of everyValue<Invite>(copy.documents, INVITE_LIST))
    if (isRunning(invite)) running.push(invite.id);
  for (const id of running) {
    await updateDocument<Invite>(copy.documents, inviteKey(id), (stored) => {
      const events = [...(stored?.value.events ?? []), { type: "backup", at: madeAt } as const];
      return stored && { ...stored, value: { ...stored.value, events } };
    });
  }
  const tokens = (await listMembers(copy)).map(({ name }) => name);
  await updateDocument<Backup>(copy.documents, KEY, () => ({ value: { madeAt, running, tokens }, createdAt: madeAt }));
}

/** Undefined unless these records come from a backup. */
export async function readBackup({ documents }: FullStore): Promise<Backup | undefined> {
  return (await documents.get<Backup>(KEY))?.value;
}

/** Gives the backup if this is the first time that a server uses it. */
export async function noteRestoring(store: FullStore): Promise<Backup | undefined> {
  const restoredAt = new Date().toISOString();
  const backup = await updateDocument<Backup>(store.documents, KEY, (stored) =>
    stored && !stored.value.restoredAt ? { ...stored, value: { ...stored.value, restoredAt } } : undefined,
  );
  if (backup)
    await writeLog(store, OWNER, { action: "restored", ids: backup.running, detail: `backup of ${backup.madeAt}` });
  return backup;
}
