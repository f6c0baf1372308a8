import { type Command, Option } from "commander";
import { MAX_PAGE_SIZE } from "../../client/api/limits.js";
import type { Client, Report, SubmissionQuery, SubmissionSummary } from "../../client/index.js";
import { everyItem } from "../../client/pages.js";
import { OTHER } from "../../judge/languages/other.js";
import { type StandingOf, standingsAmong } from "../../judge/ranks/standing.js";
import { verdictText } from "../../judge/reports/terminal/palette.js";
import { scoreCell } from "../../judge/reports/terminal/round-text.js";
import { type Column, tableText } from "../../judge/reports/terminal/table.js";
import { type Verdict, verdicts } from "../../judge/schema/report.js";
import type { TaskId } from "../../judge/tasks/catalogue.js";
import { DEFAULT_TASK } from "../../judge/tasks/catalogue.js";
import { printableJson, printableLine } from "../../judge/text/printable.js";
import { withClient } from "../judge-client.js";
import { DEFAULT_ROWS, languageIdOf, nameOption, positiveInteger, remoteOption, taskFilter } from "../options.js";
import { colors, print, printPiece } from "../output.js";

/** A longer table comes in parts, each with its heading. */
const ROWS_AT_A_TIME = 200;

interface HistoryFlags {
  json?: boolean;
  candidate?: string;
  name?: string;
  task?: TaskId;
  language?: string;
  verdict?: Verdict;
  limit?: number;
  remote?: string;
}

const COLUMNS: readonly Column<SubmissionSummary>[] = [
  { title: "Candidate", cell: ({ candidate }) => printableLine(candidate) },
  {
    title: "Verdict",
    cell: ({ report, status }) => (report ? verdictText(report.verdict, colors) : printableLine(status)),
  },
  { title: "Score", cell: scoreCell, right: true },
  { title: "Language", cell: ({ language }) => printableLine(language) },
  { title: "Task", cell: ({ task = DEFAULT_TASK }) => printableLine(task) },
  { title: "Round", cell: ({ round }) => printableLine(round?.name ?? "") },
  { title: "When (UTC)", cell: ({ createdAt }) => printableLine(createdAt.slice(0, 16).replace("T", " ")) },
  { title: "Record", cell: ({ id }) => printableLine(id) },
  { title: "File", cell: ({ file }) => printableLine(file) },
];

function jsonLine({
  id,
  createdAt,
  status,
  candidate,
  language,
  file,
  report,
  standing,
  round,
  counted,
}: SubmissionSummary): string {
  return printableJson({
    ...(report ?? { id, createdAt, status, candidate, language, file }),
    standing,
    round,
    counted,
  });
}

/** Newest first. `wanted` is how many the caller expects to take. */
async function* listed(client: Client, filter: SubmissionQuery, wanted: number): AsyncIterable<SubmissionSummary> {
  const pages = (query: SubmissionQuery) => everyItem((cursor) => client.list({ ...query, cursor }));
  async function* accepted(): AsyncIterable<Report | undefined> {
    for await (const { report } of pages({ verdict: "accepted", limit: MAX_PAGE_SIZE })) yield report;
  }
  // A judge of the first release gives no standings, nor does one that is still migrating.
  let counted: StandingOf | undefined;
  for await (const item of pages({ ...filter, limit: Math.min(wanted, MAX_PAGE_SIZE) })) {
    if (item.standing !== undefined || item.report?.verdict !== "accepted") yield item;
    else {
      counted ??= await standingsAmong(accepted());
      yield { ...item, standing: await counted(item.report) };
    }
  }
}

async function history(client: Client, flags: HistoryFlags): Promise<void> {
  const { json, candidate, name, task, verdict, limit = json ? Number.POSITIVE_INFINITY : DEFAULT_ROWS } = flags;
  const language =
    flags.language === undefined || flags.language === OTHER ? flags.language : languageIdOf(flags.language);
  const textOf = (rows: SubmissionSummary[]): string =>
    json ? rows.map(jsonLine).join("\n") : tableText(COLUMNS, rows, colors);
  const rows: SubmissionSummary[] = [];
  let count = 0;
  for await (const row of listed(client, { candidate, name, task, language, verdict }, limit + 1)) {
    if (++count > limit) break;
    if (rows.push(row) === ROWS_AT_A_TIME && !(await printPiece(`${textOf(rows.splice(0))}\n`))) return;
  }
  if (rows.length > 0) print(textOf(rows));
  if (json) return;
  const isFiltered = candidate || name || task || language || verdict;
  if (count === 0)
    print(
      isFiltered
        ? `No record matches.${candidate ? " --name finds a part of a name." : ""}`
        : "No records yet. lbs judge FILE makes one.",
    );
  if (count > limit) print(colors.dim("There are older records; --limit shows more."));
}

export function addHistory(program: Command): void {
  program
    .command("history")
    .description("list recorded gradings, newest first")
    .option("--candidate <name>", "only those under exactly this name")
    .addOption(nameOption())
    .addOption(taskFilter())
    .option("--language <name>", "only those in this language")
    .addOption(new Option("--verdict <name>", "only those with this verdict").choices(verdicts))
    .option("--limit <n>", `at most this many (default: ${DEFAULT_ROWS}, or all with --json)`, positiveInteger)
    .option("--json", "print each report as JSON, one a line")
    .addOption(remoteOption())
    .addHelpText(
      "after",
      "\nA score with a * has been corrected. lbs show RECORD says how, and gives the runtime and the rest of the report.",
    )
    .action((flags: HistoryFlags) => withClient(flags, (client) => history(client, flags)));
}
