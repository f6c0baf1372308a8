// What a candidate does to an invite: start the clock, save, submit.
import { formatBytes } from "../text/quantities.js";
import { type Code, type Edit, type Invite, isSameCode, statusOf } from "./invite.js";
import { changeInvite } from "./invites.js";
import { MAX_CODE_BYTES, MAX_DRAFTS_BYTES } from "./limits.js";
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
export function checkCode(invite: Invite, { language, source }: Code, now: number): void {
  checkOpen(invite, now);
  if (!invite.languages.includes(language)) {
    throw new Refusal("language", `this interview is not held in ${language}: use ${invite.languages.join(", ")}`);
  }
  if (Buffer.byteLength(source) > MAX_CODE_BYTES) {
    throw new Refusal("too_large", `the code is over the limit of ${formatBytes(MAX_CODE_BYTES)}`);
  }
}

function withDraft(invite: Invite, { revision, ...code }: Edit, now: number): Invite {
  checkCode(invite, code, now);
  // The same save again, whose answer was lost.
  if (revision === invite.revision - 1 && isSameCode(code, invite.drafts[0])) return invite;
  if (revision !== undefined && revision !== invite.revision) {
    throw new Refusal("newer_draft", "a newer draft was saved from another tab or device");
  }
  const drafts = [code, ...invite.drafts.filter(({ language }) => language !== code.language)];
  if (drafts.reduce((bytes, { source }) => bytes + Buffer.byteLength(source), 0) > MAX_DRAFTS_BYTES) {
    throw new Refusal("too_large", `the drafts in all languages are over ${formatBytes(MAX_DRAFTS_BYTES)} together`);
  }
  return { ...invite, drafts, revision: invite.revision + 1 };
}

/** Starting again changes nothing. */
export function start(context: InterviewContext, id: string): Promise<Invite> {
  return changeInvite(context, id, (invite, now) => {
    if (statusOf(invite, now) === "invited") return { ...invite, startedAt: new Date(now).toISOString() };
    checkOpen(invite, now);
    return invite;
  });
}

/** `arrivedAt` is when the request reached the server, which may have been too busy to look at it. */
export function saveDraft(context: InterviewContext, id: string, edit: Edit, arrivedAt?: number): Promise<Invite> {
  return changeInvite(context, id, (invite, now) => withDraft(invite, edit, now), arrivedAt);
}

export function submit(context: InterviewContext, id: string, edit: Edit, arrivedAt?: number): Promise<Invite> {
  const end = (invite: Invite, now: number): Invite => ({
    ...withDraft(invite, edit, now),
    ending: { at: new Date(now).toISOString(), by: "candidate", language: edit.language },
    filed: false,
  });
  return changeInvite(context, id, end, arrivedAt);
}
