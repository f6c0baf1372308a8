import type { Effort } from "../interviews/effort.js";
import type { Invite, InviteStatus } from "../interviews/invite.js";
import type { TimelineEvent } from "../interviews/timeline.js";
import type { GradedLanguage } from "../languages/other.js";
import { compareRows } from "../ranks/rank.js";
import type { Weights } from "../ranks/weights.js";
import type { Mark } from "../records/entries.js";
import type { Report, Score, Verdict } from "../schema/report.js";
import type { SourceFile } from "../source/other-files.js";

/** How the score that counts differs from that of the judge's first report. */
export interface Counted {
  /** After weights and any mark. There is none without a verdict or a mark. */
  readonly points?: number;
  /** The report's score under the round's own weights. */
  readonly weighted?: Score;
  readonly mark?: Mark;
  /** The judge's first result, where a rejudged copy counts in its place. */
  readonly first?: { readonly id: string; readonly verdict: Verdict; readonly points?: number };
  /** The copy that counts, with its verdict. */
  readonly rejudged?: { readonly id: string; readonly verdict: Verdict };
}

/** Where an interview stands. */
export interface InviteState extends Pick<Invite, "id" | "expiresAt" | "ending"> {
  readonly status: InviteStatus;
  readonly deadline?: string;
  /** Whether anyone has followed its link. */
  readonly isOpened: boolean;
  /** It changes with each new link, and tells nothing of the link itself. */
  readonly linkId: string;
}

/** What is known of a person beside their code. Only `counted` changes a score or a rank. */
export interface Particulars {
  /** From a course tool's export. */
  readonly studentId?: string;
  readonly email?: string;
  /** The interviewer's own. */
  readonly note?: string;
  readonly effort?: Effort;
  readonly counted?: Counted;
  /** Whole sentences about the person's other files and records. */
  readonly remarks?: readonly string[];
  /** In a stored round. */
  readonly entryId?: string;
  readonly invite?: InviteState;
}

export interface Graded extends Particulars {
  readonly report: Report;
  readonly source: string;
  readonly files?: readonly SourceFile[];
  /** Present if it came from an interview. */
  readonly timeline?: readonly TimelineEvent[];
  /** The files that this person sent before this one, latest first. They are not graded. */
  readonly earlierAttempts?: readonly string[];
}

/** `sameAs` are the others in its round whose code matches. */
export type Shown = Graded & { readonly sameAs?: readonly string[] };

/** An invite or a record that has no report. */
export interface Ungraded extends Particulars {
  readonly candidate: string;
  /** Where it stands, in a few words. */
  readonly state: string;
  readonly draft?: { readonly language: GradedLanguage; readonly source: string };
  readonly timeline?: readonly TimelineEvent[];
}

/** A file that was not graded: `skipped` is no submission at all; `refused` looked like one, and is an error. */
export interface PassedOver extends Particulars {
  readonly file: string;
  readonly kind: "skipped" | "refused";
  readonly reason: string;
  /** Whose it is, where its path tells. */
  readonly candidate?: string;
  /** Its record, while that is being graded. */
  readonly pending?: string;
}

/** One person's row of a round, or a file that is nobody's. */
export type Result = Graded | PassedOver;

/** People's results, all on one seed. */
export interface Round {
  readonly name?: string;
  readonly weights?: Weights;
  readonly seed: string;
  /** Best first. */
  readonly graded: readonly Graded[];
  readonly passedOver: readonly PassedOver[];
}

/** A total order, for sorting: by rank, runtime ratio and file. */
export function compareReports(a: Report, b: Report): number {
  return compareRows(a, b) || a.file.localeCompare(b.file, "en");
}
