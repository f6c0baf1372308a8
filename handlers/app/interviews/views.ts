// An invite as each side sees it. Every field is named, so that nothing stored reaches a candidate by default.

import type { Draft, InterviewView, InviteSummary, InviteView, Materials } from "../../../client/interview-views.js";
import { starterOf } from "../../../judge/interviews/deadline.js";
import { effortOf } from "../../../judge/interviews/effort.js";
import { withRecord } from "../../../judge/interviews/filing.js";
import type { Code } from "../../../judge/interviews/invite.js";
import { deadlineOf, type Invite, statusOf, submittedDraft } from "../../../judge/interviews/invite.js";
import { MAX_RUNS } from "../../../judge/interviews/limits.js";
import { givenBackMs } from "../../../judge/interviews/outages.js";
import { EXAMPLES } from "../../../judge/interviews/run.js";
import { runsOf } from "../../../judge/interviews/runs.js";
import { timelineOf } from "../../../judge/interviews/timeline.js";
import { statement } from "../../../judge/languages/starter.js";
import { derivedId } from "../../../judge/records/derived-id.js";
import type { FullStore, GradingRecord } from "../../../judge/records/store.js";
import { countedPoints } from "../../../judge/reports/corrections.js";
import { withEarlierNote } from "../../../judge/rounds/notes.js";
import { type Membership, membershipOf } from "../../../judge/rounds/results.js";
import type { User } from "../../../judge/rules/roles.js";
import type { Report } from "../../../judge/schema/report.js";
import { noteFields } from "../notes.js";

/** An invite with its record, if it has ended with one. */
interface Loaded {
  readonly invite: Invite;
  readonly record?: GradingRecord;
}

async function load(store: FullStore, invite: Invite): Promise<Loaded> {
  const record = invite.ending?.language && (await store.get(invite.id));
  return { invite: withRecord(invite, record), record };
}

function draftOf({ invite, record }: Loaded): Draft | undefined {
  const code = (record?.submission as Code | undefined) ?? submittedDraft(invite) ?? invite.drafts[0];
  return code && { language: code.language, source: code.source, revision: invite.revision };
}

/** What both sides see. */
function common(invite: Invite, now: number) {
  const { candidate, minutes, expiresAt, dueAt, languages, showVerdict, ending } = invite;
  const deadline = invite.startedAt && new Date(deadlineOf(invite) as number).toISOString();
  const [status, givenBack] = [statusOf(invite, now), givenBackMs(invite) || undefined];
  return {
    candidate,
    status,
    givenBackMs: givenBack,
    minutes,
    expiresAt,
    dueAt,
    languages,
    showVerdict,
    deadline,
    ending,
  };
}

/** A rejudged copy's, if that counts. */
const reportOf = ({ record }: Loaded, { outcome }: Membership): Report | undefined =>
  record?.report && (outcome?.counted?.rejudged ? outcome.counts?.report : record.report);

function summaryOf(loaded: Loaded, membership: Membership, user: User): InviteSummary {
  const { invite } = loaded;
  const { id, email, note, instructions, seed, task, allowSlow, createdAt, startedAt, runs } = invite;
  const [report, counted] = [reportOf(loaded, membership), membership.outcome?.counted];
  return {
    id,
    ...common(invite, Date.now()),
    email,
    ...noteFields(withEarlierNote(membership.notes, note), user),
    instructions,
    seed,
    task,
    createdAt,
    startedAt,
    runs: runs.length,
    effort: effortOf(invite, Date.now()),
    allowSlow,
    round: membership.round,
    verdict: report?.verdict,
    score: countedPoints({ report, counted }),
    counted,
  };
}

export async function inviteSummary(store: FullStore, invite: Invite, user: User): Promise<InviteSummary> {
  return summaryOf(await load(store, invite), await membershipOf(store, invite.id), user);
}

export async function inviteView(store: FullStore, invite: Invite, user: User): Promise<InviteView> {
  const [loaded, runs, membership] = await Promise.all([
    load(store, invite),
    runsOf(store, invite),
    membershipOf(store, invite.id),
  ]);
  const timeline = timelineOf(loaded.invite, runs, Date.now());
  return {
    ...summaryOf(loaded, membership, user),
    timeline,
    draft: draftOf(loaded),
    report: reportOf(loaded, membership),
  };
}

function materials(invite: Invite): Materials {
  const { languages, drafts, runs } = invite;
  return {
    statement: statement(invite.task),
    instructions: invite.instructions,
    examples: EXAMPLES,
    starters: Object.fromEntries(languages.map((language) => [language, starterOf(invite, language)])),
    drafts: Object.fromEntries(drafts.map(({ language, source }) => [language, source])),
    runsLeft: MAX_RUNS - runs.length,
    lastRun: runs.at(-1)?.id,
  };
}

export async function interviewView(store: FullStore, invite: Invite): Promise<InterviewView> {
  const loaded = await load(store, invite);
  const verdict =
    invite.showVerdict && loaded.record ? reportOf(loaded, await membershipOf(store, invite.id))?.verdict : undefined;
  const now = Date.now();
  const seen = {
    storageKey: derivedId(`storage ${invite.id}`),
    ...common(loaded.invite, now),
    now: new Date(now).toISOString(),
    draft: draftOf(loaded),
    verdict,
  };
  return seen.status === "started" ? { ...seen, ...materials(invite) } : seen;
}
