import type { Effort } from "../interviews/effort.js";
import type { TimelineEvent } from "../interviews/timeline.js";
import { compareRows } from "../ranks/rank.js";
import type { Report } from "../schema/report.js";

/** What is known of a person beside their code. None of it changes a score or a rank. */
export interface Particulars {
  /** From a course tool's export. */
  readonly studentId?: string;
  readonly email?: string;
  /** The interviewer's own. */
  readonly note?: string;
  readonly effort?: Effort;
}

export interface Graded extends Particulars {
  readonly report: Report;
  readonly source: string;
  /** Present if it came from an interview. */
  readonly timeline?: readonly TimelineEvent[];
  /** The files that this person sent before this one, latest first. They are not graded. */
  readonly earlierAttempts?: readonly string[];
}

/** A file that was not graded: `skipped` is no submission at all; `refused` looked like one, and is an error. */
export interface PassedOver extends Particulars {
  readonly file: string;
  readonly kind: "skipped" | "refused";
  readonly reason: string;
  /** Whose it is, where its path tells. */
  readonly candidate?: string;
}

/** The files of one `lbs judge`, all graded on one seed. */
export interface Round {
  readonly seed: string;
  /** Best first. */
  readonly graded: readonly Graded[];
  readonly passedOver: readonly PassedOver[];
}

/** A total order, for sorting: by rank, runtime ratio and file. */
export function compareReports(a: Report, b: Report): number {
  return compareRows(a, b) || a.file.localeCompare(b.file, "en");
}
