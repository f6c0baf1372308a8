// What `lbs invites` prints.

import { type Client, type InviteStatus, type InviteSummary, type InviteView, roundOf } from "../client/index.js";
import { firstItems } from "../client/pages.js";
import { InputError } from "../judge/errors/input-error.js";
import { defaultDatabasePath } from "../judge/records/sqlite.js";
import { countedSentence } from "../judge/reports/corrections.js";
import { verdictText } from "../judge/reports/terminal/palette.js";
import { reportText } from "../judge/reports/terminal/report-text.js";
import { roundText, scoreCell } from "../judge/reports/terminal/round-text.js";
import { type Column, tableText } from "../judge/reports/terminal/table.js";
import { timelineText } from "../judge/reports/terminal/timeline-text.js";
import { effortText, progressText, statusLabels } from "../judge/reports/timeline-wording.js";
import type { TaskId } from "../judge/tasks/catalogue.js";
import { taskIds, taskOf } from "../judge/tasks/catalogue.js";
import { printableLine } from "../judge/text/printable.js";
import { noteLines } from "./commands/show.js";
import { type ClientFlags, eachInvite, withClient } from "./judge-client.js";
import { listing } from "./listing.js";
import { DEFAULT_ROWS } from "./options.js";
import { colors, print, printJson } from "./output.js";
import { checkReportFiles, type ReportFiles, writeReportFiles } from "./report-files.js";

export interface InvitesFlags extends ClientFlags, ReportFiles {
  seed?: string;
  candidate?: string;
  name?: string;
  task?: TaskId;
  status?: InviteStatus;
  limit?: number;
  json?: boolean;
}

const COLUMNS: readonly Column<InviteSummary>[] = [
  { title: "Candidate", cell: ({ candidate }) => printableLine(candidate) },
  { title: "Status", cell: ({ status }) => statusLabels[status] },
  { title: "Verdict", cell: ({ verdict }) => (verdict ? verdictText(verdict, colors) : "") },
  { title: "Score", cell: ({ score, counted }) => scoreCell({ counted: counted ?? { points: score } }), right: true },
  { title: "When", cell: (invite) => printableLine(progressText(invite, Date.now())) },
  { title: "Email", cell: ({ email = "" }) => printableLine(email) },
  { title: "Round", cell: ({ round, seed }) => printableLine(round?.name ?? seed) },
  { title: "Invite", cell: ({ id }) => printableLine(id) },
];

async function showOne(client: Client, id: string, { json }: InvitesFlags): Promise<void> {
  const invite = await client.getInvite(id);
  if (invite === undefined) throw new InputError(`there is no invite ${id}. lbs invites lists those that there are.`);
  if (json) return printJson(invite);
  const { timeline, report, draft, effort, startedAt } = invite;
  const counts = countedSentence(invite);
  const parts = [
    tableText(COLUMNS, [invite], colors),
    startedAt && `Effort: ${effortText(effort)}.`,
    counts && printableLine(`Counts as ${counts}`),
    noteLines(invite),
    timelineText(timeline, colors),
    report && reportText(report, colors, true),
    draft && listing(draft.source),
  ];
  print(parts.filter(Boolean).join("\n\n"));
}

async function showRound(client: Client, seed: string, listed: InviteSummary[], flags: InvitesFlags): Promise<void> {
  const invites: (InviteView | undefined)[] = [];
  for (const { id } of listed) invites.push(await client.getInvite(id));
  const round = roundOf(
    seed,
    invites.filter((invite) => invite !== undefined),
  );
  // The list above has said where the others stand.
  if (!flags.json && round.graded.length > 0) print(`\n${roundText({ ...round, passedOver: [] }, colors)}`);
  await writeReportFiles(flags, round);
}

async function showList(client: Client, flags: InvitesFlags): Promise<void> {
  const { seed, candidate, name, status, task, json } = flags;
  const limit = flags.limit ?? (json || seed ? Number.POSITIVE_INFINITY : DEFAULT_ROWS);
  const wantsFiles = flags.html !== undefined || flags.csv !== undefined;
  if (wantsFiles && seed === undefined) throw new InputError("--html and --csv write one round: name it with --seed");
  checkReportFiles(flags, [defaultDatabasePath()]);

  const { items: rows, hasMore } = await firstItems(eachInvite(client, { seed, candidate, name, status, task }), limit);
  if (rows.length === 0 && wantsFiles) throw new InputError(`there is no invite on the seed ${seed}`);
  if (json) for (const row of rows) printJson(row);
  else if (rows.length > 0) print(tableText(COLUMNS, rows, colors));
  else
    print(
      seed || candidate || name || status || task ? "No invite matches." : "No invites yet. lbs invite NAME makes one.",
    );
  if (!json && hasMore) print(colors.dim("There are older invites; --limit shows more."));
  const isWholeRound = seed !== undefined && !candidate && !name && !status && !hasMore;
  if (!isWholeRound || (json && !wantsFiles)) return;
  const present = taskIds.filter((id) => rows.some((row) => taskOf(row).id === id));
  if (wantsFiles && present.length > 1)
    throw new InputError(`seed ${seed} has a round for each of ${present.join(" and ")}: name one with --task`);
  for (const id of present)
    await showRound(
      client,
      seed,
      rows.filter((row) => taskOf(row).id === id),
      flags,
    );
}

export function showInvites(id: string | undefined, flags: InvitesFlags): Promise<void> {
  const { json: _, remote: __, ...forLists } = flags;
  const [stray] = Object.keys(forLists);
  if (id !== undefined && stray !== undefined)
    throw new InputError(`--${stray} is for a list, and cannot go with an id`);
  return withClient(flags, (client) => (id === undefined ? showList(client, flags) : showOne(client, id, flags)));
}
