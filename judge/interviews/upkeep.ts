import { finishErasing } from "./erase.js";
import type { Invite } from "./invite.js";
import { LIST_QUEUE, settleList } from "./invite-list.js";
import { settledInvite } from "./invites.js";
import { INVITE_QUEUE, type InterviewContext, isLive, type Tombstone } from "./storage.js";

/** A whole round may end in the same minute. */
const AT_A_TIME = 200;

/** Does what is due with nobody there to ask: submits at deadlines, and finishes what a crash cut short. Never rejects. */
export async function settleDueInvites(
  context: InterviewContext,
  onFailure: (id: string | undefined, error: unknown) => void,
): Promise<void> {
  const due = await context.store.documents.due<Invite | Tombstone>(INVITE_QUEUE, AT_A_TIME).catch((error) => {
    onFailure(undefined, error);
    return [];
  });
  await Promise.all(
    due.map((stored) => {
      const { id } = stored.value;
      const work = isLive(stored)
        ? settledInvite(context, id)
        : finishErasing(context.store, stored.value as Tombstone);
      return work.catch((error) => onFailure(id, error));
    }),
  );
  const lists = await context.store.documents.due(LIST_QUEUE, AT_A_TIME).catch(() => []);
  for (const { key } of lists) await settleList(context.store, key).catch((error) => onFailure(undefined, error));
}
