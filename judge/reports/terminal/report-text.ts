import type { Report } from "../../schema/report.js";
import { clipped, printable, printableLine } from "../../text/printable.js";
import { withFlags } from "../../text/settings.js";
import { type Finding, findingsOf } from "../description.js";
import { replayCommand } from "../replay.js";
import { verdictSentence } from "../wording.js";
import { inputText } from "./input-text.js";
import { type Palette, verdictText } from "./palette.js";

const LABEL_WIDTH = 10;
const SHORT = { errorLines: 12, outputLines: 3, lineLength: 200 };

/** A label and its text, which is safe to print. One without text is left out. */
type Row = readonly [label: string, text: string | undefined | false];

/** Untrusted text. Every line of it is indented, so none can pass for the judge's own. */
function excerpt(text: string, mostLines: number, longestLine: number): string {
  const lines = printable(text).trimEnd().split("\n");
  return [
    ...lines.slice(0, mostLines).map((line) => clipped(line, longestLine)),
    ...(lines.length > mostLines ? ["…"] : []),
  ].join("\n");
}

function findingRows({ topic, label, items }: Finding, report: Report, palette: Palette, full: boolean): Row[] {
  const { counterexample, id } = report;
  const most = (short: number): number => (full ? Number.POSITIVE_INFINITY : short);
  if (topic === "alternatives") return [[label, items.map(({ text }) => printableLine(text)).join("\n")]];
  return items.map(({ text, more = [] }) => {
    if (topic === "input" && counterexample) {
      const input = printableLine(counterexample.input);
      return [label, inputText({ ...counterexample, input }, printableLine(id), palette)];
    }
    if (topic === "error") {
      const message = report.verdict === "judge_error" ? withFlags(text) : text;
      return [label, excerpt(message, most(SHORT.errorLines), Number.POSITIVE_INFINITY)];
    }
    if (topic === "actual") return [label, palette.red(clipped(printableLine(text), SHORT.lineLength))];
    if (topic === "output") return [label, palette.dim(excerpt(text, most(SHORT.outputLines), most(SHORT.lineLength)))];
    return [label, [text, ...(full ? more : [])].map((line) => withFlags(printableLine(line))).join("\n")];
  });
}

/** What an interviewer reads at a glance. `full` adds each group, each timing, and all that was printed. */
export function reportText(report: Report, palette: Palette, full = false): string {
  const { entry, toolchain, sandbox } = report;
  const ranOn = `${entry === undefined ? "" : `${entry} on `}${toolchain}, sandbox ${sandbox}`;
  const rows: Row[] = [
    ...findingsOf(report).flatMap((finding) => findingRows(finding, report, palette, full)),
    ["Ran", toolchain !== "none" && printableLine(ranOn)],
    ["Candidate", full && printableLine(report.candidate)],
    ["Graded", full && printableLine(report.gradedAt)],
    ["Replay", printableLine(replayCommand(report))],
    ["Record", printableLine(report.id)],
  ];
  const indent = `\n${" ".repeat(2 + LABEL_WIDTH)}`;
  return [
    `${verdictText(report.verdict, palette)}  ${printableLine(report.file)}`,
    `  ${verdictSentence(report)}`,
    ...rows.flatMap(([label, text]) =>
      text ? [`  ${palette.dim(label.padEnd(LABEL_WIDTH))}${text.replaceAll("\n", indent)}`] : [],
    ),
  ].join("\n");
}
