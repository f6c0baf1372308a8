// What the routes of invites and interviews take and answer. Times are ISO 8601, in UTC.
import type { Code, Ending, InviteStatus, Terms } from "../judge/interviews/invite.js";
import type { RunOutcome } from "../judge/interviews/run.js";
import type { TimelineEvent } from "../judge/interviews/timeline.js";
import type { LanguageId } from "../judge/languages/catalogue.js";
import type { Status } from "../judge/records/store.js";
import type { Report, Verdict } from "../judge/schema/report.js";

export type { Code, Edit, InviteStatus } from "../judge/interviews/invite.js";
export type { InputResult, RunError } from "../judge/interviews/run.js";
export type { TimelineEvent } from "../judge/interviews/timeline.js";

export interface InviteRequest {
  readonly candidate: string;
  readonly minutes?: number;
  readonly expiresInDays?: number;
  /** Default: all that the judge can run. */
  readonly languages?: readonly LanguageId[];
  /** Invites on one seed rank as a round. Default: a fresh one. */
  readonly seed?: string;
  readonly showVerdict?: boolean;
}

export interface InviteSummary extends Terms {
  /** Also that of its record, once it is submitted. */
  readonly id: string;
  readonly status: InviteStatus;
  readonly createdAt: string;
  readonly startedAt?: string;
  readonly deadline?: string;
  readonly ending?: Ending;
  readonly runs: number;
  /** Present once it is graded. */
  readonly verdict?: Verdict;
}

export interface NewInvite extends InviteSummary {
  /** For the candidate. It holds the token, and cannot be had again. */
  readonly url: string;
  readonly token: string;
}

export interface Draft extends Code {
  readonly revision: number;
}

export interface InviteView extends InviteSummary {
  readonly timeline: readonly TimelineEvent[];
  /** The latest; once it is submitted, the one that was. */
  readonly draft?: Draft;
  readonly report?: Report;
}

export interface InviteQuery {
  readonly candidate?: string;
  readonly seed?: string;
  readonly status?: InviteStatus;
  readonly limit?: number;
  readonly cursor?: string;
}

export interface InviteList {
  /** Newest first. There may be fewer than `limit`, or none, even when more follow. */
  readonly items: readonly InviteSummary[];
  readonly next?: string;
}

/** What is handed out only while the clock runs. */
export interface Materials {
  readonly statement: string;
  readonly examples: readonly string[];
  readonly starters: Partial<Record<LanguageId, string>>;
  /** The code that was last saved in each language. */
  readonly drafts: Partial<Record<LanguageId, string>>;
  readonly runsLeft: number;
  readonly lastRun?: string;
}

/** All that a candidate is told. */
export interface InterviewView extends Omit<Terms, "seed">, Partial<Materials> {
  readonly status: InviteStatus;
  /** The server's clock, which decides the deadline. */
  readonly now: string;
  readonly deadline?: string;
  readonly draft?: Draft;
  readonly ending?: Ending;
  /** Only with `showVerdict`, once it is graded. */
  readonly verdict?: Verdict;
}

export interface RunRequest extends Code {
  /** Default: the statement's examples. */
  readonly inputs?: readonly string[];
}

/** The outcome is present once the status is `done`. */
export interface RunView extends Code, Partial<RunOutcome> {
  readonly id: string;
  readonly status: Status;
}
