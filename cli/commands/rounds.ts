import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import { MAX_PAGE_SIZE } from "../../client/api/limits.js";
import type { Client, RoundSummary } from "../../client/index.js";
import { everyItem, firstItems } from "../../client/pages.js";
import { InputError, messageOf } from "../../judge/errors/input-error.js";
import { parseWeights, type Weights } from "../../judge/ranks/weights.js";
import { defaultDatabasePath } from "../../judge/records/sqlite.js";
import type { Round } from "../../judge/reports/round.js";
import { feedbackFiles } from "../../judge/reports/round-files.js";
import { roundRows } from "../../judge/reports/round-rows.js";
import { gradedRow, ungradedRow } from "../../judge/reports/table-row.js";
import { roundText } from "../../judge/reports/terminal/round-text.js";
import { type Column, tableText } from "../../judge/reports/terminal/table.js";
import { momentLabel } from "../../judge/reports/view/labels.js";
import { partNames } from "../../judge/rules/score-parts.js";
import { fileProblem } from "../../judge/text/file-problem.js";
import { printableLine } from "../../judge/text/printable.js";
import { type ClientFlags, namedRound, withClient } from "../judge-client.js";
import { DEFAULT_ROWS, positiveInteger, remoteOption, shortText } from "../options.js";
import { colors, print, printJson } from "../output.js";
import { checkReportFiles, type ReportFiles, writeReportFiles } from "../report-files.js";

interface RoundsFlags extends ClientFlags, ReportFiles {
  json?: boolean;
  limit?: number;
  feedback?: string;
  weights?: Weights;
  rename?: string;
  add?: string[];
}

const COLUMNS: readonly Column<RoundSummary>[] = [
  { title: "Round", cell: ({ name }) => printableLine(name) },
  { title: "People", cell: ({ people }) => String(people), right: true },
  { title: "Task", cell: ({ task }) => printableLine(task) },
  { title: "Made", cell: ({ createdAt }) => printableLine(momentLabel(createdAt)) },
  { title: "Seed", cell: ({ seed }) => printableLine(seed) },
];

async function list(
  client: Client,
  { json, limit = json ? Number.POSITIVE_INFINITY : DEFAULT_ROWS }: RoundsFlags,
): Promise<void> {
  const rounds = everyItem((cursor) => client.listRounds({ cursor, limit: MAX_PAGE_SIZE }));
  const { items: shown, hasMore } = await firstItems(rounds, limit);
  if (json) return shown.forEach(printJson);
  print(
    shown.length > 0
      ? tableText(COLUMNS, shown, colors)
      : "No rounds yet. lbs judge FOLDER and lbs invite NAME each make one.",
  );
  if (hasMore) print(colors.dim("There are older rounds; --limit shows more."));
}

async function writeFeedback(folder: string, round: Round): Promise<void> {
  const files = await feedbackFiles(round);
  try {
    mkdirSync(folder, { recursive: true });
    for (const [name, html] of files) writeFileSync(join(folder, name), html);
  } catch (error) {
    throw new InputError(`cannot write --feedback ${folder}: ${fileProblem(error)}`);
  }
  const without = round.passedOver.length > 0 ? ` ${round.passedOver.length} more have no report.` : "";
  process.stderr.write(`${printableLine(`Wrote the feedback of ${files.size} people in ${folder}.${without}`)}\n`);
}

async function open(client: Client, name: string, flags: RoundsFlags): Promise<void> {
  const { weights, rename, add = [], feedback } = flags;
  checkReportFiles(flags, [defaultDatabasePath()]);
  let summary = await namedRound(client, name);
  for (const id of add) await client.amendEntry(id, { round: summary.name });
  if (weights || rename) summary = await client.amendRound(summary.id, { weights, name: rename });
  const round = await client.roundResults(summary);
  if (!flags.json) print(roundText(round, colors));
  else {
    for (const row of roundRows(round.graded).rows)
      printJson({ ...gradedRow(row), counted: row.counted, report: row.report });
    for (const one of round.passedOver) printJson({ ...ungradedRow(one), counted: one.counted });
  }
  await writeReportFiles(flags, round);
  if (feedback !== undefined) await writeFeedback(feedback, round);
}

function rounds(name: string | undefined, flags: RoundsFlags): Promise<void> {
  const [stray] = Object.keys(flags).filter((flag) => !["json", "limit", "remote"].includes(flag));
  if (name === undefined && stray !== undefined) throw new InputError(`--${stray} is for one round: give its name`);
  return withClient(flags, (client) => (name === undefined ? list(client, flags) : open(client, name, flags)));
}

function weightsIn(text: string): Weights {
  try {
    return parseWeights(text);
  } catch (error) {
    throw new InvalidArgumentError(`${messageOf(error)}.`);
  }
}

export function addRounds(program: Command): void {
  program
    .command("rounds")
    .description("list the rounds, or rank the people in one and write its files")
    .argument("[name]", "a round to open")
    .option("--csv <file>", "write the table for a spreadsheet, with one row a person")
    .option("--html <file>", "write the reports as one page to share")
    .option("--junit <file>", "write JUnit XML")
    .option("--feedback <folder>", "write a file for each person, with only what may be sent to them")
    .option(
      "--weights <parts>",
      'weigh the parts of the score, as in "linear time=30,nesting=5". It is kept, and "" undoes it',
      weightsIn,
    )
    .option("--rename <name>", "give the round another name", shortText)
    .option("--add <id...>", "move these invites or records into the round")
    .option(
      "--limit <n>",
      `list at most this many rounds (default: ${DEFAULT_ROWS}, or all with --json)`,
      positiveInteger,
    )
    .option("--json", "print each round, or each person in one, as JSON, one a line")
    .addOption(remoteOption())
    .addHelpText(
      "after",
      `
lbs judge --round NAME and lbs invite --round NAME add people to a round, and lbs delete --round NAME deletes it.
The parts of the score are: ${partNames.join(", ")}.
A part that --weights does not name keeps its usual points, and the sum is scaled to 100.`,
    )
    .action(rounds);
}
