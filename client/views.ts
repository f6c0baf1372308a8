// What the API takes and answers.
import type { Span } from "../core/tree.js";
import type { TimelineEvent } from "../judge/interviews/timeline.js";
import type { GradedLanguage } from "../judge/languages/other.js";
import type { Standing } from "../judge/records/standing.js";
import type { ListQuery, Status } from "../judge/records/store.js";
import type { Report } from "../judge/schema/report.js";

export interface FoundSegment extends Span {
  readonly segment: string;
}

export interface Solver {
  /** The length of the longest balanced segment. */
  lbsl(s: string): Promise<number>;
  /** The leftmost longest balanced segment. */
  lbs(s: string): Promise<FoundSegment>;
}

export interface SubmissionRequest {
  readonly language: GradedLanguage;
  readonly source: string;
  readonly candidate?: string;
  readonly seed?: string;
  /** The file name to show. */
  readonly file?: string;
  /** The function to call, or "main". Found from the source by default. */
  readonly entry?: string;
  readonly allowSlow?: boolean;
}

export interface Receipt {
  readonly id: string;
  readonly status: Status;
}

export interface SubmissionSummary extends Receipt {
  /** ISO 8601, in UTC. */
  readonly createdAt: string;
  readonly language: GradedLanguage;
  readonly candidate: string;
  readonly file: string;
  /** Present once the status is `done`. */
  readonly report?: Report;
  /** Present if it was accepted, unless the judge is still indexing its older records. It changes as others are graded. */
  readonly standing?: Standing;
}

export interface SubmissionView extends SubmissionSummary {
  readonly source: string;
  /** Present if it came from an interview. */
  readonly timeline?: readonly TimelineEvent[];
}

export type SubmissionQuery = Partial<ListQuery>;

export interface SubmissionList {
  /** Newest first. There may be fewer than `limit` even when more follow. */
  readonly items: readonly SubmissionSummary[];
  /** The cursor of the next page, if there is one. */
  readonly next?: string;
}
