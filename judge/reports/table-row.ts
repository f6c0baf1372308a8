// One line of a list of results, with no source or report. The page's tables and the HTML file's are drawn from these.

import type { GradedLanguage } from "../languages/other.js";
import type { Verdict } from "../schema/report.js";
import { correctionText, countedLabel, countedPoints, judgePoints } from "./corrections.js";
import type { Graded, Particulars, PassedOver } from "./round.js";
import type { RoundRow } from "./round-rows.js";
import { statusLabels } from "./timeline-wording.js";
import { rankedSpaceLabel } from "./wording.js";

export interface TableRow extends Omit<Particulars, "counted"> {
  readonly candidate: string;
  readonly file: string;
  /** The record that counts, or that is being graded. */
  readonly record?: string;
  readonly language?: GradedLanguage;
  readonly rank?: number;
  readonly verdict?: Verdict;
  /** In a word, where there is no verdict. */
  readonly state?: string;
  /** After weights and marks. */
  readonly score?: number;
  readonly judgeScore?: number;
  readonly scoreLabel?: string;
  readonly spaceLabel?: string;
  readonly correction?: string;
  readonly sameAs?: readonly string[];
}

function shared(result: Particulars & Partial<Pick<Graded, "report">>): Omit<TableRow, "candidate" | "file"> {
  const { entryId, studentId, email, note, effort, invite, remarks } = result;
  return {
    ...{ entryId, studentId, email, note, effort, invite, remarks },
    score: countedPoints(result),
    judgeScore: judgePoints(result),
    scoreLabel: countedLabel(result),
    correction: correctionText(result),
  };
}

export function gradedRow(row: Omit<Graded, "source"> & Partial<Pick<RoundRow, "rank" | "sameAs">>): TableRow {
  const { report, rank, sameAs, remarks = [], earlierAttempts = [] } = row;
  const { id, candidate, file, language, verdict } = report;
  return {
    ...shared(row),
    ...{ record: id, candidate, file, language, verdict, rank, sameAs },
    spaceLabel: rankedSpaceLabel(report),
    remarks: [...remarks, ...earlierAttempts.map((earlier) => `Earlier attempt: ${earlier}`)],
  };
}

export function ungradedRow(one: PassedOver): TableRow {
  const { file, candidate = file, kind, reason, pending, invite, remarks = [] } = one;
  const isWaiting = pending !== undefined || invite?.status === "submitted";
  const state = isWaiting
    ? "Grading"
    : invite
      ? statusLabels[invite.status]
      : kind === "refused"
        ? "Refused"
        : "No solution";
  const why = isWaiting || invite ? [] : [reason.replace(/^./, (letter) => letter.toUpperCase()).replace(/\.?$/, ".")];
  return { ...shared(one), candidate, file, record: pending, state, remarks: [...why, ...remarks] };
}
