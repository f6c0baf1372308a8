// An invite is one document, drafts included, so that a save, a submission and the deadline cannot pass each other.

import type { LanguageId } from "../languages/catalogue.js";
import type { Verdict } from "../schema/report.js";
import type { TaskId } from "../tasks/catalogue.js";
import type { EditorChange } from "./edits.js";

export const inviteStatuses = ["invited", "started", "submitted", "expired"] as const;

export type InviteStatus = (typeof inviteStatuses)[number];

export interface Code {
  readonly language: LanguageId;
  readonly source: string;
}

export interface Edit extends Code {
  /** The revision of the draft that this one was made from. Without it, the edit replaces whatever is there. */
  readonly revision?: number;
  /** The editor's changes that lead to `source`, from the last draft in this language or else its starter. */
  readonly edits?: readonly EditorChange[];
}

/** What the interviewer chose. */
export interface Terms {
  readonly candidate: string;
  readonly email?: string;
  readonly minutes: number;
  /** The clock must be started before this. Like every time here, it is ISO 8601, in UTC. */
  readonly expiresAt: string;
  readonly languages: readonly LanguageId[];
  readonly seed: string;
  /** Absent in an invite from before there was a second. */
  readonly suiteVersion?: number;
  readonly task?: TaskId;
  readonly allowSlow?: boolean;
  readonly showVerdict: boolean;
  /** The team's own text, shown above the statement. */
  readonly instructions?: string;
  /** It ends then, however late it was started. */
  readonly dueAt?: string;
}

export interface Ending {
  readonly at: string;
  readonly by: "candidate" | "deadline";
  /** That of the code which was submitted. There is none if the time ran out with nothing written. */
  readonly language?: LanguageId;
}

/** What an interview had come to when it was reopened. */
export interface EarlierResult extends Ending {
  readonly verdict?: Verdict;
  readonly points?: number;
}

/** What the interviewer changed, or the server's own failure did. */
export type InviteEvent = { readonly at: string } & (
  | { readonly type: "outage"; readonly ms: number }
  | { readonly type: "extended"; readonly minutes: number }
  | { readonly type: "reopened"; readonly minutes: number; readonly earlier?: EarlierResult }
  | { readonly type: "relinked" }
  // Only in a backup that was made while it ran.
  | { readonly type: "backup" }
);

/** `ms` counts from the start. */
export type PackedEdit = readonly [
  ms: number,
  language: LanguageId,
  from: number,
  to: number | null,
  text: string,
  kind?: EditorChange["kind"],
];

/** See history.ts. */
export interface History {
  readonly chunks: number;
  readonly tail: readonly PackedEdit[];
  /** Of the chunks and the tail. */
  readonly bytes: number;
  /** Those whose edits lead to their draft. Any other was saved by release 2, or after the history was full. */
  readonly languages: readonly LanguageId[];
  readonly lastMs: number;
  readonly pastedCharacters: number;
}

export interface LateText extends Code {
  readonly at: string;
  /** True if it came from a tab that had missed newer drafts. Then a reopening does not go on from it. */
  readonly isBehind: boolean;
}

export interface Invite extends Terms {
  /** Also that of its record, once there is one. */
  readonly id: string;
  readonly createdAt: string;
  readonly tokenHash: string;
  /** The owner's note, as releases 2 and 3 kept it. Notes are now in the entry. */
  readonly note?: string;
  /** When its present link was first followed. */
  readonly openedAt?: string;
  readonly startedAt?: string;
  /** One for each language that was written in, the latest first. */
  readonly drafts: readonly Code[];
  /** Text that was written in the browser but reached the server after the end. It is shown, and never graded. */
  readonly late?: readonly LateText[];
  /** The code that counted before the interview was last reopened. A deadline grades it too. */
  readonly submitted?: Code;
  /** How many saves there have been. */
  readonly revision: number;
  readonly history?: History;
  /** Oldest first. `bytes` is the size of a run's code, and `language` is left out if that was only the starter. */
  readonly runs: readonly {
    readonly id: string;
    readonly at: string;
    readonly bytes: number;
    readonly language?: LanguageId;
  }[];
  /** Oldest first. */
  readonly events?: readonly InviteEvent[];
  /** Stands for each request that added time or made a link, so that none does so twice. */
  readonly requests?: readonly string[];
  /** How far outages and reopenings have moved the deadline from the start plus the minutes. */
  readonly shiftMs?: number;
  readonly ending?: Ending;
  /** Whether all that follows from the ending is stored, such as the record. */
  readonly filed?: boolean;
}

/** An invite with the token of its link, which is known only to the request that made it. */
export interface Linked {
  readonly invite: Invite;
  readonly token: string;
}

/** In milliseconds since 1970. Undefined before the start. */
export function deadlineOf({ startedAt, minutes, shiftMs = 0 }: Invite): number | undefined {
  return startedAt === undefined ? undefined : Date.parse(startedAt) + Math.round(minutes * 60_000) + shiftMs;
}

export function isRunning({ startedAt, ending }: Invite): boolean {
  return startedAt !== undefined && ending === undefined;
}

/** For an invite whose deadline has been applied. */
export function statusOf({ ending, startedAt, expiresAt }: Invite, now: number): InviteStatus {
  if (ending !== undefined) return ending.language === undefined ? "expired" : "submitted";
  if (startedAt !== undefined) return "started";
  return now < Date.parse(expiresAt) ? "invited" : "expired";
}

export function submittedDraft({ drafts, ending }: Invite): Code | undefined {
  return drafts.find(({ language }) => language === ending?.language);
}

export function isSameCode(a: Code, b: Code | undefined): boolean {
  return a.language === b?.language && a.source === b.source;
}
