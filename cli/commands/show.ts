import { type Command, Option } from "commander";
import { InputError } from "../../judge/errors/input-error.js";
import { standingText } from "../../judge/ranks/standing.js";
import { reportText } from "../../judge/reports/terminal/report-text.js";
import { printable, printableLine } from "../../judge/text/printable.js";
import { remoteOption } from "../options.js";
import { colors, isTerminal, print, printJson } from "../output.js";

interface ShowFlags {
  json?: boolean;
  source?: boolean;
  input?: boolean;
  remote?: string;
}

export function listing(source: string): string {
  const lines = printable(source.replace(/\r\r\n|\r\n?/g, "\n"))
    .trimEnd()
    .split("\n");
  return lines.map((line, i) => `${colors.dim(String(i + 1).padStart(5))}  ${line}`.trimEnd()).join("\n");
}

async function show(id: string, flags: ShowFlags): Promise<void> {
  const { withRecords } = await import("../records.js");
  await withRecords(flags.remote, async (records) => {
    const { report, source, timeline, standing, ...record } = await records.get(id);
    if (flags.source) return void process.stdout.write(isTerminal(process.stdout) ? printable(source) : source);
    if (flags.input) {
      if (report?.counterexample === undefined) throw new InputError(`record ${id} has no failing input`);
      return print(printableLine(report.counterexample.input));
    }
    if (flags.json) return printJson({ ...(report ?? record), source, timeline });
    const head = report ? reportText(report, colors, true) : printableLine(`${record.file} is ${record.status}.`);
    const { timelineText } = await import("../../judge/reports/terminal/timeline-text.js");
    print(
      [head, standing && standingText(standing), timeline && timelineText(timeline, colors), listing(source)]
        .filter(Boolean)
        .join("\n\n"),
    );
  });
}

export function addShow(program: Command): void {
  program
    .command("show")
    .description("print a recorded report in full, with its source")
    .argument("<id>", "the record, from lbs history")
    .option("--json", "print the report and its source as JSON")
    .addOption(new Option("--source", "print only the source").conflicts(["json", "input"]))
    .addOption(new Option("--input", "print only the failing input").conflicts("json"))
    .addOption(remoteOption())
    .action(show);
}
