// What a report says, once, for the terminal, HTML, CSV and JUnit. It runs in a browser too.
// Each form shows every finding that it does not leave out by name, so a new one needs only its entry here.
// Text that came from a submission is passed through as it is: each form escapes it in its own way.

import { scoreOf } from "../ranks/score.js";
import type { Report } from "../schema/report.js";
import { formatBytes, formatCount, formatMs } from "../text/quantities.js";
import { verdictLabels } from "./verdict-labels.js";
import {
  actualText,
  errorText,
  expectedText,
  groupText,
  growthLabels,
  growthSentence,
  ratioRangeText,
  ratioText,
  repeatSentence,
  scoreLabel,
  scoreSentence,
  spaceLabels,
  spaceSentence,
} from "./wording.js";

interface Words {
  readonly text: string;
  /** Further lines, for a reader who asked for everything. */
  readonly more?: readonly string[];
}

interface Subject {
  /** Of nine characters at most, to stand beside the text. */
  readonly label: string;
  /** To stand above the text, where the label will not do. */
  readonly heading?: string;
  /** A `remark` is whole sentences. A `value` means nothing without its label. */
  readonly kind: "remark" | "value";
  /** Nothing, if the report has nothing on the subject. */
  readonly words: (report: Report) => string | Words | readonly string[] | undefined | false;
}

function growthWords({ growth }: Report): Words | undefined {
  if (growth === undefined) return undefined;
  const more = growth.points.map(
    ({ size, ms, referenceMs }) =>
      `${formatCount(size).padStart(7)} characters: ${formatMs(ms)}${referenceMs > 0 ? ` (reference ${formatMs(referenceMs)})` : ""}`,
  );
  return { text: growthSentence(growth), more };
}

function scoreWords(report: Report): Words | undefined {
  if (report.verdict === "judge_error") return undefined;
  const score = scoreOf(report);
  return { text: scoreSentence(score), more: score.parts.map(({ name, points, of }) => `${name}: ${points} of ${of}`) };
}

function casesWords({ cases, groups, runtimeMs, memoryBytes }: Report): Words | undefined {
  if (cases.total === 0) return undefined;
  const notRun = groups.reduce((sum, { total, ran = total }) => sum + total - ran, 0);
  const share = `${formatCount(cases.passed)} of ${formatCount(cases.total - notRun)}`;
  const memory = memoryBytes > 0 ? `, peak memory ${formatBytes(memoryBytes)}` : "";
  return {
    text: `${share} passed in ${formatMs(runtimeMs)}${memory}${notRun > 0 ? `; ${formatCount(notRun)} not run` : ""}`,
    more: groups.map(
      (group) => `${group.name}: ${groupText(group)}${group.runtimeMs > 0 ? ` in ${formatMs(group.runtimeMs)}` : ""}`,
    ),
  };
}

function alternativesWords({ alternatives = [] }: Report): string[] {
  if (alternatives.length < 2) return [];
  return [
    `It holds ${alternatives.length} solutions, and the verdict is that of the best.`,
    ...alternatives.map(({ entry, line, verdict }) => `${entry}, line ${line}: ${verdictLabels[verdict]}.`),
  ];
}

/** In the order in which they are read. */
const SUBJECTS = {
  error: { label: "Error", heading: "What went wrong", kind: "remark", words: (r) => r.error && errorText(r.error) },
  input: {
    label: "Input",
    heading: "Counterexample",
    kind: "value",
    words: (r) => r.counterexample && `"${r.counterexample.input}"`,
  },
  expected: { label: "Expected", kind: "value", words: (r) => r.counterexample && expectedText(r, r.counterexample) },
  actual: { label: "Actual", kind: "value", words: (r) => r.counterexample && { text: actualText(r.counterexample) } },
  diagnosis: { label: "Mistake", heading: "Likely mistake", kind: "remark", words: (r) => r.diagnosis },
  pattern: { label: "Pattern", heading: "Where it goes wrong", kind: "remark", words: (r) => r.pattern },
  repeats: { label: "Repeats", kind: "remark", words: (r) => r.counterexample && repeatSentence(r.counterexample) },
  score: { label: "Score", kind: "value", words: scoreWords },
  growth: { label: "Growth", heading: "Time against size", kind: "value", words: growthWords },
  space: { label: "Space", kind: "value", words: (r) => r.space && spaceSentence(r.space) },
  cases: { label: "Cases", kind: "value", words: casesWords },
  alternatives: { label: "Solutions", heading: "Solutions in the file", kind: "remark", words: alternativesWords },
  output: { label: "Printed", kind: "value", words: (r) => r.output.trim() !== "" && r.output },
  notes: {
    label: "Note",
    heading: "Notes",
    kind: "remark",
    words: (r) => [...(r.files ? [`Built with: ${r.files.join(", ")}.`] : []), ...r.notes],
  },
} satisfies Record<string, Subject>;

export type Topic = keyof typeof SUBJECTS;

export interface Finding extends Required<Omit<Subject, "words">> {
  readonly topic: Topic;
  /** One, unless the topic is a list. */
  readonly items: readonly Words[];
}

export interface Arrangement {
  /** These lead, in this order. */
  readonly first?: readonly Topic[];
  /** The form has no use for these, or has a place of its own for them. */
  readonly without?: readonly Topic[];
}

/** What the judge found, beyond the verdict. */
export function findingsOf(report: Report, { first = [], without = [] }: Arrangement = {}): Finding[] {
  const topics = new Set([...first, ...(Object.keys(SUBJECTS) as Topic[])]);
  return [...topics]
    .filter((topic) => !without.includes(topic))
    .map((topic) => {
      const { label, heading = label, kind, words }: Subject = SUBJECTS[topic];
      const items = [words(report) || []].flat().map((item) => (typeof item === "string" ? { text: item } : item));
      return { topic, label, heading, kind, items };
    })
    .filter(({ items }) => items.length > 0);
}

export interface Figure {
  readonly label: string;
  readonly value: string;
  readonly detail?: string;
}

/** Only what was measured: a file that did not build has no runtime. */
export function headlineFigures(report: Report): Figure[] {
  const { cases, runtimeMs, memoryBytes, growth, space } = report;
  const score = scoreLabel(report);
  const passed = { label: "Cases passed", value: formatCount(cases.passed), detail: `of ${formatCount(cases.total)}` };
  const ratio = ratioText(growth);
  return [
    score !== undefined && { label: "Score", value: score, detail: "of 100" },
    cases.total > 0 && passed,
    runtimeMs > 0 && { label: "Runtime", value: formatMs(runtimeMs) },
    memoryBytes > 0 && { label: "Peak memory", value: formatBytes(memoryBytes) },
    growth !== undefined && { label: "Growth", value: growthLabels[growth.class] },
    space !== undefined && { label: "Space", value: spaceLabels[space.class] },
    ratio !== undefined && { label: "Beside the reference", value: ratio, detail: ratioRangeText(growth) },
  ].filter((figure) => figure !== false);
}

/** The reason for the verdict, short enough for a table's cell. */
export function gistOf(report: Report): string {
  const { counterexample, error, growth, verdict } = report;
  if (error !== undefined) return errorText(error).split("\n", 1)[0] ?? "";
  if (verdict === "too_slow" && growth) return `exponent ${growth.exponent.toFixed(2)} on ${growth.shape}`;
  if (counterexample === undefined) return "";
  const { input } = counterexample;
  const shown = input.length <= 16 ? `"${input}"` : `${formatCount(input.length)} characters`;
  return `${shown}: ${actualText(counterexample)}, not ${expectedText(report, counterexample)}`;
}
