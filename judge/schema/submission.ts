import type { Case } from "../cases/case.js";
import type { GradedLanguage, ProgramCommand } from "../languages/other.js";
import type { Limits } from "../rules/limits.js";
import type { SourceFile } from "../source/other-files.js";
import type { TaskId } from "../tasks/catalogue.js";

/** The entry that runs the file as a program. */
export const PROGRAM_ENTRY = "main";

/** What a person handed in, as it was read. */
export interface SubmittedCode {
  readonly language: GradedLanguage;
  /** Nobody named the language: it was read from the source. If the source does not build in it, others are tried. */
  readonly languageGuessed?: boolean;
  readonly source: string;
  /** The other files that it needs. They are built with it. */
  readonly files?: readonly SourceFile[];
  /** The paths of the files that came with it, and that it does not need. */
  readonly leftOut?: readonly string[];
}

/** Everything that decides a grading, so that storing it is enough to repeat one. */
export interface Submission extends SubmittedCode {
  /** The name to show; never opened. */
  readonly file: string;
  readonly candidate: string;
  readonly seed: string;
  /** With the seed, it decides the cases. The latest by default. */
  readonly suiteVersion?: number;
  /** What it is asked for. The length by default. */
  readonly task?: TaskId;
  /** The function to call, or "main" to run the file as a program. Found from the source by default. */
  readonly entry?: string;
  /** What ran a program in another language. It is only a record: nothing runs it from here. */
  readonly command?: ProgramCommand;
  readonly allowSlow?: boolean;
  readonly limits?: Partial<Limits>;
  /** Cases to use instead of those that the seed gives. `leftOut` counts those that were too long to keep. */
  readonly suite?: { readonly name: string; readonly cases: readonly Case[]; readonly leftOut?: number };
}
