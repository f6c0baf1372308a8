// Flags that several commands share, and the parsers of their values.

import { type Command, InvalidArgumentError, Option } from "commander";
import { SUITE_VERSIONS } from "../judge/cases/case.js";
import { type LanguageId, languageIds, languageNamed } from "../judge/languages/catalogue.js";
import type { ProgramCommand } from "../judge/languages/other.js";
import { DEFAULT_LIMITS, KB, type Limits, MB } from "../judge/rules/limits.js";
import { type SandboxName, sandboxNames } from "../judge/sandbox/sandbox.js";
import { DEFAULT_TASK, taskIds } from "../judge/tasks/catalogue.js";
import { formatBytes, formatMs } from "../judge/text/quantities.js";

/** Of a table. JSON is for programs, which get every row. */
export const DEFAULT_ROWS = 50;
const MAX_NAME_LENGTH = 200;
const TIME_UNITS: Readonly<Record<string, number>> = { ms: 1, s: 1000 };
const SIZE_UNITS: Readonly<Record<string, number>> = { kb: KB, mb: MB, gb: 1024 * MB };

export interface GradingFlags {
  seed?: string;
  suiteVersion?: number;
  entry?: string;
  allowSlow?: boolean;
  sandbox?: SandboxName;
  timeLimit?: number;
  memoryLimit?: number;
  outputLimit?: number;
  json?: boolean;
  run?: string;
  build?: string;
  expose?: string[];
}

function quantity(
  units: Readonly<Record<string, number>>,
  least: number,
  most: number,
  hint: string,
): (text: string) => number {
  return (text) => {
    const [, number, unit = ""] = /^(\d+(?:\.\d+)?) ?([a-z]+)$/.exec(text.toLowerCase()) ?? [];
    const value = Math.round(Number(number) * (units[unit] ?? Number.NaN));
    if (!(value >= least && value <= most)) throw new InvalidArgumentError(hint);
    return value;
  };
}

export function shortText(text: string): string {
  if (text.trim() === "" || text.length > MAX_NAME_LENGTH) {
    throw new InvalidArgumentError(`Give from 1 to ${MAX_NAME_LENGTH} characters.`);
  }
  return text;
}

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError("Give a whole number, 1 or more.");
  return Number(text);
}

export function languageIdOf(name: string): LanguageId {
  const language = languageNamed(name);
  if (language === undefined) throw new Error(`"${name}" is not one of the languages: ${languageIds.join(", ")}`);
  return language;
}

export function taskOption(): Option {
  return new Option("--task <name>", `what a solution must return (default: ${DEFAULT_TASK})`).choices(taskIds);
}

export function remoteOption(): Option {
  return new Option("--remote <url>", "use a deployment or an lbs serve, with the token in LBS_TOKEN");
}

function suiteVersion(text: string): number {
  const version = SUITE_VERSIONS.find((known) => String(known) === text);
  if (version === undefined) throw new InvalidArgumentError(`Give ${SUITE_VERSIONS.join(" or ")}.`);
  return version;
}

export function addGradingFlags(command: Command, defaultSeed: string): Command {
  const { timeMs, memoryBytes, outputBytes } = DEFAULT_LIMITS;
  return command
    .option("--seed <text>", `any text; the same seed gives the same cases (default: ${defaultSeed})`, shortText)
    .option(
      "--suite-version <n>",
      "which version of the cases (default: that of the records on the seed, or else the latest)",
      suiteVersion,
    )
    .option("--entry <name>", 'the function to call, or "main" to run the file as a program', shortText)
    .addOption(
      new Option("--run <command>", "run a program in any language; {} is its file, as in 'perl {}'").conflicts(
        "entry",
      ),
    )
    .option("--build <command>", "with --run: build it first, as in 'ocamlopt -o main {}'")
    .option(
      "--expose <path>",
      "with --run: a further path that the commands may read (repeatable)",
      (path, earlier: string[] = []) => [...earlier, path],
    )
    .option("--allow-slow", "accept a right solution that is not linear, if it keeps to the time limit")
    .addOption(
      new Option("--sandbox <name>", "where submissions run (default: the first that can run the language)").choices(
        sandboxNames,
      ),
    )
    .option(
      "--time-limit <time>",
      `for each call (default: ${formatMs(timeMs)})`,
      quantity(TIME_UNITS, 10, 600_000, "Give a time from 10ms to 600s, with its unit."),
    )
    .option(
      "--memory-limit <size>",
      `beyond what the runtime itself needs (default: ${formatBytes(memoryBytes)})`,
      quantity(SIZE_UNITS, 8 * MB, 16_384 * MB, "Give a size from 8MB to 16GB, with its unit."),
    )
    .option(
      "--output-limit <size>",
      `printed in each call (default: ${formatBytes(outputBytes)})`,
      quantity(SIZE_UNITS, KB, 1024 * MB, "Give a size from 1KB to 1GB, with its unit."),
    )
    .option("--json", "print each report as JSON, one a line");
}

export function commandOf({ run, build, expose }: GradingFlags): ProgramCommand | undefined {
  if (run !== undefined) return { run, build, expose };
  if (build === undefined && expose === undefined) return undefined;
  throw new Error(`${build === undefined ? "--expose" : "--build"} needs --run, the command that starts the program`);
}

/** Only those that were given. */
export function limitsOf({ timeLimit, memoryLimit, outputLimit }: GradingFlags): Partial<Limits> {
  const limits = { timeMs: timeLimit, memoryBytes: memoryLimit, outputBytes: outputLimit };
  return Object.fromEntries(Object.entries(limits).filter(([, value]) => value !== undefined));
}

/** The parser of a number over 0, which may have decimals. */
export function upTo(most: number): (text: string) => number {
  return (text) => {
    if (/^\d+(\.\d+)?$/.test(text) && Number(text) > 0 && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a number over 0, up to ${most}.`);
  };
}

export function nameOption(): Option {
  return new Option("--name <text>", "only names that contain this text, ignoring case and accents").argParser(
    shortText,
  );
}

export function publicUrlOption(): Option {
  return new Option("--public-url <url>", "where candidates reach lbs serve (default: its address when it last ran)")
    .argParser(publicUrl)
    .conflicts("remote");
}

export function publicUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url === undefined || !/^https?:$/.test(url.protocol) || url.href !== url.origin + url.pathname) {
    throw new InvalidArgumentError("Write an address such as https://judge.example.com, with no user, query or #.");
  }
  url.pathname = url.pathname.replace(/\/?$/, "/");
  return url;
}

export function taskFilter(): Option {
  return new Option("--task <name>", "only those for this task").choices(taskIds);
}
