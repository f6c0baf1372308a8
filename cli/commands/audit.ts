import { writeFile } from "node:fs/promises";
import { extname } from "node:path";
import type { Command } from "commander";
import { InputError } from "../../judge/errors/input-error.js";
import { type AuditOptions, auditSuite } from "../../judge/suites/audit/audit.js";
import type { Audit } from "../../judge/suites/audit/audit-schema.js";
import {
  CASE_FILES,
  foundText,
  inputText,
  missedText,
  quadraticText,
  wrongAnswersText,
} from "../../judge/suites/audit/wording.js";
import { fileProblem } from "../../judge/text/file-problem.js";
import { printableLine } from "../../judge/text/printable.js";
import { taskOption } from "../options.js";
import { colors, EXIT, print, printJson } from "../output.js";

interface AuditFlags extends AuditOptions {
  add?: string;
  json?: boolean;
}

/** Of notes, and of wrong answers. --json has all. */
const MOST_LISTED = 20;

function listed(lines: readonly string[]): string[] {
  const more = lines.length > MOST_LISTED ? [`and ${lines.length - MOST_LISTED} more, which --json lists`] : [];
  return [...lines.slice(0, MOST_LISTED), ...more].map((line) => `  ${printableLine(line)}`);
}

function auditText(found: Audit): string {
  const { notes, wrongAnswers, missed } = found;
  return [
    foundText(found),
    ...listed(notes).map(colors.dim),
    ...(wrongAnswers.length > 0 ? ["", colors.red(wrongAnswersText(found)), ...listed(wrongAnswers)] : []),
    "",
    (missed.length > 0 ? colors.red : colors.green)(missedText(found)),
    ...missed.flatMap(({ mistake, input, expected }) => [
      `  ${mistake}`,
      colors.dim(
        `    Caught by ${inputText(input)}, whose ${found.task === "length" ? "answer" : "answer's length"} is ${expected}.`,
      ),
    ]),
    "",
    quadraticText(found),
  ].join("\n");
}

function writerFor(path: string): (cases: Audit["missingCases"]) => string {
  const extension = extname(path).slice(1).toLowerCase().replace("yml", "yaml");
  if (Object.hasOwn(CASE_FILES, extension)) return CASE_FILES[extension as keyof typeof CASE_FILES];
  throw new InputError(`--add needs a file whose name ends in .${Object.keys(CASE_FILES).join(", .")}, not ${path}`);
}

async function writeNew(path: string, text: string): Promise<void> {
  await writeFile(path, text, { flag: "wx" }).catch((error) => {
    throw new InputError(
      error.code === "EEXIST"
        ? `${path} exists already; name a new file for --add`
        : `cannot write ${path}: ${fileProblem(error)}`,
    );
  });
}

async function audit(paths: readonly string[], { task, add, json }: AuditFlags): Promise<void> {
  const write = add === undefined ? undefined : writerFor(add);
  const found = await auditSuite(paths, { task });
  const { missingCases } = found;
  const hasGaps = missingCases.length > 0;
  if (add && write && hasGaps) await writeNew(add, write(missingCases));
  if (hasGaps) process.exitCode = EXIT.rejected;
  if (json) return printJson(found);

  print(auditText(found));
  const cases = missingCases.length === 1 ? "1 case that closes" : `${missingCases.length} cases that close`;
  if (hasGaps)
    print(add ? `Wrote ${cases} every gap to ${printableLine(add)}` : `--add FILE writes ${cases} every gap.`);
  else if (add) print(`No case is missing, so ${printableLine(add)} was not written.`);
}

const MORE_HELP = `
It tries your inputs on the wrong solutions that the judge knows, and names each
that gets through, with an input that catches it. It reads all that lbs judge
--suite reads, and the quoted strings of brackets in a test file of any language.
Nothing of yours is run. The exit code is 1 if a known mistake gets through.

Examples:
  lbs audit test_solution.py
  lbs audit tests/ --add tests/more.json`;

export function addAudit(program: Command): void {
  program
    .command("audit")
    .description("tell how strong your own tests are")
    .argument("<path...>", "test files, suites, or folders or zips of them; all count together")
    .addOption(taskOption())
    .option(
      "--add <file>",
      "write a few cases that close every gap to a new .json, .jsonl, .csv, .tsv, .yaml or .txt file",
    )
    .option("--json", "print the audit as JSON")
    .addHelpText("after", MORE_HELP)
    .action(audit);
}
