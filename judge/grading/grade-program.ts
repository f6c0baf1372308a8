import { resolve } from "node:path";
import { messageOf } from "../errors/input-error.js";
import { OTHER } from "../languages/other.js";
import { newId } from "../records/id.js";
import { type CommandOptions, openByCommand } from "../runners/command/open.js";
import type { Report } from "../schema/report.js";
import type { Submission } from "../schema/submission.js";
import { examine, type Results } from "./examine.js";
import { explain } from "./explain/explain.js";
import { type GradeOptions, startGrading } from "./grade.js";
import type { Judged } from "./outcome.js";
import { reportOf } from "./report.js";
import { unjudged } from "./unjudged.js";

export type ProgramSubmission = Omit<Submission, "language" | "entry" | "command">;

/** What to record of a grading by `command`. */
export function withCommand(submission: ProgramSubmission, { run, build, expose }: CommandOptions): Submission {
  const command = {
    run,
    ...(build !== undefined && { build }),
    ...(expose && { expose: expose.map((path) => resolve(path)) }),
  };
  return { ...submission, language: OTHER, entry: undefined, command };
}

/** There is one reading, the file as it is, and so nothing to search or to choose. */
async function gradeOrThrow(
  submission: Submission,
  command: CommandOptions,
  id: string,
  options: GradeOptions,
): Promise<Report> {
  const { grading, blank } = startGrading(submission, id, options);
  const { file, source } = submission;
  const opened = await grading.budget.opened(() => openByCommand(command, file, { source, limits: grading.limits }));
  const program = opened.status === "ready" ? opened.program : undefined;
  try {
    // It was not asked to stop at printing.
    const outcome = (await examine(opened, source, grading)) as Judged<Results>;
    const explanation =
      program && outcome.kind === "tested" ? await explain(async () => program, outcome.results, grading) : {};
    return reportOf(blank, { outcome, notes: outcome.setup.notes }, explanation);
  } finally {
    await program?.close();
  }
}

/**
 * Grades a program in any language, which `command` builds and runs. It never rejects. Never take the command from
 * someone whom you would not give a shell; one that the submission holds is ignored.
 */
export function gradeProgram(
  submission: ProgramSubmission,
  command: CommandOptions,
  options: GradeOptions = {},
): Promise<Report> {
  const { id = newId() } = options;
  const recorded = withCommand(submission, command);
  return gradeOrThrow(recorded, command, id, options).catch((error) => unjudged(recorded, id, messageOf(error)));
}
