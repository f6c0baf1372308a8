// Grading a record again: as a new record, or in place of an interview's result that the judge had failed on.

import { InputError } from "../judge/errors/input-error.js";
import { gradeBestVersion } from "../judge/interviews/best-version.js";
import { readInvite } from "../judge/interviews/storage.js";
import type { ProgramCommand } from "../judge/languages/other.js";
import { compareRanks } from "../judge/ranks/rank.js";
import type { SqliteStore } from "../judge/records/sqlite.js";
import type { GradingRecord } from "../judge/records/store.js";
import { commandFlags } from "../judge/reports/replay.js";
import { reportText } from "../judge/reports/terminal/report-text.js";
import { verdictLabels } from "../judge/reports/verdict-labels.js";
import { countsUnasked, linkCopy, rejudgingTerms } from "../judge/rounds/corrections.js";
import { OWNER } from "../judge/rules/roles.js";
import type { Report } from "../judge/schema/report.js";
import type { Submission } from "../judge/schema/submission.js";
import { writeLog } from "../judge/team/log.js";
import { printableLine } from "../judge/text/printable.js";
import { exitCodeOf, localGrader } from "./grader.js";
import { noSuchRecord, withStore } from "./local-store.js";
import { commandOf, type GradingFlags, languageIdOf, limitsOf } from "./options.js";
import { colors, print, printError, printJson } from "./output.js";
import { clearProgress, showProgress } from "./progress.js";
import { connect } from "./remote.js";

export interface RejudgeFlags extends GradingFlags {
  language?: string;
  runStored?: boolean;
  count?: boolean;
  remote?: string;
}

/** A record may have come from anywhere, so its command runs only when the user says so. */
function chosenCommand(stored: ProgramCommand | undefined, flags: RejudgeFlags): ProgramCommand | undefined {
  const given = commandOf(flags);
  if (given !== undefined) return given;
  if (stored === undefined) {
    if (flags.runStored) throw new InputError("this record has no command for --run-stored to run");
    return undefined;
  }
  const shown = `this record was graded with\n  ${printableLine(commandFlags(stored))}`;
  if (!flags.runStored)
    throw new InputError(`${shown}\nAdd --run-stored to run that again, or give a --run of your own.`);
  printError(shown);
  return stored;
}

/**
 * Whether the judge's own failure had cost a candidate this better result: there was no verdict, or the version of
 * their code that is now the best had lost to another. Different cases or a command would make the round unfair.
 */
function mendsFailure({ report: before, submission: stored }: GradingRecord, report: Report, now: Submission): boolean {
  if (before === undefined || now.seed !== stored.seed || report.command !== undefined) return false;
  if (report.suiteVersion !== before.suiteVersion) return false;
  return compareRanks(report, before) < 0 && (before.verdict === "judge_error" || now.source !== stored.source);
}

/** Makes it the interview's result, under the interview's id. Undefined if that has changed in the meantime. */
async function countForInterview(
  store: SqliteStore,
  record: GradingRecord,
  report: Report,
  submission: Submission,
): Promise<Report | undefined> {
  const candidate = (await readInvite(store, record.id))?.value.candidate;
  if (candidate === undefined || record.report === undefined) return undefined;
  const note = `It was rejudged, and this replaces the verdict "${verdictLabels[record.report.verdict]}".`;
  const counted = { ...report, id: record.id, candidate, notes: [note, ...report.notes] };
  return (await store.replaceResult(record, counted, { ...submission, candidate })) ? counted : undefined;
}

interface Rejudged {
  readonly before?: Report;
  readonly report: Report;
  /** Whether it was to take the earlier result's place. */
  readonly counts: boolean;
  readonly isInterview: boolean;
}

function changesIn({ seed, suiteVersion, entry, allowSlow, language }: RejudgeFlags) {
  return {
    seed,
    suiteVersion,
    entry,
    allowSlow,
    language: language === undefined ? undefined : languageIdOf(language),
  };
}

async function rejudgeHere(store: SqliteStore, id: string, flags: RejudgeFlags): Promise<Rejudged> {
  const record = (await store.get(id)) ?? noSuchRecord(id);
  const changes = { ...changesIn(flags), limits: limitsOf(flags) };
  const again = {
    ...record,
    submission: { ...record.submission, ...rejudgingTerms(record, changes) },
    report: undefined,
  };
  const grader = await localGrader(store, flags.sandbox, chosenCommand(record.submission.command, flags));
  const { report, submission } = await gradeBestVersion(store, again, ({ submission }) =>
    grader.grade(submission, (stage) => showProgress(`${submission.file}: ${stage}`)),
  ).finally(clearProgress);
  const known = { before: record.report, isInterview: (await readInvite(store, id)) !== undefined };
  const mended =
    mendsFailure(record, report, submission) && (await countForInterview(store, record, report, submission));
  await writeLog(store, OWNER, { action: "rejudged", ids: mended ? [id] : [id, report.id] });
  if (mended) return { ...known, report: mended, counts: true };
  const counts = flags.count ?? countsUnasked(record, changes);
  await linkCopy(store, id, report.id, counts);
  await grader.record(submission, report);
  return { ...known, report, counts };
}

async function rejudgeThere(url: string, id: string, flags: RejudgeFlags): Promise<Rejudged> {
  const client = connect(url);
  const record = (await client.get(id)) ?? noSuchRecord(id, url);
  const { id: copy, counts } = await client.rejudge(id, { ...changesIn(flags), count: flags.count });
  showProgress(`${record.file}: waiting for the service`);
  return {
    before: record.report,
    report: await client.wait(copy).finally(clearProgress),
    counts,
    isInterview: record.timeline !== undefined,
  };
}

function outcomeText(id: string, { before, report, counts, isInterview }: Rejudged): string {
  const said = before ? `Record ${id} said: ${verdictLabels[before.verdict]}. ` : "";
  const whose = isInterview ? "the interview's result" : "the result that counts";
  if (counts && report.verdict !== "judge_error") return `${said}This is now ${whose}.`;
  return `${said}That stays ${whose}${counts ? "" : ", unless you add --count"}.`;
}

export async function rejudge(id: string, flags: RejudgeFlags): Promise<void> {
  const { remote } = flags;
  const rejudged = await (remote === undefined
    ? withStore((store) => rejudgeHere(store, id, flags))
    : rejudgeThere(remote, id, flags));
  const { report } = rejudged;
  if (flags.json) printJson(report);
  else print(`${reportText(report, colors)}\n  ${printableLine(outcomeText(id, rejudged))}`);
  process.exitCode ||= exitCodeOf([report]);
}
