import { ranked } from "../../ranks/rank.js";
import type { Report } from "../../schema/report.js";
import { clipped, printableLine } from "../../text/printable.js";
import { formatMs } from "../../text/quantities.js";
import { gistOf } from "../description.js";
import type { Round } from "../round.js";
import { RANKING_RULE, rankedSpaceLabel, ratioText, scoreLabel } from "../wording.js";
import { type Palette, verdictText } from "./palette.js";
import { type Column, tableText } from "./table.js";

const DETAIL_LENGTH = 48;

/** The ranked table, and under it the files that were passed over. */
export function roundText({ seed, graded, passedOver }: Round, palette: Palette): string {
  const reports = ranked(graded).map(({ report, rank }) => ({ ...report, rank }));
  const columns: Column<Report & { rank: number }>[] = [
    { title: "#", cell: ({ rank }) => String(rank), right: true },
    { title: "Candidate", cell: ({ candidate }) => clipped(printableLine(candidate), 32) },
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
    { title: "Record", cell: ({ id }) => printableLine(id) },
    { title: "Detail", cell: (report) => clipped(printableLine(gistOf(report)), DETAIL_LENGTH) },
  ];
  const accepted = reports.filter(({ verdict }) => verdict === "accepted").length;
  return [
    ...(reports.length > 0 ? [tableText(columns, reports, palette), ""] : []),
    ...passedOver.map(
      ({ file, kind, reason }) =>
        `${kind === "skipped" ? "Skipped" : "Refused"} ${printableLine(`${file}: ${reason}`)}`,
    ),
    `${accepted} of ${reports.length} accepted, on seed ${printableLine(seed)}. Ratio is time beside our solution's in the same language.`,
    palette.dim(RANKING_RULE),
    palette.dim("lbs show RECORD gives a whole report."),
  ].join("\n");
}
