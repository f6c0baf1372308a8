// `lbs judge`: one file gives a record, and several a round.

import { basename, resolve } from "node:path";
import { freshSeed } from "../judge/cases/random.js";
import { InputError } from "../judge/errors/input-error.js";
import { ARCHIVE_EXTENSION } from "../judge/folders/archive-extension.js";
import type { Entrant, Entrants } from "../judge/folders/entrants.js";
import { readRound } from "../judge/folders/read-round.js";
import { gradingSuite } from "../judge/grading/plan.js";
import { OTHER } from "../judge/languages/other.js";
import { suiteVersionOnSeed } from "../judge/records/round-version.js";
import { defaultDatabasePath } from "../judge/records/sqlite.js";
import type { PassedOver, Round } from "../judge/reports/round.js";
import { roundFrom } from "../judge/reports/round-rows.js";
import { reportText } from "../judge/reports/terminal/report-text.js";
import { roundText } from "../judge/reports/terminal/round-text.js";
import type { Report } from "../judge/schema/report.js";
import type { Submission } from "../judge/schema/submission.js";
import type { TaskId } from "../judge/tasks/catalogue.js";
import { printableLine } from "../judge/text/printable.js";
import { type GradedRound, gradeRoundHere, gradeRoundThere, type RoundJob } from "./grade-round.js";
import { exitCodeOf, type LocalGrader, localGrader } from "./grader.js";
import { withStore } from "./local-store.js";
import { commandOf, type GradingFlags, languageIdOf, limitsOf } from "./options.js";
import { colors, EXIT, print, printError, printJson, printWarning } from "./output.js";
import { clearProgress, showProgress } from "./progress.js";
import { connect } from "./remote.js";
import { checkReportFiles, type ReportFiles, writeReportFiles } from "./report-files.js";

export interface JudgeFlags extends GradingFlags, ReportFiles {
  candidate?: string;
  language?: string;
  exclude?: string[];
  round?: string;
  task?: TaskId;
  suite?: string;
  remote?: string;
}

function withGrader<T>(flags: JudgeFlags, use: (grader: LocalGrader) => Promise<T>): Promise<T> {
  return withStore(async (store) => use(await localGrader(store, flags.sandbox, commandOf(flags))));
}

async function gradeHere(grader: LocalGrader, given: Submission): Promise<Report> {
  const refusal = await grader.refusal(given.language);
  if (refusal !== undefined) throw new InputError(`cannot grade ${given.file}: ${refusal}`);
  const submission = {
    ...given,
    suiteVersion: given.suiteVersion ?? (await suiteVersionOnSeed(grader.store, given.seed)),
  };
  const report = await grader
    .grade(submission, (stage) => showProgress(`${given.file}: ${stage}`))
    .finally(clearProgress);
  await grader.record(submission, report);
  return report;
}

function gradeThere(url: string, { limits: _, suite: __, ...request }: Submission): Promise<Report> {
  const show = (stage: string): void => showProgress(`${request.file}: ${stage}`);
  show("waiting for the service");
  return connect(url)
    .grade(request, { onAllRight: () => show("right on all cases; measuring time and space") })
    .finally(clearProgress);
}

/** A file by itself is in no round. */
async function gradeAlone(
  { studentId, earlierAttempts, ...code }: Entrant,
  job: RoundJob,
  flags: JudgeFlags,
): Promise<GradedRound> {
  const { seed = freshSeed(), suiteVersion, task, allowSlow, limits, suite } = job.request;
  const submission = { ...code, entry: job.shared.entry, seed, suiteVersion, task, allowSlow, limits, suite };
  const report = await (flags.remote === undefined
    ? withGrader(flags, (grader) => gradeHere(grader, submission))
    : gradeThere(flags.remote, submission));
  job.onReport(report);
  const { passedOver } = job.files;
  return {
    round: roundFrom({ seed }, [
      { report, source: code.source, files: code.files, studentId, earlierAttempts },
      ...passedOver,
    ]),
    passedOver,
  };
}

