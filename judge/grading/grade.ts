// A grading, from top to bottom: search for readings, examine each, choose one, explain it, and report.

import { checkSuiteVersion, SUITE_VERSION } from "../cases/case.js";
import { messageOf } from "../errors/input-error.js";
import type { LanguageId } from "../languages/catalogue.js";
import { NEEDS_COMMAND, OTHER } from "../languages/other.js";
import type { Reading } from "../readings/reading.js";
import { tidy } from "../readings/texts.js";
import { newId } from "../records/id.js";
import { MAX_SOURCE_BYTES } from "../rules/limits.js";
import type { Opened, Runner } from "../runners/runner.js";
import type { Report } from "../schema/report.js";
import type { Submission } from "../schema/submission.js";
import { checkFiles } from "../source/other-files.js";
import { tooLarge } from "../source/read-source.js";
import { Budget } from "./budget.js";
import { chooseSolution } from "./choose.js";
import { examine, type Grading, type Results, type Stage } from "./examine.js";
import { explainReading } from "./explain/explain.js";
import { gradeInGuessedLanguage } from "./guessed-language.js";
import { type Opener, ReadingOpener } from "./open-reading.js";
import { planOf } from "./plan.js";
import { reportOf } from "./report.js";
import { searchReadings } from "./search.js";
import { unjudged } from "./unjudged.js";

export interface GradeOptions {
  /** The report's id. A new one by default. */
  readonly id?: string;
  readonly onProgress?: (stage: Stage) => void;
  /** Called once every case has been answered rightly, while the classes of time and space are still to come. */
  readonly onAllRight?: (cases: number) => void;
  /** With false, only the answers are checked: growth is not measured, so nothing is `too_slow`. */
  readonly measure?: boolean;
}

/** The terms of a grading, and its report so far. Throws if the submission cannot be graded at all. */
export function startGrading(
  submission: Submission,
  id: string,
  options: GradeOptions,
): { grading: Grading; blank: Report } {
  const { measure = true, onProgress = () => {}, onAllRight = () => {} } = options;
  checkSuiteVersion(submission.suiteVersion ?? SUITE_VERSION);
  const bytes = Buffer.byteLength(submission.source);
  if (bytes > MAX_SOURCE_BYTES) throw new Error(tooLarge(bytes));
  checkFiles(submission);
  const blank = unjudged(submission, id, "");
  const { limits } = blank;
  onProgress("build");
  return { grading: { submission, limits, budget: new Budget(limits), measure, onProgress, onAllRight }, blank };
}

/** By this time a compiler has been started, and the judge only waits for it. */
const COMPILER_START_MS = 40;

/** Making the cases takes 0.15 s, which a build can hide. The plan is kept, so `examine` finds it ready. */
function openAndPlan(opener: ReadingOpener, reading: Reading, submission: Submission): Promise<Opened> {
  const mode = reading.target.kind === "program" ? "program" : "function";
  const meanwhile = setTimeout(() => submission.suite || planOf(submission, mode), COMPILER_START_MS);
  return opener.open(reading).finally(() => clearTimeout(meanwhile));
}

async function gradeAs(language: LanguageId, runner: Opener, grading: Grading, blank: Report): Promise<Report> {
  const { submission, budget, limits } = grading;
  const files = submission.files?.map(({ path, source }) => ({ path, source: tidy(source) }));
  const opener = new ReadingOpener({ open: (job) => runner.open({ ...job, files }) }, limits);
  try {
    const search = searchReadings<Results>(language, { ...submission, files });
    let step = await budget.parsing(search.next());
    while (!step.done) {
      const { reading, stopsIfPrinting } = step.value;
      const outcome = await examine(
        await openAndPlan(opener, reading, submission),
        reading.source,
        grading,
        stopsIfPrinting,
      );
      step = await budget.parsing(search.next(outcome));
    }

    const chosen = chooseSolution(step.value);
    const { reading, outcome } = chosen;
    const explanation = outcome.kind === "tested" ? await explainReading(outcome, reading, opener, grading) : {};
    return reportOf({ ...blank, language }, chosen, explanation);
  } finally {
    await opener.close();
  }
}

async function gradeOrThrow(
  submission: Submission,
  runner: Runner,
  id: string,
  options: GradeOptions,
): Promise<Report> {
  const { language, languageGuessed, source } = submission;
  if (language === OTHER) throw new Error(NEEDS_COMMAND);
  const { grading, blank } = startGrading(submission, id, options);
  const limited = grading.budget.limit(runner);
  const inLanguage = (one: LanguageId): Promise<Report> => gradeAs(one, limited, grading, blank);
  return languageGuessed ? gradeInGuessedLanguage(language, source, inLanguage) : inLanguage(language);
}

/** Grades one submission. It never rejects: a failure of the judge's own is a `judge_error` report. */
export async function grade(submission: Submission, runner: Runner, options: GradeOptions = {}): Promise<Report> {
  const { id = newId() } = options;
  const reserved = submission.language === OTHER ? undefined : runner.reserve?.();
  return gradeOrThrow(submission, reserved ?? runner, id, options)
    .catch((error) => unjudged(submission, id, messageOf(error)))
    .finally(() => reserved?.release());
}
