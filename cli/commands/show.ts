import { type Command, Option } from "commander";
import type { SubmissionView } from "../../client/views.js";
import { InputError } from "../../judge/errors/input-error.js";
import { standingText } from "../../judge/ranks/standing.js";
import { defaultDatabasePath } from "../../judge/records/sqlite.js";
import { countedSentence } from "../../judge/reports/corrections.js";
import { feedbackText } from "../../judge/reports/feedback.js";
import { reportText } from "../../judge/reports/terminal/report-text.js";
import { timelineText } from "../../judge/reports/terminal/timeline-text.js";
import { faultyLineIn } from "../../judge/reports/wording.js";
import { printable, printableLine } from "../../judge/text/printable.js";
import { withClient } from "../judge-client.js";
import { listing } from "../listing.js";
import { noSuchRecord } from "../local-store.js";
import { remoteOption } from "../options.js";
import { colors, isTerminal, print, printJson } from "../output.js";
import { checkReportFiles, writeOutput } from "../report-files.js";

interface ShowFlags {
  json?: boolean;
  source?: boolean;
  input?: boolean;
  html?: string;
  feedback?: boolean;
  remote?: string;
}

/** `note` is the caller's own. A judge of an earlier release gives only that. */
export function noteLines({ note, notes = [] }: Pick<SubmissionView, "note" | "notes">): string {
  const isOwnAlone = note !== undefined && notes.length <= 1;
  const lines = isOwnAlone ? [`Your note: ${note}`] : notes.map(({ author, text }) => `Note by ${author}: ${text}`);
  return lines.map((line) => printable(line).replaceAll("\n", "\n  ")).join("\n");
}

async function writeHtml(id: string, path: string, flags: ShowFlags): Promise<void> {
  checkReportFiles({ html: path }, [defaultDatabasePath()]);
  await withClient(flags, async (client) => writeOutput("html", path, (await client.reportFile(id, flags)).body));
}

async function show(id: string, flags: ShowFlags): Promise<void> {
  if (flags.html !== undefined) return writeHtml(id, flags.html, flags);
  await withClient(flags, async (client) => {
    const { report, source, files, timeline, standing, note, notes, counted, ...record } =
      (await client.get(id)) ?? noSuchRecord(id, flags.remote);
    if (flags.source) return void process.stdout.write(isTerminal(process.stdout) ? printable(source) : source);
    if (flags.feedback) {
      if (report === undefined) throw new InputError(`record ${id} has not been graded, so there is no feedback yet`);
      return print(feedbackText(report, counted));
    }
    if (flags.input) {
      if (report?.counterexample === undefined) throw new InputError(`record ${id} has no failing input`);
      return print(printableLine(report.counterexample.input));
    }
    if (flags.json)
      return printJson({
        ...(report ?? record),
        source,
        otherFiles: files,
        timeline,
        note,
        teamNotes: notes,
        counted,
        round: record.round,
      });
    const head = report ? reportText(report, colors, true) : printableLine(`${record.file} is ${record.status}.`);
    const { record: counting, sameAs = [], remarks = [] } = (record.round && (await client.getEntry(id))) || {};
    const counts = countedSentence({ report, counted });
    const inRound = [
      ...(counts ? [`Counts as ${counts}`] : []),
      ...(report && counting && counting !== id ? [`Record ${counting} is the one that counts.`] : remarks),
      ...(sameAs.length > 0 ? [`The code matches that of ${sameAs.join(", ")}. A match changes no score.`] : []),
    ];
    print(
      [
        head,
        inRound.map((line) => printableLine(line)).join("\n"),
        noteLines({ note, notes }),
        standing && standingText(standing),
        timeline && timelineText(timeline, colors),
        listing(source, report?.error?.line),
        ...(files ?? []).map(
          (file) => `${printableLine(file.path)}\n${listing(file.source, faultyLineIn(file.path, report))}`,
        ),
      ]
        .filter(Boolean)
        .join("\n\n"),
    );
  });
}

export function addShow(program: Command): void {
  program
    .command("show")
    .description("print a recorded report in full, with its source")
    .argument("<id>", "a record or a graded invite. With --html, any invite")
    .option("--json", "print the report and its source as JSON")
    .addOption(new Option("--source", "print only the source").conflicts(["json", "input"]))
    .addOption(new Option("--input", "print only the failing input").conflicts("json"))
    .addOption(
      new Option("--html <file>", "write one file to pass on, with an interview's playback").conflicts([
        "json",
        "source",
        "input",
      ]),
    )
    .addOption(
      new Option("--feedback", "only what may be sent to the candidate, as text or with --html").conflicts([
        "json",
        "source",
        "input",
      ]),
    )
    .addOption(remoteOption())
    .action(show);
}
