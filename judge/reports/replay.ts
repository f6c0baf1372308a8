import type { ProgramCommand } from "../languages/other.js";
import { DEFAULT_LIMITS, KB, MB } from "../rules/limits.js";
import type { Report } from "../schema/report.js";
import { DEFAULT_TASK } from "../tasks/catalogue.js";

function shellWord(word: string): string {
  return /^[\w./:@+=,-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function commandWords({ run, build, expose = [] }: ProgramCommand): string[] {
  return [
    ...(build === undefined ? [] : ["--build", build]),
    "--run",
    run,
    ...expose.flatMap((path) => ["--expose", path]),
  ];
}

export function commandFlags(command: ProgramCommand): string {
  return commandWords(command).map(shellWord).join(" ");
}

/** The command that grades the same file on the same cases again, quoted for a POSIX shell. */
export function replayCommand(report: Report): string {
  // Its file alone would not build, and its record has the others.
  if (report.files) return `lbs rejudge ${shellWord(report.id)}`;
  const { file, seed, language, command, entry, suite, allowSlow, limits } = report;
  const words = ["lbs", "judge", file.startsWith("-") ? `./${file}` : file, "--seed", seed];
  words.push(...(command ? commandWords(command) : ["--language", language]));
  if (report.task !== undefined && report.task !== DEFAULT_TASK) words.push("--task", report.task);
  if (entry !== undefined && report.entryNamed) words.push("--entry", entry);
  words.push(...(suite === undefined ? ["--suite-version", String(report.suiteVersion)] : ["--suite", suite]));
  if (allowSlow) words.push("--allow-slow");
  if (limits.timeMs !== DEFAULT_LIMITS.timeMs) words.push("--time-limit", `${limits.timeMs}ms`);
  if (limits.memoryBytes !== DEFAULT_LIMITS.memoryBytes) words.push("--memory-limit", `${limits.memoryBytes / MB}MB`);
  if (limits.outputBytes !== DEFAULT_LIMITS.outputBytes) words.push("--output-limit", `${limits.outputBytes / KB}KB`);
  return words.map(shellWord).join(" ");
}
