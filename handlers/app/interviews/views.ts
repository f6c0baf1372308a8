// An invite as each side sees it. Every field is named, so that nothing stored reaches a candidate by default.
import type { Draft, InterviewView, InviteSummary, InviteView, Materials } from "../../../client/interview-views.js";
import { deadlineOf, type Invite, statusOf, submittedCode } from "../../../judge/interviews/invite.js";
import { MAX_RUNS } from "../../../judge/interviews/limits.js";
import { EXAMPLES } from "../../../judge/interviews/run.js";
import { runsOf } from "../../../judge/interviews/runs.js";
import { timelineOf } from "../../../judge/interviews/timeline.js";
import { sampleSource, statement } from "../../../judge/languages/starter.js";
import type { FullStore } from "../../../judge/records/store.js";
import type { Report } from "../../../judge/schema/report.js";

async function reportOf(store: FullStore, invite: Invite): Promise<Report | undefined> {
  return submittedCode(invite) && (await store.get(invite.id))?.report;
}

function draftOf(invite: Invite): Draft | undefined {
  const code = submittedCode(invite) ?? invite.drafts[0];
  return code && { ...code, revision: invite.revision };
}

/** What both sides see. */
function common(invite: Invite, now: number) {
  const { candidate, minutes, expiresAt, languages, showVerdict, ending } = invite;
  const deadline = invite.startedAt && new Date(deadlineOf(invite) as number).toISOString();
  // An invite that was open when it was read has no ending to show yet, even if its time has just run out.
  const status = invite.startedAt && !ending ? "started" : statusOf(invite, now);
  return { candidate, status, minutes, expiresAt, languages, showVerdict, deadline, ending };
}

function summaryWith(invite: Invite, report: Report | undefined): InviteSummary {
  const { id, seed, createdAt, startedAt, runs } = invite;
  return { id, ...common(invite, Date.now()), seed, createdAt, startedAt, runs: runs.length, verdict: report?.verdict };
}

export async function inviteSummary(store: FullStore, invite: Invite): Promise<InviteSummary> {
  return summaryWith(invite, await reportOf(store, invite));
}

export async function inviteView(store: FullStore, invite: Invite): Promise<InviteView> {
  const [report, runs] = await Promise.all([reportOf(store, invite), runsOf(store, invite)]);
  const timeline = timelineOf(invite, runs, Date.now());
  return { ...summaryWith(invite, report), timeline, draft: draftOf(invite), report };
}

function materials({ languages, drafts, runs }: Invite): Materials {
  return {
    statement: statement(),
    examples: EXAMPLES,
    starters: Object.fromEntries(languages.map((language) => [language, sampleSource(language, "starter")])),
    drafts: Object.fromEntries(drafts.map(({ language, source }) => [language, source])),
    runsLeft: MAX_RUNS - runs.length,
    lastRun: runs.at(-1)?.id,
  };
}

export async function interviewView(store: FullStore, invite: Invite): Promise<InterviewView> {
  const verdict = invite.showVerdict ? (await reportOf(store, invite))?.verdict : undefined;
  const now = Date.now();
  const seen = { ...common(invite, now), now: new Date(now).toISOString(), draft: draftOf(invite), verdict };
  return seen.status === "started" ? { ...seen, ...materials(invite) } : seen;
}
