import { languageIds as catalogued } from "./languages/catalogue.js";
import type { GradedLanguage } from "./languages/other.js";

export { type Case, MAX_LENGTH, SUITE_VERSION } from "./cases/case.js";
export { freshSeed } from "./cases/random.js";
export { InputError } from "./errors/input-error.js";
export { type Entrant, type Entrants, readRound } from "./folders/read-round.js";
export type { Stage } from "./grading/examine.js";
export { type GradeOptions, grade } from "./grading/grade.js";
export { gradeProgram, type ProgramSubmission } from "./grading/grade-program.js";
export { classifyGrowth } from "./grading/growth/rule.js";
// It includes "other", so that a report's language is still a LanguageId.
export type { GradedLanguage as LanguageId, ProgramCommand } from "./languages/other.js";
export { starter } from "./languages/starter.js";
export { createLibraryRunner as createLocalRunner, type LibraryRunner as Runner } from "./library/runner.js";
export { defaultDatabasePath, SqliteStore } from "./records/sqlite.js";
export type { FullStore, GradingRecord, ListQuery, Page, Status, Store } from "./records/store.js";
export { roundCsv } from "./reports/csv.js";
export { roundHtml } from "./reports/html.js";
export { roundJunit } from "./reports/junit.js";
export { compareReports, type Graded, type PassedOver, type Round } from "./reports/round.js";
export { DEFAULT_LIMITS, type Limits } from "./rules/limits.js";
export type { CommandOptions } from "./runners/command/open.js";
export type { LocalRunnerOptions } from "./runners/local.js";
export { type SandboxName, sandboxNames } from "./sandbox/sandbox.js";
export {
  type Alternative,
  type Counterexample,
  type GroupResult,
  type Growth,
  type GrowthPoint,
  type Report,
  type Score,
  type Space,
  type Timing,
  type Verdict,
  verdicts,
} from "./schema/report.js";
export { reportSchema } from "./schema/report-schema.js";
export type { Submission } from "./schema/submission.js";
export { type SolveStreamOptions, solveStream } from "./solving/solve-stream.js";
export * from "./suites/index.js";
export { type TaskId, taskIds } from "./tasks/catalogue.js";

/** The languages that need no command. Typed so that it can be searched for the language of any report. */
export const languageIds: readonly [GradedLanguage, ...GradedLanguage[]] = catalogued;
export { readRoster } from "./rosters/read-roster.js";
