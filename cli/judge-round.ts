import { availableParallelism } from "node:os";
import { freshSeed } from "../judge/cases/random.js";
import { InputError, messageOf } from "../judge/errors/input-error.js";
import { readRound } from "../judge/folders/read-round.js";
import { gradingSuite } from "../judge/grading/plan.js";
import { OTHER } from "../judge/languages/other.js";
import { ranked } from "../judge/ranks/rank.js";
import { defaultDatabasePath } from "../judge/records/sqlite.js";
import type { Graded, PassedOver, Round } from "../judge/reports/round.js";
import { reportText } from "../judge/reports/terminal/report-text.js";
import { roundText } from "../judge/reports/terminal/round-text.js";
import type { Report } from "../judge/schema/report.js";
import type { Submission } from "../judge/schema/submission.js";
import type { TaskId } from "../judge/tasks/catalogue.js";
import { printableLine } from "../judge/text/printable.js";
import { exitCodeOf, type Grader, localGrader, remoteGrader } from "./grader.js";
import { commandOf, type GradingFlags, languageIdOf, limitsOf } from "./options.js";
import { colors, EXIT, print, printError, printJson } from "./output.js";
import { clearProgress, showProgress } from "./progress.js";
import { checkReportFiles, type ReportFiles, writeReportFiles } from "./report-files.js";

export interface JudgeFlags extends GradingFlags, ReportFiles {
  candidate?: string;
  language?: string;
  task?: TaskId;
  suite?: string;
  remote?: string;
}

/** Limits and classes count a process's own time, so gradings side by side change no verdict and no rank. */
const AT_ONCE = Math.min(availableParallelism(), 4);

async function gradeAll(
  grader: Grader,
  submissions: readonly (Submission & Pick<Graded, "studentId" | "earlierAttempts">)[],
  json: boolean,
): Promise<Omit<Round, "seed">> {
  const results: (Graded | PassedOver)[] = [];
  /** Gradings are recorded and printed in the order of the files, whichever finishes first. */
  let earlier: Promise<void> = Promise.resolve();
  async function gradeOne(i: number, submission: Submission): Promise<Report> {
    const place = submissions.length > 1 ? `[${i + 1}/${submissions.length}] ` : "";
    const refusal = await grader.refusal(submission.language);
    if (refusal !== undefined) throw new InputError(refusal);
    return grader
      .grade(submission, (stage) => showProgress(`${place}${submission.file}: ${stage}`))
      .finally(clearProgress);
  }
  const waiting = submissions.entries();
  async function work(): Promise<void> {
    for (const [i, { studentId, earlierAttempts, ...submission }] of waiting) {
      const { file, source, candidate } = submission;
      const grading = gradeOne(i, submission).then(
        (report): Graded => ({ report, source, studentId, earlierAttempts }),
        (error): PassedOver => ({ file, candidate, studentId, kind: "refused", reason: messageOf(error) }),
      );
      earlier = Promise.all([grading, earlier]).then(async ([result]) => {
        results.push(result);
        if (!("report" in result)) return;
        await grader.record(submission, result.report);
        if (json) printJson(result.report);
      });
      await grading;
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  await earlier;
  const graded = results.filter((result) => "report" in result);
  return { graded: ranked(graded), passedOver: results.filter((result) => "kind" in result) };
}

function printRound(round: Round, json: boolean): void {
  const { graded, passedOver } = round;
  if (!json && graded.length > 0 && graded.length + passedOver.length > 1) {
    if (graded.length === 1) print(`${reportText((graded[0] as Graded).report, colors)}\n`);
    print(roundText(round, colors));
    return;
  }
  for (const { report } of json ? [] : graded) print(reportText(report, colors));
  for (const { file, kind, reason } of passedOver) {
    printError(printableLine(`${kind === "skipped" ? "skipped" : "cannot grade"} ${file}: ${reason}`));
  }
}

export async function judgeRound(paths: readonly string[], flags: JudgeFlags): Promise<void> {
  const { seed = freshSeed(), entry, allowSlow, json = false } = flags;
  const command = commandOf(flags);
  const grader = await (flags.remote === undefined ? localGrader(flags.sandbox, command) : remoteGrader(flags.remote));
  try {
    const language = flags.language === undefined ? undefined : languageIdOf(flags.language);
    const { entrants, passedOver: unread } = await readRound(paths, command ? OTHER : language);
    checkReportFiles(flags, [...entrants.map(({ file }) => file), defaultDatabasePath(), flags.suite ?? "."]);
    const suite = flags.suite === undefined ? undefined : await loadGradingSuite(flags.suite);
    const suiteVersion = flags.suiteVersion ?? (await grader.suiteVersionOn(flags.seed));
    const shared = { seed, suiteVersion, task: flags.task, entry, allowSlow, limits: limitsOf(flags), suite };
    const submissions = entrants.map((one) => ({ ...one, ...shared, candidate: flags.candidate ?? one.candidate }));

    const { graded, passedOver: refused } = await gradeAll(grader, submissions, json);
    const round = { seed, graded, passedOver: [...unread, ...refused] };
    printRound(round, json);
    const anyRefused = round.passedOver.some(({ kind }) => kind === "refused");
    if (graded.length === 0 && !anyRefused) throw new InputError(`found no submission in ${paths.join(", ")}`);
    if (graded.length > 0) await writeReportFiles(flags, round);
    process.exitCode ||= anyRefused ? EXIT.error : exitCodeOf(graded.map(({ report }) => report));
  } finally {
    await grader.close();
  }
}

/** The readers of suites take over a tenth of a grading's time to load. */
export async function loadGradingSuite(path: string): Promise<Submission["suite"]> {
  const { loadSuite } = await import("../judge/suites/load.js");
  return gradingSuite(await loadSuite(path));
}
