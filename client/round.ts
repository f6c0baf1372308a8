import { ranked } from "../judge/ranks/rank.js";
import type { Graded, PassedOver, Round } from "../judge/reports/round.js";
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
  for (const { candidate, status, report, draft, timeline } of invites) {
    if (report && draft) graded.push({ report, source: draft.source, timeline });
    else passedOver.push({ file: candidate, kind: "skipped", reason: UNRANKED[status] });
  }
  return { seed, graded: ranked(graded), passedOver };
}
