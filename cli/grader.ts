// Where the command's gradings happen: on this machine, with a record kept, or at a deployment.

import { constants } from "node:os";
import { setFlagsFromString } from "node:v8";
import { SUITE_VERSION } from "../judge/cases/case.js";
import { createMachineRunner } from "../judge/container/machine-runner.js";
import { messageOf } from "../judge/errors/input-error.js";
import { getReady } from "../judge/grading/get-ready.js";
import { grade } from "../judge/grading/grade.js";
import { gradeProgram, withCommand } from "../judge/grading/grade-program.js";
import { type GradedLanguage, NEEDS_COMMAND, OTHER, type ProgramCommand } from "../judge/languages/other.js";
import { suiteVersionOnSeed } from "../judge/records/round-version.js";
import { checkCommand } from "../judge/runners/command/open.js";
import type { SandboxName } from "../judge/sandbox/sandbox.js";
import type { Report } from "../judge/schema/report.js";
import type { Submission } from "../judge/schema/submission.js";
import { formatCount } from "../judge/text/quantities.js";
import { openStore } from "./local-store.js";
import { EXIT, printError } from "./output.js";
import { clearProgress } from "./progress.js";
import { connect } from "./remote.js";

export interface Grader {
  /** Why it cannot grade `language`, if that is known beforehand. */
  refusal(language: GradedLanguage): Promise<string | undefined>;
  /** That of the round on a seed, unless that is decided where it is graded. */
  suiteVersionOn(seed: string | undefined): Promise<number | undefined>;
  grade(submission: Submission, onProgress: (stage: string) => void): Promise<Report>;
  /** Keeps a grading, unless that has been done where it was graded. */
  record(submission: Submission, report: Report): Promise<void>;
  close(): Promise<void>;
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
export async function localGrader(sandbox: SandboxName | undefined, command?: ProgramCommand): Promise<Grader> {
  prepareProcess();
  if (command) await checkCommand({ ...command, sandbox });
  const store = openStore();
  const runner = createMachineRunner({ sandbox });
  return {
    async refusal(language) {
      if (language === OTHER) return command ? undefined : NEEDS_COMMAND;
      return getReady(runner, language);
    },
    // A store that cannot be read is reported when a grading is recorded, and must not prevent one.
    suiteVersionOn: (seed) => suiteVersionOnSeed(store, seed).catch(() => SUITE_VERSION),
    grade(given, onProgress) {
      let found = "";
      const options = {
        onProgress: (stage: string) => onProgress(found + stage),
        onAllRight(cases: number) {
          found = `right on all ${formatCount(cases)} cases; measuring `;
          onProgress(`${found}growth`);
        },
      };
      return command ? gradeProgram(given, { ...command, sandbox }, options) : grade(given, runner, options);
    },
    async record(given, report) {
      const submission = command ? withCommand(given, command) : given;
      await store
        .add({ id: report.id, createdAt: report.gradedAt, status: "done", submission, report })
        .catch((error) => {
          printError(`the grading of ${submission.file} was not recorded: ${messageOf(error)}`);
          process.exitCode = EXIT.error;
        });
    },
    close: () => store.close(),
  };
}

export function remoteGrader(url: string): Grader {
  const client = connect(url);
  return {
    refusal: async () => undefined,
    suiteVersionOn: async () => undefined,
    grade({ language, source, candidate, seed, suiteVersion, file, entry, task, allowSlow }, onProgress) {
      onProgress("waiting for the service");
      return client.grade(
        { language, source, candidate, seed, suiteVersion, file, entry, task, allowSlow },
        { onAllRight: () => onProgress("right on all cases; measuring time and space") },
      );
    },
    record: async () => {},
    close: async () => {},
  };
}

export function exitCodeOf(reports: readonly Report[]): number {
  if (reports.some(({ verdict }) => verdict === "judge_error")) return EXIT.error;
  return reports.every(({ verdict }) => verdict === "accepted") ? EXIT.ok : EXIT.rejected;
}
