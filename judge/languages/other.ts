// What a report or a record names as its language: one of the catalogue, or any other, run by the user's command.
import { type LanguageId, languageIds, languageLabels } from "./catalogue.js";

export const OTHER = "other";

export type GradedLanguage = LanguageId | typeof OTHER;

export const gradedLanguages = [...languageIds, OTHER] as const;

export const gradedLabels: Readonly<Record<GradedLanguage, string>> = { ...languageLabels, [OTHER]: "Other" };

export const NEEDS_COMMAND = "a program in another language is graded only by a command of your own, with lbs judge";

/** How to build and run a program. Each is a line for `sh`, in which `{}` stands for the file. */
export interface ProgramCommand {
  readonly run: string;
  readonly build?: string;
  /** Files and folders that they may read, besides the system's and their tools' own. */
  readonly expose?: readonly string[];
}
