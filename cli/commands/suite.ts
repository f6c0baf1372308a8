import { type Command, InvalidArgumentError } from "commander";
import { MAX_LENGTH, SUITE_VERSION } from "../../judge/cases/case.js";
import { freshSeed } from "../../judge/cases/random.js";
import { InputError } from "../../judge/errors/input-error.js";
import { exportSuite, suiteText } from "../../judge/suites/export.js";
import { FORMAT_DESCRIPTIONS, FORMATS_OF_TASK, type FormatName } from "../../judge/suites/format-names.js";
import type { Progress } from "../../judge/suites/generate.js";
import { DEFAULT_CASES, DEFAULT_SCORED_CASES, MAX_CASES, MAX_STRESS_LENGTH } from "../../judge/suites/limits.js";
import type { Manifest } from "../../judge/suites/manifest.js";
import type { SuiteOptions } from "../../judge/suites/options.js";
import { SUITE_SHAPES } from "../../judge/suites/versions.js";
import { printableJson, printableLine } from "../../judge/text/printable.js";
import { formatBytes, formatCount } from "../../judge/text/quantities.js";
import { taskOption } from "../options.js";
import { print, printPiece } from "../output.js";
import { clearProgress, showProgress } from "../progress.js";

interface SuiteFlags extends Partial<SuiteOptions> {
  format: FormatName;
  out: string;
  zip?: boolean;
}

const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

function wholeNumber(text: string): number {
  if (!/^(\d+|\d{1,3}([,_]\d{3})+|\d+e\d)$/.test(text)) {
    throw new InvalidArgumentError("Write a whole number, such as 500, 30,000 or 1e6.");
  }
  return Number(text.replace(/[,_]/g, ""));
}

function nameList(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...text.split(/[\s,]+/).filter(Boolean)];
}

function progressLine({ stage, fraction, characters }: Progress): string {
  return `${stage} ${Math.floor(100 * fraction)}% (${formatBytes(characters)})`;
}

/** Lets `work` clean up after an interrupt, then dies of that signal, as a shell expects. */
async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const abort = (name: NodeJS.Signals): void => controller.abort(name);
  for (const name of INTERRUPTS) process.on(name, abort);
  try {
    return await work(controller.signal);
  } finally {
    clearProgress();
    for (const name of INTERRUPTS) process.off(name, abort);
    if (controller.signal.aborted) process.kill(process.pid, controller.signal.reason);
  }
}

function summary({ settings: { count, suiteVersion, seed }, cases, format }: Manifest, place: string): string {
  const longest = formatCount(cases.at(-1)?.length ?? 0);
  return [
    `Wrote ${formatCount(count)} ${count === 1 ? "case" : "cases"} of up to ${longest} characters to ${place}`,
    `Format ${format}, seed ${printableJson(seed)}, suite version ${suiteVersion}`,
  ].join("\n");
}

async function suite({ seed = freshSeed(), out, zip, ...flags }: SuiteFlags): Promise<void> {
  const options = { ...flags, seed, onProgress: (progress: Progress) => showProgress(progressLine(progress)) };
  if (out !== "-") {
    const { path, manifest } = await interruptible((signal) => exportSuite({ ...options, out, zip, signal }));
    return print(summary(manifest, printableLine(path)));
  }
  if (zip) throw new InputError("--zip needs a folder to put its archive in, not --out -");
  const { text, manifest } = await suiteText(options).finally(clearProgress);
  for (const piece of text) if (!(await printPiece(piece))) return;
  process.stderr.write(`${summary(manifest, "standard output")}\n`);
}

function moreHelp(): string {
  const formats = Object.entries(FORMAT_DESCRIPTIONS).map(([name, text]) => `  ${name.padEnd(9)} ${text}`);
  const shapes = SUITE_SHAPES.join(", ").replace(/(.{1,76})(?: |$)/g, "  $1\n");
  return `
Formats:
${formats.join("\n")}

With --task segment: ${FORMATS_OF_TASK.segment?.join(", ")}.

Shapes:
${shapes}
Examples:
  lbs suite --seed spring --format pytest --out tests
  lbs suite --seed spring --format kattis --subtasks --out package --zip
  lbs suite --seed spring --format go --out - > suite_test.go
  lbs suite --format files --out stress --count 10 --max-length 1e7 --shapes nested,flat`;
}

export function addSuite(program: Command): void {
  program
    .command("suite")
    .description("write a test suite for another judge or a test runner")
    .requiredOption("--out <path>", "a new or empty folder, a new .zip file, or - to print a format of one file")
    .option("--format <name>", "one of the formats below", "json")
    .addOption(taskOption())
    .option("--seed <text>", "any text; the same seed gives the same cases (default: a fresh one)")
    .option("--count <n>", `how many cases, up to ${formatCount(MAX_CASES)} (default: ${DEFAULT_CASES})`, wholeNumber)
    .option("--max-length <n>", `the longest input, up to ${formatCount(MAX_STRESS_LENGTH)}`, wholeNumber, MAX_LENGTH)
    .option("--shapes <names>", "only these shapes, with commas between (default: all)", nameList)
    .option("--suite-version <n>", "use that version of the case generator", wholeNumber, SUITE_VERSION)
    .option("--subtasks", `for kattis and dmoj: scored groups of cases, ${DEFAULT_SCORED_CASES} by default`)
    .option("--zip", "put one archive in the folder, in place of the files")
    .addHelpText("after", moreHelp)
    .action(suite);
}
