// What a candidate does to an invite: start the clock, save, submit.

import type { FullStore } from "../records/store.js";
import { formatBytes } from "../text/quantities.js";
import type { EditorChange } from "./edits.js";
import { historyWith, withRoomForEdits } from "./history.js";
import { type Code, type Edit, type Invite, isSameCode, statusOf } from "./invite.js";
import { changeInvite, currentInvite } from "./invites.js";
import { MAX_CODE_BYTES, MAX_DRAFTS_BYTES, MAX_LATE_BYTES, MAX_LATE_TEXTS } from "./limits.js";
import { Refusal } from "./refusal.js";
import type { InterviewContext } from "./storage.js";

const CLOSED = {
  invited: "the interview has not been started",
  submitted: "the interview is over, and its solution was submitted",
  expired: "the interview has expired",
};

function checkOpen(invite: Invite, now: number): void {
  const status = statusOf(invite, now);
  if (status !== "started") throw new Refusal("not_open", CLOSED[status]);
}

/** Refuses unless the candidate may now write this code. */
export function checkCode(invite: Invite, code: Code, now: number): void {
  checkOpen(invite, now);
  checkFit(invite, code);
}

function checkFit(invite: Invite, { language, source }: Code): void {
  if (!invite.languages.includes(language)) {
    throw new Refusal("language", `this interview is not held in ${language}: use ${invite.languages.join(", ")}`);
  }
  if (Buffer.byteLength(source) > MAX_CODE_BYTES) {
    throw new Refusal("too_large", `the code is over the limit of ${formatBytes(MAX_CODE_BYTES)}`);
  }
}

const bytesIn = (codes: readonly Code[]): number =>
  codes.reduce((sum, { source }) => sum + Buffer.byteLength(source), 0);

/** The invite with `code` as its latest draft, and with the history of how that came about. */
export function withCode(invite: Invite, code: Code, edits: readonly EditorChange[], now: number): Invite {
  const drafts = [code, ...invite.drafts.filter(({ language }) => language !== code.language)];
  return { ...invite, drafts, revision: invite.revision + 1, history: historyWith(invite, code, edits, now) };
}

async function withDraft(
  store: FullStore,
  invite: Invite,
  { revision, edits = [], ...code }: Edit,
  now: number,
): Promise<Invite> {
  checkCode(invite, code, now);
  // The same save again, whose answer was lost.
  if (revision === invite.revision - 1 && isSameCode(code, invite.drafts[0])) return invite;
  if (revision !== undefined && revision !== invite.revision) {
    throw new Refusal("newer_draft", "a newer draft was saved from another tab or device");
  }
  const saved = withCode(await withRoomForEdits(store, invite), code, edits, now);
  if (bytesIn([...saved.drafts, ...(saved.submitted ? [saved.submitted] : [])]) > MAX_DRAFTS_BYTES) {
    throw new Refusal("too_large", `the drafts in all languages are over ${formatBytes(MAX_DRAFTS_BYTES)} together`);
  }
  return saved;
}

/** The invite as it stands. The first look is noted, so that a link which has arrived is not replaced with the rest. */
export async function open(context: InterviewContext, id: string): Promise<Invite> {
  const invite = await currentInvite(context, id);
  if (invite.openedAt ?? invite.startedAt) return invite;
  return changeInvite(context, id, (stored, now) => ({ ...stored, openedAt: new Date(now).toISOString() })).catch(
    () => invite,
  );
}

/** Starting again changes nothing. */
export function start(context: InterviewContext, id: string): Promise<Invite> {
  return changeInvite(context, id, (invite, now) => {
    if (statusOf(invite, now) === "invited") {
      const untilDue =
        invite.dueAt === undefined ? Number.POSITIVE_INFINITY : (Date.parse(invite.dueAt) - now) / 60_000;
      return { ...invite, startedAt: new Date(now).toISOString(), minutes: Math.min(invite.minutes, untilDue) };
    }
    checkOpen(invite, now);
    return invite;
  });
}

/** `arrivedAt` is when the request reached the server, which may have been too busy to look at it. */
export function saveDraft(context: InterviewContext, id: string, edit: Edit, arrivedAt?: number): Promise<Invite> {
  return changeInvite(context, id, (invite, now) => withDraft(context.store, invite, edit, now), arrivedAt);
}

export function submit(context: InterviewContext, id: string, edit: Edit, arrivedAt?: number): Promise<Invite> {
  const end = async (invite: Invite, now: number): Promise<Invite> => ({
    ...(await withDraft(context.store, invite, edit, now)),
    ending: { at: new Date(now).toISOString(), by: "candidate", language: edit.language },
    filed: false,
  });
  return changeInvite(context, id, end, arrivedAt);
}

/** Keeps text that the browser could not save before the end. It changes nothing that counts. */
export function handInLate(
  context: InterviewContext,
  id: string,
  { language, source, revision }: Edit,
): Promise<Invite> {
  const code = { language, source };
  return changeInvite(context, id, (invite, now) => {
    if (invite.ending === undefined)
      throw new Refusal("not_ended", "the interview has not ended: save a draft instead");
    checkFit(invite, code);
    const { late: earlier = [], drafts } = invite;
    if ([...drafts, ...earlier].some((one) => isSameCode(code, one))) return invite;
    const isBehind = (revision ?? invite.revision) < invite.revision;
    const added = { ...code, isBehind, at: new Date(now).toISOString() };
    // Two tabs may each bring text in one language. The earlier gives way only where both do not fit.
    const fitsAll = bytesIn([...earlier, added]) <= MAX_LATE_BYTES && earlier.length < MAX_LATE_TEXTS;
    const late = [...earlier.filter((one) => fitsAll || one.language !== language), added];
    if (bytesIn(late) > MAX_LATE_BYTES) {
      throw new Refusal("too_large", `the late text in all languages is over ${formatBytes(MAX_LATE_BYTES)} together`);
    }
    return { ...invite, late };
  });
}
