import { MAX_PAGE_SIZE } from "../../../client/api/limits.js";
import type { InviteQuery } from "../../../client/interview-views.js";
import { everyItem } from "../../../client/pages.js";
import { type Invite, statusOf } from "../../../judge/interviews/invite.js";
import { upToDate } from "../../../judge/interviews/invites.js";
import { INVITE_LIST, type InterviewContext, isLive, type Tombstone } from "../../../judge/interviews/storage.js";
import type { TaskId } from "../../../judge/tasks/catalogue.js";
import { taskOf } from "../../../judge/tasks/catalogue.js";
import { nameMatcher } from "../../../judge/text/names.js";

/** A filter is applied after the invites are read, so a page ends after this many reads, however short it is. */
const READS_PER_PAGE = 20;

interface Found {
  readonly items: readonly Invite[];
  readonly next?: string;
}

function matches(invite: Invite, { candidate, name, seed, task }: InviteQuery): boolean {
  return (
    nameMatcher(name)(`${invite.candidate} ${invite.email ?? ""}`) &&
    [undefined, taskOf(invite).id].includes(task) &&
    [undefined, invite.candidate].includes(candidate) &&
    [undefined, invite.seed].includes(seed)
  );
}

/** Newest first. */
export async function findInvites(context: InterviewContext, query: InviteQuery & { limit: number }): Promise<Found> {
  const invites: Invite[] = [];
  let next = query.cursor;
  for (let reads = 0; reads < READS_PER_PAGE && invites.length < query.limit; reads++) {
    const limit = query.limit - invites.length;
    const page = await context.store.documents.list<Invite | Tombstone>(INVITE_LIST, { limit, cursor: next });
    // The list may lag behind a deletion.
    const wanted = page.documents.filter(isLive).filter(({ value }) => matches(value, query));
    const current = await Promise.all(wanted.map(({ value }) => upToDate(context, value)));
    const hasStatus = (invite: Invite): boolean => [undefined, statusOf(invite, Date.now())].includes(query.status);
    invites.push(...current.filter((invite) => invite !== undefined).filter(hasStatus));
    next = page.next;
    if (next === undefined) break;
  }
  return { items: invites, next };
}

export async function invitesOnSeed(context: InterviewContext, seed: string, task?: TaskId): Promise<Invite[]> {
  const all: Invite[] = [];
  const pages = everyItem((cursor) => findInvites(context, { seed, task, limit: MAX_PAGE_SIZE, cursor }));
  for await (const invite of pages) all.push(invite);
  return all;
}
