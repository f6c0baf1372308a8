import { languageLabels } from "../judge/languages/catalogue.js";
import { notesText } from "../judge/reports/notes.js";
import type { Graded, PassedOver, Round, Ungraded } from "../judge/reports/round.js";
import { withOneTask } from "../judge/reports/round-rows.js";
import { progressText, statusLabels } from "../judge/reports/timeline-wording.js";
import { momentLabel } from "../judge/reports/view/labels.js";
import { taskOf } from "../judge/tasks/catalogue.js";
import { minutesText } from "../judge/text/durations.js";
import type { InviteStatus, InviteView } from "./interview-views.js";

const UNRANKED: Readonly<Record<InviteStatus, string>> = {
  invited: "has not started",
  started: "is still working",
  submitted: "is still being graded",
  expired: "submitted nothing in time",
};

/** Invites on one seed as a round, each report with its timeline. Those with no report are listed as skipped. */
export function roundOf(seed: string, invites: readonly InviteView[]): Round {
  const graded: Graded[] = [];
  const passedOver: PassedOver[] = [];
  for (const {
    candidate,
    status,
    startedAt,
    report,
    draft,
    timeline,
    email,
    note,
    notes,
    effort,
    counted,
  } of invites) {
    const particulars = { email, note: notesText(notes) ?? note, counted, effort: startedAt ? effort : undefined };
    if (report && draft) graded.push({ report, source: draft.source, timeline, ...particulars });
    else passedOver.push({ file: candidate, candidate, kind: "skipped", reason: UNRANKED[status], ...particulars });
  }
  return withOneTask({ seed, graded, passedOver });
}

/** An invite that has no report, as a page shows it. */
export function ungradedInvite(invite: InviteView): Ungraded {
  const { candidate, email, status, startedAt, minutes, languages, draft, timeline, notes, counted, dueAt } = invite;
  const shared = { timeline, note: notesText(notes), counted, effort: startedAt ? invite.effort : undefined };
  const progress = status === "submitted" ? "being graded" : progressText(invite, Date.now());
  const terms = [
    ...(email ? [email] : []),
    `${minutesText(minutes)} in all`,
    ...(dueAt ? [`Due ${momentLabel(dueAt)}`] : []),
    `Asked for ${taskOf(invite).answer}`,
    languages.map((id) => languageLabels[id]).join(", "),
  ];
  return { candidate, state: [`${statusLabels[status]}, ${progress}`, ...terms].join(" · "), draft, ...shared };
}
