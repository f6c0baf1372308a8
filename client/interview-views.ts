// Names for what the routes of invites and interviews take and answer. Times are ISO 8601, in UTC.
import type * as interview from "./api/interview.js";
import type * as invites from "./api/invites.js";
import type { Checked, Sent } from "./api/route.js";
import type { runView } from "./api/timeline.js";

export type { EditorChange, HistoryEdit } from "../judge/interviews/edits.js";
export type { Effort } from "../judge/interviews/effort.js";
export type { Code, Edit, InviteStatus } from "../judge/interviews/invite.js";
export type { InputResult, RunError } from "../judge/interviews/run.js";
export type { TimelineEvent } from "../judge/interviews/timeline.js";

export interface InviteRequest extends Sent<typeof invites.inviteRequest> {}
export interface InviteAmendment extends Sent<typeof invites.inviteAmendment> {}
export interface Link extends Checked<typeof invites.link> {}
export interface NewLink extends Checked<typeof invites.newLink> {}
export interface InviteListRequest extends Sent<typeof invites.listRequest> {}
export interface InvitedList extends Checked<typeof invites.invitedList> {}
export interface HistoryPage extends Checked<typeof invites.historyPage> {}
export interface InviteQuery extends Partial<Checked<typeof invites.inviteQuery>> {}
export interface InviteSummary extends Checked<typeof invites.inviteSummary> {}
export interface NewInvite extends Checked<typeof invites.newInvite> {}
export interface InviteView extends Checked<typeof invites.inviteView> {}
export interface InviteList extends Checked<typeof invites.inviteList> {}

export interface Draft extends Checked<typeof interview.draft> {}
export interface Materials extends Checked<typeof interview.materials> {}
/** All that a candidate is told. */
export interface InterviewView extends Checked<typeof interview.interviewView> {}
export interface RunRequest extends Sent<typeof interview.runRequest> {}
/** The outcome is present once the status is `done`. */
export interface RunView extends Checked<typeof runView> {}