/** A stored round has rows only for people. The files that this command passed over and that have none are told too. */
function withStrayFiles({ round, passedOver }: GradedRound): Round {
  const listed = new Set(round.passedOver.map(({ file }) => file));
  const stray = passedOver.filter(({ file, kind }) => !listed.has(file) && kind === "skipped");
  return { ...round, passedOver: [...round.passedOver, ...stray].sort((a, b) => a.file.localeCompare(b.file, "en")) };
}

function printPassedOver(files: readonly PassedOver[]): void {
  for (const { file, kind, reason } of files)
    printError(printableLine(`${kind === "skipped" ? "skipped" : "cannot grade"} ${file}: ${reason}`));
}

async function readFiles(paths: readonly string[], flags: JudgeFlags): Promise<Entrants> {
  const language = flags.language === undefined ? undefined : languageIdOf(flags.language);
  const { entrants, passedOver, warnings } = await readRound(paths, commandOf(flags) ? OTHER : language, flags);
  warnings?.forEach(printWarning);
  checkReportFiles(flags, [...entrants.map(({ file }) => file), defaultDatabasePath(), flags.suite ?? "."]);
  const { candidate } = flags;
  return { entrants: entrants.map((one) => ({ ...one, candidate: candidate ?? one.candidate })), passedOver };
}

/** The readers of suites take over a tenth of a grading's time to load. */
export async function loadGradingSuite(path: string): Promise<Submission["suite"]> {
  const { loadSuite } = await import("../judge/suites/load.js");
  return gradingSuite(await loadSuite(path));
}

export async function judgeRound(paths: readonly string[], flags: JudgeFlags): Promise<void> {
  const { round: name, seed, suiteVersion, task, entry, allowSlow, remote, json = false } = flags;
  const files = await readFiles(paths, flags);
  const [first, second] = files.entrants;
  const isRefused = ({ kind }: PassedOver): boolean => kind === "refused";
  if (first === undefined) {
    printPassedOver(files.passedOver);
    if (!files.passedOver.some(isRefused)) throw new InputError(`found no submission in ${paths.join(", ")}`);
    process.exitCode = EXIT.error;
    return;
  }

  const suite = flags.suite === undefined ? undefined : await loadGradingSuite(flags.suite);
  const suggestedName =
    paths.length === 1 ? basename(resolve(paths[0] as string)).replace(ARCHIVE_EXTENSION, "") || undefined : undefined;
  const reports: Report[] = [];
  const job: RoundJob = {
    request: {
      name,
      suggestedName: suggestedName && printableLine(suggestedName),
      seed,
      suiteVersion,
      task,
      allowSlow,
      limits: limitsOf(flags),
      suite,
    },
    files,
    shared: { entry, command: commandOf(flags) },
    onReport(report) {
      reports.push(report);
      if (json) printJson(report);
    },
  };
  const isAlone = second === undefined && name === undefined;
  const graded = await (isAlone
    ? gradeAlone(first, job, flags)
    : remote === undefined
      ? withGrader(flags, (grader) => gradeRoundHere(grader, job))
      : gradeRoundThere(connect(remote), job));

  const round = withStrayFiles(graded);
  const hasTable =
    !json && round.graded.length > 0 && round.graded.length + round.passedOver.length + (name ? 1 : 0) > 1;
  const [only] =
    reports.length === 1 ? reports : round.graded.length === 1 ? round.graded.map(({ report }) => report) : [];
  if (only && !json) print(reportText(only, colors) + (hasTable ? "\n" : ""));
  if (hasTable) print(roundText(round, colors));
  else printPassedOver(graded.passedOver);
  if (round.graded.length > 0) await writeReportFiles(flags, round);
  process.exitCode ||= graded.passedOver.some(isRefused) ? EXIT.error : exitCodeOf(reports);
}
