// The command's gradings on this machine, each with a record kept.

import { constants } from "node:os";
import { setFlagsFromString } from "node:v8";
import { createMachineRunner } from "../judge/container/machine-runner.js";
import { messageOf } from "../judge/errors/input-error.js";
import { getReady } from "../judge/grading/get-ready.js";
import { grade } from "../judge/grading/grade.js";
import { gradeProgram, withCommand } from "../judge/grading/grade-program.js";
import { type GradedLanguage, NEEDS_COMMAND, OTHER, type ProgramCommand } from "../judge/languages/other.js";
import type { SqliteStore } from "../judge/records/sqlite.js";
import { checkCommand } from "../judge/runners/command/open.js";
import type { SandboxName } from "../judge/sandbox/sandbox.js";
import type { Report } from "../judge/schema/report.js";
import type { Submission } from "../judge/schema/submission.js";
import { formatCount } from "../judge/text/quantities.js";
import { EXIT, printError } from "./output.js";
import { clearProgress } from "./progress.js";

export interface LocalGrader {
  readonly store: SqliteStore;
  /** Why it cannot grade `language`, if that is known beforehand. */
  refusal(language: GradedLanguage): Promise<string | undefined>;
  /** `id` is that of its record. A new one by default. */
  grade(submission: Submission, onProgress: (stage: string) => void, id?: string): Promise<Report>;
  record(submission: Submission, report: Report): Promise<void>;
}

/** Readies this process for running submissions. */
export function prepareProcess(): void {
  // An orderly exit removes the temporary folders. The submissions die with this process in any case.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => {
      clearProgress();
      process.exit(128 + constants.signals[signal]);
    });
  }
  // Optimising the parsers' WebAssembly would take a core from the timings, and 60 MB, to parse a page of code.
  setFlagsFromString("--liftoff-only");
}

/** With a command, which only the user's own flags may give, it grades everything by that. */
export async function localGrader(
  store: SqliteStore,
  sandbox: SandboxName | undefined,
  command?: ProgramCommand,
): Promise<LocalGrader> {
  prepareProcess();
  if (command) await checkCommand({ ...command, sandbox });
  const runner = createMachineRunner({ sandbox });
  return {
    store,
    async refusal(language) {
      if (language === OTHER) return command ? undefined : NEEDS_COMMAND;
      return getReady(runner, language);
    },
    grade(given, onProgress, id) {
      let found = "";
      const options = {
        id,
        onProgress: (stage: string) => onProgress(found + stage),
        onAllRight(cases: number) {
          found = `right on all ${formatCount(cases)} cases; measuring `;
          onProgress(`${found}growth`);
        },
      };
      return command ? gradeProgram(given, { ...command, sandbox }, options) : grade(given, runner, options);
    },
    async record(given, report) {
      const submission = command ? withCommand(given, command) : { ...given, language: report.language };
      await store
        .add({ id: report.id, createdAt: report.gradedAt, status: "done", submission, report })
        .catch((error) => {
          printError(`the grading of ${submission.file} was not recorded: ${messageOf(error)}`);
          process.exitCode = EXIT.error;
        });
    },
  };
}

export function exitCodeOf(reports: readonly Report[]): number {
  if (reports.some(({ verdict }) => verdict === "judge_error")) return EXIT.error;
  return reports.every(({ verdict }) => verdict === "accepted") ? EXIT.ok : EXIT.rejected;
}
