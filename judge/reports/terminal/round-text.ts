import { weightsText } from "../../ranks/weights.js";
import { clipped, printableLine } from "../../text/printable.js";
import { formatCount } from "../../text/quantities.js";
import { withFlags } from "../../text/settings.js";
import { correctionText, countedLabel } from "../corrections.js";
import { gistOf } from "../description.js";
import type { Result, Round } from "../round.js";
import { type RoundRow, roundRows, sameAsText } from "../round-rows.js";
import { minutesUsed } from "../timeline-wording.js";
import { RANKING_RULE, rankedSpaceLabel } from "../wording.js";
import { type Palette, verdictText } from "./palette.js";
import { type Column, tableText } from "./table.js";

const DETAIL_LENGTH = 48;

const EFFORT_COLUMNS: Column<RoundRow>[] = [
  { title: "Minutes", cell: ({ effort }) => (effort ? String(minutesUsed(effort)) : ""), right: true },
  { title: "Runs", cell: ({ effort }) => (effort ? formatCount(effort.runs) : ""), right: true },
  { title: "Pasted", cell: ({ effort }) => (effort ? formatCount(effort.pastedCharacters) : ""), right: true },
];

/** With a star if a person has corrected it. */
export function scoreCell(scored: Parameters<typeof countedLabel>[0]): string {
  return `${countedLabel(scored) ?? ""}${correctionText(scored) ? "*" : ""}`;
}

function remarkLines(result: Result): string[] {
  const name = "report" in result ? result.report.candidate : (result.candidate ?? result.file);
  const correction = correctionText(result);
  const earlier = "report" in result ? (result.earlierAttempts ?? []) : [];
  return [
    ...(correction ? [`* ${name}: ${correction}`] : []),
    ...(result.remarks ?? []).map((remark) => `${name}: ${remark}`),
    ...earlier.map((file) => `Earlier attempt of ${name}, not graded: ${file}`),
  ].map((line) => printableLine(line));
}

/** The ranked table, and under it the people and files that have no result. */
export function roundText({ name, seed, weights, graded, passedOver }: Round, palette: Palette): string {
  const { rows } = roundRows(graded);
  const sameColumn: Column<RoundRow> = { title: "Same code as", cell: ({ sameAs }) => sameAsText(sameAs) };
  const columns: Column<RoundRow>[] = [
    { title: "#", cell: ({ rank }) => String(rank), right: true },
    { title: "Candidate", cell: ({ report }) => printableLine(report.candidate) },
    { title: "Verdict", cell: ({ report }) => verdictText(report.verdict, palette) },
    { title: "Score", cell: scoreCell, right: true },
    { title: "Space", cell: ({ report }) => rankedSpaceLabel(report)?.toLowerCase() ?? "" },
    { title: "Language", cell: ({ report }) => printableLine(report.language) },
    ...(rows.some(({ effort }) => effort) ? EFFORT_COLUMNS : []),
    ...(rows.some(({ sameAs }) => sameAs.length > 0) ? [sameColumn] : []),
    { title: "Record", cell: ({ report }) => printableLine(report.id) },
    { title: "Detail", cell: ({ report }) => clipped(printableLine(gistOf(report)), DETAIL_LENGTH) },
  ];
  const accepted = rows.filter(({ report }) => report.verdict === "accepted").length;
  return [
    ...(rows.length > 0 ? [tableText(columns, rows, palette), ""] : []),
    ...passedOver.map(({ file, kind, reason, invite, pending, entryId }) => {
      const label = invite || pending ? "Not ranked:" : kind === "skipped" ? "Skipped" : "Refused";
      return printableLine(
        `${label} ${file}${invite || pending ? "" : ":"} ${withFlags(reason)}${entryId ? ` (${entryId})` : ""}`,
      );
    }),
    ...[...rows, ...passedOver].flatMap(remarkLines),
    printableLine(
      `${accepted} of ${rows.length} accepted, ${name === undefined ? "" : `in the round "${name}", `}on seed ${seed}.`,
    ),
    ...(weights ? [`Weights: ${weightsText(weights)}.`] : []),
    palette.dim(RANKING_RULE),
    palette.dim(
      `lbs show RECORD gives a whole report${name === undefined ? "" : ", and lbs rounds gives this table again"}.`,
    ),
  ].join("\n");
}
