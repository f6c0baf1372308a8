import XmlBuilder from "fast-xml-builder";
import { scoreOf } from "../ranks/score.js";
import type { Report } from "../schema/report.js";
import { printable, printableLine } from "../text/printable.js";
import { type Arrangement, findingsOf } from "./description.js";
import { replayCommand } from "./replay.js";
import type { PassedOver, Round } from "./round.js";
import type { RoundRow } from "./round-rows.js";
import { roundRows } from "./round-rows.js";
import { minutesUsed } from "./timeline-wording.js";
import { verdictLabels } from "./verdict-labels.js";
import { verdictSentence } from "./wording.js";

/** Keys that start with "@" are attributes. */
type Element = Record<string, unknown>;

/** `printable` spells out every other character that XML forbids. */
const NONCHARACTER = /[\ufffe\uffff]/g;

const builder = new XmlBuilder({
  format: true,
  ignoreAttributes: false,
  attributeNamePrefix: "@",
  suppressEmptyNode: true,
  // Otherwise a candidate named "true" would get an attribute with no value.
  suppressBooleanAttributes: false,
  tagValueProcessor: (_, value) => printable(String(value)).replace(NONCHARACTER, "\ufffd"),
  attributeValueProcessor: (_, value) => printableLine(String(value)).replace(NONCHARACTER, "\ufffd"),
});

function seconds(ms: number): string {
  return (ms / 1000).toFixed(6);
}

const ARRANGEMENT: Arrangement = {
  first: ["input", "expected", "actual", "repeats", "diagnosis"],
  without: ["cases", "output"],
};

function explanation(report: Report): string {
  const findings = findingsOf(report, ARRANGEMENT).flatMap(({ kind, label, items }) =>
    items.map(({ text }) => (kind === "value" ? `${label.toLowerCase()}: ${text}` : text)),
  );
  return [verdictSentence(report), ...findings, `replay: ${replayCommand(report)}`].filter(Boolean).join("\n");
}

function scoreProperties(report: Report): Element[] {
  const { points, parts } = scoreOf(report);
  return [
    { "@name": "score", "@value": points },
    ...parts.map((part) => ({ "@name": `score: ${part.name}`, "@value": `${part.points} of ${part.of}` })),
  ];
}

/** Each fact under the name that the CSV gives it. */
function factProperties({ effort, studentId, sameAs }: RoundRow): Element[] {
  const used = effort && {
    minutes_used: minutesUsed(effort),
    runs: effort.runs,
    pasted_characters: effort.pastedCharacters,
  };
  const facts = { ...used, student_id: studentId, same_as: sameAs.join("; ") || undefined };
  return Object.entries(facts).flatMap(([name, value]) =>
    value === undefined ? [] : [{ "@name": name, "@value": printableLine(String(value)) }],
  );
}

function gradedCase(report: Report, facts: readonly Element[]): Element {
  const { verdict, file, output } = report;
  const outcome = { "@type": verdict, "@message": verdictLabels[verdict], "#text": explanation(report) };
  return {
    "@classname": report.candidate,
    "@name": file,
    "@file": file,
    "@time": seconds(report.runtimeMs),
    ...(verdict !== "accepted" && { [verdict === "judge_error" ? "error" : "failure"]: outcome }),
    ...(output !== "" && { "system-out": output }),
    ...(verdict !== "judge_error" && { properties: { property: [...scoreProperties(report), ...facts] } }),
  };
}

function passedOverCase({ file, kind, reason }: PassedOver): Element {
  return {
    "@classname": kind,
    "@name": file,
    "@file": file,
    "@time": seconds(0),
    ...(kind === "skipped" ? { skipped: { "@message": reason } } : { error: { "@type": kind, "@message": reason } }),
  };
}

/** One test case a file. A verdict against the candidate is a failure; a file that could not be graded is an error. */
export function roundJunit({ seed, graded, passedOver }: Round): string {
  const testcase = [
    ...roundRows(graded).rows.map((row) => gradedCase(row.report, factProperties(row))),
    ...passedOver.map(passedOverCase),
  ];
  const count = (outcome: string): number => testcase.filter((element) => outcome in element).length;
  const totals = {
    "@name": "lbs judge",
    "@tests": testcase.length,
    "@failures": count("failure"),
    "@errors": count("error"),
    "@time": seconds(graded.reduce((sum, { report }) => sum + report.runtimeMs, 0)),
  };
  const properties = { property: { "@name": "seed", "@value": seed } };
  return builder.build({
    "?xml": { "@version": "1.0", "@encoding": "UTF-8" },
    testsuites: { ...totals, testsuite: { ...totals, "@skipped": count("skipped"), properties, testcase } },
  });
}
