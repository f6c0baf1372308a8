import type { TimelineEvent } from "../interviews/timeline.js";
import { compareRows } from "../ranks/rank.js";
import type { Report } from "../schema/report.js";

export interface Graded {
  readonly report: Report;
  readonly source: string;
  /** Present if it came from an interview. */
  readonly timeline?: readonly TimelineEvent[];
}

/** A file that was not graded: `skipped` is no submission at all; `refused` looked like one, and is an error. */
export interface PassedOver {
  readonly file: string;
  readonly kind: "skipped" | "refused";
  readonly reason: string;
  /** Whose it is, where its path tells. */
  readonly candidate?: string;
  readonly studentId?: string;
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
