import { type Command, Option } from "commander";
import { InputError } from "../../judge/errors/input-error.js";
import type { ProgramCommand } from "../../judge/languages/other.js";
import { annotate } from "../../judge/records/annotations.js";
import { commandFlags } from "../../judge/reports/replay.js";
import { reportText } from "../../judge/reports/terminal/report-text.js";
import { verdictLabels } from "../../judge/reports/verdict-labels.js";
import { printableLine } from "../../judge/text/printable.js";
import { addGradingFlags, commandOf, type GradingFlags, limitsOf } from "../options.js";
import { colors, print, printError, printJson } from "../output.js";
import { clearProgress, showProgress } from "../progress.js";

interface RejudgeFlags extends GradingFlags {
  runStored?: boolean;
}

/** A record may have come from anywhere, so its command runs only when the user says so. */
function chosenCommand(stored: ProgramCommand | undefined, flags: RejudgeFlags): ProgramCommand | undefined {
  const given = commandOf(flags);
  if (given !== undefined) return given;
  if (stored === undefined) {
    if (flags.runStored) throw new InputError("this record has no command for --run-stored to run");
    return undefined;
  }
  const shown = `this record was graded with\n  ${printableLine(commandFlags(stored))}`;
  if (!flags.runStored)
    throw new InputError(`${shown}\nAdd --run-stored to run that again, or give a --run of your own.`);
  printError(shown);
  return stored;
}

async function rejudge(id: string, flags: RejudgeFlags): Promise<void> {
  const { SqliteStore } = await import("../../judge/records/sqlite.js");
  const { noSuchRecord } = await import("../records.js");
  const { exitCodeOf, localGrader } = await import("../grader.js");
  const store = new SqliteStore();
  const { submission: stored, report: before } = (await store.get(id).finally(() => store.close())) ?? noSuchRecord(id);
  const { seed = stored.seed, entry = stored.entry, allowSlow = stored.allowSlow } = flags;
  const submission = { ...stored, seed, entry, allowSlow, limits: { ...stored.limits, ...limitsOf(flags) } };

  const grader = await localGrader(flags.sandbox, chosenCommand(stored.command, flags));
  const report = await grader.grade(submission, (stage) => showProgress(`${stored.file}: ${stage}`));
  clearProgress();
  await grader.record(submission, report);
  await grader.close();
  const records = new SqliteStore();
  await annotate(records, id, ({ copies = [] }) => ({ copies: [...copies, report.id] })).finally(() => records.close());
  if (flags.json) printJson(report);
  else print(reportText(report, colors) + (before ? `\n  Record ${id} said: ${verdictLabels[before.verdict]}.` : ""));
  process.exitCode ||= exitCodeOf([report]);
}

export function addRejudge(program: Command): void {
  const command = program
    .command("rejudge")
    .description("grade a recorded submission again, as a new record")
    .argument("<id>", "the record, from lbs history");
  addGradingFlags(command, "the record's")
    .addOption(new Option("--run-stored", "run the record's own --build and --run").conflicts(["run", "entry"]))
    .addHelpText(
      "after",
      "\nThe record's entry, limits and suite apply unless a flag says otherwise. Its sandbox does not.",
    )
    .action(rejudge);
}
