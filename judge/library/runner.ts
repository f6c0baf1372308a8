// The runner as the library gives it. A program may hand it the language of any report, and that may be "other".

import { createMachineRunner } from "../container/machine-runner.js";
import { usualFormat, withFormat } from "../grading/formats/format.js";
import { type GradedLanguage, NEEDS_COMMAND, OTHER } from "../languages/other.js";
import type { LocalRunnerOptions } from "../runners/local.js";
import { type Availability, type Job, notOpened, type Opened, type Runner } from "../runners/runner.js";
import { taskOf } from "../tasks/catalogue.js";

export interface LibraryRunner extends Runner {
  availability(language: GradedLanguage): Promise<Availability>;
  open(job: Omit<Job, "language"> & { readonly language: GradedLanguage }): Promise<Opened>;
}

/** A released runner gave the number that a program printed as its answer's `value`. */
function withValues(opened: Opened): Opened {
  if (opened.status !== "ready" || opened.program.info.mode !== "program") return opened;
  return { ...opened, program: withFormat(opened.program, usualFormat(taskOf({}))) };
}

export function createLibraryRunner(options?: LocalRunnerOptions): LibraryRunner {
  const runner = createMachineRunner(options);
  return {
    ...runner,
    availability: async (language) =>
      language === OTHER ? { available: false, reason: NEEDS_COMMAND } : runner.availability(language),
    open: async ({ language, ...job }) =>
      language === OTHER ? notOpened(NEEDS_COMMAND) : withValues(await runner.open({ ...job, language })),
  };
}
