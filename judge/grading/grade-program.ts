import { resolve } from "node:path";
import { OTHER } from "../languages/other.js";
import { type CommandOptions, openByCommand } from "../runners/command/open.js";
import type { Report } from "../schema/report.js";
import type { Submission } from "../schema/submission.js";
import { type GradeOptions, gradeBy } from "./grade.js";
import { examineOpened, type Findings, type Reader } from "./readings.js";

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

/**
 * Grades a program in any language, which `command` builds and runs. It never rejects. Never take the command from
 * someone whom you would not give a shell; one that the submission holds is ignored.
 */
export function gradeProgram(
  submission: ProgramSubmission,
  command: CommandOptions,
  options?: GradeOptions,
): Promise<Report> {
  const read = async (reader: Reader<Findings>) =>
    examineOpened(await openByCommand(command, submission.file, reader), reader);
  return gradeBy(read, withCommand(submission, command), options);
}
