import { accessSync, constants, statSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { InputError } from "../judge/errors/input-error.js";
import { languageOfFile } from "../judge/languages/catalogue.js";
import type { Round } from "../judge/reports/round.js";
import { ROUND_FORMS, type RoundForm } from "../judge/reports/round-files.js";
import { fileProblem } from "../judge/text/file-problem.js";
import { EXIT, printError } from "./output.js";

export type ReportFiles = Partial<Record<RoundForm, string>>;

function wanted(files: ReportFiles): (readonly [RoundForm, string])[] {
  return (Object.keys(ROUND_FORMS) as RoundForm[]).flatMap((form) =>
    files[form] === undefined ? [] : [[form, files[form]] as const],
  );
}

function obstacleTo(path: string, taken: readonly string[]): string | undefined {
  // `--html a.py b.py` takes the first submission for the report's name.
  if (languageOfFile(path) !== undefined) return "that is the name of a source file";
  if (/\.zip$/i.test(path)) return "that is the name of a zip";
  if (taken.includes(resolve(path))) return "this command uses that file for something else";
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory() || path === "") return "it is a folder";
    accessSync(stats ? path : dirname(path), constants.W_OK);
    return undefined;
  } catch (error) {
    return fileProblem(error);
  }
}

/** Before any grading, so that a mistyped path costs no time and overwrites no input. */
export function checkReportFiles(files: ReportFiles, inputs: readonly string[]): void {
  const taken = inputs.map((path) => resolve(path));
  for (const [form, path] of wanted(files)) {
    const obstacle = obstacleTo(path, taken);
    if (obstacle !== undefined) throw new InputError(`cannot write --${form} ${path}: ${obstacle}`);
    taken.push(resolve(path));
  }
}

/** A failure is told, and stops nothing else. */
export function writeOutput(form: RoundForm, path: string, content: string | Uint8Array, mode?: number): void {
  try {
    writeFileSync(path, content, { mode });
  } catch (error) {
    printError(`cannot write --${form} ${path}: ${fileProblem(error)}`);
    process.exitCode = EXIT.error;
  }
}

export async function writeReportFiles(files: ReportFiles, round: Round): Promise<void> {
  for (const [form, path] of wanted(files)) writeOutput(form, path, await ROUND_FORMS[form].make(round));
}
