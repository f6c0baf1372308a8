import XmlBuilder from "fast-xml-builder";
import { scoreOf } from "../ranks/score.js";
import type { Report } from "../schema/report.js";
import { printable, printableLine } from "../text/printable.js";
import { correctionText, countedPoints, judgePoints } from "./corrections.js";
import { type Arrangement, findingsOf } from "./description.js";
import { replayCommand } from "./replay.js";
import type { PassedOver, Result, Round } from "./round.js";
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

/** Each fact under the name that the CSV gives it. */
function propertiesOf(result: Result & Partial<Pick<RoundRow, "sameAs">>): Element {
  const { effort, studentId, counted, sameAs = [] } = result;
  const report = "report" in result && result.report.verdict !== "judge_error" ? result.report : undefined;
  const { parts = [] } = counted?.weighted ?? (report ? scoreOf(report) : {});
  const facts = {
    score: countedPoints(result),
    ...Object.fromEntries(parts.map(({ name, points, of }) => [`score: ${name}`, `${points} of ${of}`])),
    ...(counted && {
      judge_score: judgePoints(result),
      mark_reason: counted.mark?.reason,
      corrected: correctionText(result),
    }),
    ...(effort && { minutes_used: minutesUsed(effort), runs: effort.runs, pasted_characters: effort.pastedCharacters }),
    student_id: studentId,
    same_as: sameAs.join("; ") || undefined,
  };
  const property = Object.entries(facts).flatMap(([name, value]) =>
    value === undefined ? [] : [{ "@name": name, "@value": printableLine(String(value)) }],
  );
  return facts.score === undefined ? {} : { properties: { property } };
}

function gradedCase(row: RoundRow): Element {
  const { report } = row;
  const { verdict, file, output } = report;
  const outcome = { "@type": verdict, "@message": verdictLabels[verdict], "#text": explanation(report) };
  return {
    "@classname": report.candidate,
    "@name": file,
    "@file": file,
    "@time": seconds(report.runtimeMs),
    ...(verdict !== "accepted" && { [verdict === "judge_error" ? "error" : "failure"]: outcome }),
    ...(output !== "" && { "system-out": output }),
    ...propertiesOf(row),
  };
}

function passedOverCase(one: PassedOver): Element {
  const { file, kind, reason } = one;
  return {
    "@classname": kind,
    "@name": file,
    "@file": file,
    "@time": seconds(0),
    ...(kind === "skipped" ? { skipped: { "@message": reason } } : { error: { "@type": kind, "@message": reason } }),
    ...propertiesOf(one),
  };
}

/** One test case a person. A verdict against the candidate is a failure; a file that could not be graded is an error. */
export function roundJunit({ seed, graded, passedOver }: Round): string {
  const testcase = [...roundRows(graded).rows.map(gradedCase), ...passedOver.map(passedOverCase)];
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
