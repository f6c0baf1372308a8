// Grading a record again: as a new record, or in place of an interview's result that the judge had failed on.

import { InputError } from "../judge/errors/input-error.js";
import { gradeBestVersion } from "../judge/interviews/best-version.js";
import { readInvite } from "../judge/interviews/storage.js";
import type { ProgramCommand } from "../judge/languages/other.js";
import { compareRanks } from "../judge/ranks/rank.js";
import { annotate } from "../judge/records/annotations.js";
import { suiteVersionOf } from "../judge/records/round-version.js";
import type { SqliteStore } from "../judge/records/sqlite.js";
import type { GradingRecord } from "../judge/records/store.js";
import { commandFlags } from "../judge/reports/replay.js";
import { reportText } from "../judge/reports/terminal/report-text.js";
import { verdictLabels } from "../judge/reports/verdict-labels.js";
import type { Report } from "../judge/schema/report.js";
import type { Submission } from "../judge/schema/submission.js";
import { printableLine } from "../judge/text/printable.js";
import { exitCodeOf, localGrader } from "./grader.js";
import { noSuchRecord, openStore } from "./local-store.js";
import { commandOf, type GradingFlags, languageIdOf, limitsOf } from "./options.js";
import { colors, print, printError, printJson } from "./output.js";
import { clearProgress, showProgress } from "./progress.js";

export interface RejudgeFlags extends GradingFlags {
  language?: string;
  runStored?: boolean;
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

async function rejudgeIn(store: SqliteStore, id: string, flags: RejudgeFlags): Promise<void> {
  const record = (await store.get(id)) ?? noSuchRecord(id);
  const { submission: stored, report: before } = record;
  const { seed = stored.seed, entry = stored.entry, allowSlow = stored.allowSlow } = flags;
  const { suiteVersion = suiteVersionOf(record) } = flags;
  const limits = { ...stored.limits, ...limitsOf(flags) };
  const terms = {
    seed,
    suiteVersion,
    entry,
    allowSlow,
    limits,
    ...(flags.language && { language: languageIdOf(flags.language) }),
  };

  const grader = await localGrader(flags.sandbox, chosenCommand(stored.command, flags));
  const best = await gradeBestVersion(store, record, ({ submission }) =>
    grader.grade({ ...submission, ...terms }, (stage) => showProgress(`${submission.file}: ${stage}`)),
  );
  clearProgress();
  const submission = { ...best.submission, ...terms };
  const counted =
    mendsFailure(record, best.report, submission) && (await countForInterview(store, record, best.report, submission));
  const report = counted || best.report;
  if (!counted) {
    await grader.record(submission, report);
    await annotate(store, id, ({ copies = [] }) => ({ copies: [...copies, report.id] }));
  }
  await grader.close();
  const said = before && `Record ${id} said: ${verdictLabels[before.verdict]}.`;
  const stays = (await readInvite(store, id)) && "That stays the interview's result.";
  const outcome = counted ? "This is now the interview's result." : said && [said, stays].filter(Boolean).join(" ");
  if (flags.json) printJson(report);
  else print(reportText(report, colors) + (outcome ? `\n  ${outcome}` : ""));
  process.exitCode ||= exitCodeOf([report]);
}

export async function rejudge(id: string, flags: RejudgeFlags): Promise<void> {
  const store = openStore();
  await rejudgeIn(store, id, flags).finally(() => store.close());
}
