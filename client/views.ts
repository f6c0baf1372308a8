// Names for what the routes of solving and submissions take and answer.

import type { Span } from "../core/tree.js";
import type { GradedLanguage } from "../judge/languages/other.js";
import type { ListQuery } from "../judge/records/store.js";
import type { TaskId } from "../judge/tasks/catalogue.js";
import type { receipt } from "./api/fields.js";
import type { Checked, Sent } from "./api/route.js";
import type * as api from "./api/submissions.js";
import type * as uploads from "./api/uploads.js";

export interface FoundSegment extends Span {
  readonly segment: string;
}

export interface Solver {
  /** The length of the longest balanced segment. */
  lbsl(s: string): Promise<number>;
  /** The leftmost longest balanced segment. */
  lbs(s: string): Promise<FoundSegment>;
  /** `lbsl` of each string, in order, in as few requests as hold them. A bad string is refused with its `index`. */
  lbslMany(inputs: readonly string[]): Promise<number[]>;
  /** `lbs` of each string, in the same way. */
  lbsMany(inputs: readonly string[]): Promise<FoundSegment[]>;
}

export interface SubmissionRequest extends Omit<Sent<typeof api.submissionRequest>, "language"> {
  /** Left out, the judge reads it from the file. The type fits any report's language, but "other" is refused. */
  readonly language?: GradedLanguage;
}

export interface SubmissionAmendment extends Sent<typeof api.submissionAmendment> {}
export interface UploadView extends Checked<typeof uploads.uploadView> {}
export interface RoundRequest extends Sent<typeof uploads.roundRequest> {}
export interface Receipt extends Checked<typeof receipt> {}
export interface SubmissionSummary extends Checked<typeof api.submissionSummary> {}
export interface SubmissionView extends Checked<typeof api.submissionView> {}
export interface SubmissionList extends Checked<typeof api.submissionList> {}
export type SubmissionQuery = Partial<ListQuery> & { readonly task?: TaskId };
