import { clipped, printableLine } from "../../text/printable.js";
import { formatCount, formatMs } from "../../text/quantities.js";
import { gistOf } from "../description.js";
import type { Round } from "../round.js";
import { roundRows, sameAsText } from "../round-rows.js";
import { minutesUsed } from "../timeline-wording.js";
import { RANKING_RULE, rankedSpaceLabel, ratioText, scoreLabel } from "../wording.js";
import { type Palette, verdictText } from "./palette.js";
import { type Column, tableText } from "./table.js";

const DETAIL_LENGTH = 48;

/** The ranked table, and under it the files that were passed over. */
export function roundText({ seed, graded, passedOver }: Round, palette: Palette): string {
  const { rows } = roundRows(graded);
  const reports = rows.map(({ report, rank, effort, sameAs }) => ({ ...report, rank, effort, sameAs }));
  type Columns = Column<(typeof reports)[number]>[];
  const effortColumns: Columns = [
    { title: "Minutes", cell: ({ effort }) => (effort ? String(minutesUsed(effort)) : ""), right: true },
    { title: "Runs", cell: ({ effort }) => (effort ? formatCount(effort.runs) : ""), right: true },
    { title: "Pasted", cell: ({ effort }) => (effort ? formatCount(effort.pastedCharacters) : ""), right: true },
  ];
  const sameColumn: Columns = [{ title: "Same code as", cell: ({ sameAs }) => sameAsText(sameAs) }];
  const columns: Columns = [
    { title: "#", cell: ({ rank }) => String(rank), right: true },
    { title: "Candidate", cell: ({ candidate }) => printableLine(candidate) },
    { title: "Language", cell: ({ language }) => printableLine(language) },
    { title: "Verdict", cell: ({ verdict }) => verdictText(verdict, palette) },
    { title: "Score", cell: (report) => scoreLabel(report) ?? "", right: true },
    { title: "Growth", cell: ({ growth }) => printableLine(growth?.class ?? "") },
    { title: "Space", cell: (report) => rankedSpaceLabel(report)?.toLowerCase() ?? "" },
    { title: "Ratio", cell: ({ growth }) => ratioText(growth) ?? "", right: true },
    {
      title: "Runtime",
      cell: ({ verdict, runtimeMs }) => (verdict === "accepted" ? formatMs(runtimeMs) : ""),
      right: true,
    },
    ...(rows.some(({ effort }) => effort) ? effortColumns : []),
    ...(rows.some(({ sameAs }) => sameAs.length > 0) ? sameColumn : []),
    { title: "Record", cell: ({ id }) => printableLine(id) },
    { title: "Detail", cell: (report) => clipped(printableLine(gistOf(report)), DETAIL_LENGTH) },
  ];
  const accepted = reports.filter(({ verdict }) => verdict === "accepted").length;
  return [
    ...(reports.length > 0 ? [tableText(columns, reports, palette), ""] : []),
    ...rows.flatMap(({ report, earlierAttempts = [] }) =>
      earlierAttempts.map((file) => printableLine(`Earlier attempt of ${report.candidate}, not graded: ${file}`)),
    ),
    ...passedOver.map(
      ({ file, kind, reason }) =>
        `${kind === "skipped" ? "Skipped" : "Refused"} ${printableLine(`${file}: ${reason}`)}`,
    ),
    `${accepted} of ${reports.length} accepted, on seed ${printableLine(seed)}. Ratio is time beside our solution's in the same language.`,
    palette.dim(RANKING_RULE),
    palette.dim("lbs show RECORD gives a whole report."),
  ].join("\n");
}
