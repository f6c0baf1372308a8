// The phrases that description.ts is made of. It runs in a browser too.

import { type Scorable, scoreOf } from "../ranks/score.js";
import type { Counterexample, GroupResult, Growth, Report, Score, Space, Verdict } from "../schema/report.js";
import { taskOf } from "../tasks/catalogue.js";
import { formatBytes, formatCount, formatMs, formatRatio } from "../text/quantities.js";

/** The verdict in one plain sentence. */
export function verdictSentence({ task, verdict, cases, limits, counterexample }: Report): string {
  const sentences: Record<Verdict, string> = {
    accepted: `It gave the right answer on ${cases.total === 1 ? "the one case" : `all ${formatCount(cases.total)} cases`}.`,
    too_slow: "No answer was wrong, but its time grows much faster than its input.",
    time_limit_exceeded: `It did not answer within the time limit of ${formatMs(limits.timeMs)}.`,
    memory_limit_exceeded: `It needed more than the memory limit of ${formatBytes(limits.memoryBytes)}.`,
    output_limit_exceeded: "It printed or wrote more than the limit allows.",
    wrong_answer:
      typeof counterexample?.actual === "number"
        ? `It answered ${counterexample.actual} where the right answer is ${counterexample.expected}.`
        : `What it answered is not ${taskOf({ task }).answer} that was asked for.`,
    runtime_error: "It failed before it gave an answer.",
    compile_error: "It could not be built.",
    judge_error: "The judge could not grade this file. That says nothing about the candidate.",
  };
  return sentences[verdict];
}

export const growthLabels: Readonly<Record<Growth["class"], string>> = {
  linear: "Linear",
  superlinear: "Superlinear",
  unknown: "Unknown",
};

export const growthMeanings: Readonly<Record<Growth["class"], string>> = {
  linear: "Its time grows in step with the input.",
  superlinear: "Its time grows faster than the input.",
  unknown: "The measurements are too weak to say how its time grows.",
};

function rangeText({ low, high }: NonNullable<Growth["ratioRange"]>): string {
  return `${formatRatio(low).replace("×", "")} to ${formatRatio(high)}`;
}

/** Nothing without a reference solution, and only the range where not even the first digit is sure. */
export function ratioText(growth: Growth | undefined): string | undefined {
  if (growth === undefined || growth.ratio === 0) return undefined;
  const { ratio, ratioRange: range } = growth;
  return range && range.high > 2 * range.low ? rangeText(range) : formatRatio(ratio);
}

/** The range, where it says more than `ratioText`. */
export function ratioRangeText(growth: Growth | undefined): string | undefined {
  const range = growth?.ratioRange;
  if (range === undefined || formatRatio(range.low) === formatRatio(range.high)) return undefined;
  return rangeText(range) === ratioText(growth) ? undefined : rangeText(range);
}

export const RANKING_RULE = "Ranks are by score, and then by space among accepted files. Equals share a rank.";

/** The points alone, for a table's cell. A file that was not graded has none. */
export function scoreLabel(report: Scorable): string | undefined {
  if (report.verdict === "judge_error") return undefined;
  const { points, estimated } = scoreOf(report);
  return estimated ? `${points} (estimated)` : String(points);
}

export function scoreSentence({ points, parts, estimated }: Score): string {
  if (estimated) return `${points} of 100, estimated: it was graded before the judge gave scores`;
  const missed = parts.filter((part) => part.points < part.of);
  if (missed.length === 0 || points === 0) return `${points} of 100`;
  return `${points} of 100; missed ${missed.map(({ name, of }) => `${name} (${of})`).join(", ")}`;
}

/** The class by which it is ranked, for a table's cell. */
export function rankedSpaceLabel({ verdict, space }: Pick<Report, "verdict" | "space">): string | undefined {
  if (space !== undefined && space.class !== "unknown") return spaceLabels[space.class];
  return verdict === "accepted" ? "Linear (assumed)" : undefined;
}

/** How many of a group's cases passed, without counting against the file those that never ran. */
export function groupText({ passed, total, ran = total }: GroupResult): string {
  if (ran === 0) return `not run (${formatCount(total)} cases)`;
  const rest = ran < total ? `, and ${formatCount(total - ran)} not run` : "";
  return `${formatCount(passed)} of ${formatCount(ran)}${rest}`;
}

export function growthSentence(growth: Growth): string {
  const { class: kind, exponent, shape } = growth;
  const ratio = ratioText(growth);
  const measured = [
    `exponent ${exponent.toFixed(2)} on ${shape}`,
    ratio && `${ratio} the reference's time`,
    ratioRangeText(growth) && `range ${ratioRangeText(growth)}`,
  ]
    .filter(Boolean)
    .join(", ");
  return kind === "unknown" ? `unknown, the evidence is weak (${measured})` : `${kind} (${measured})`;
}

export const spaceLabels: Readonly<Record<Space["class"], string>> = { constant: "Constant", ...growthLabels };

export function spaceSentence({ class: kind, bytesPerCharacter: bytes }: Space): string {
  if (kind === "constant") return "constant (what it holds does not grow with the input)";
  if (kind === "unknown") return "unknown, the judge could not tell";
  return `${kind} (about ${formatCount(bytes)} ${bytes === 1 ? "byte" : "bytes"} a character, beyond the input)`;
}

/** What a reader must know about repeating the failure, unless it simply repeats. */
export function repeatSentence({ repeats, after }: Counterexample): string | undefined {
  if (repeats === "alone") return undefined;
  if (repeats === "no") return "The failure did not come again in a fresh process: its answers vary from run to run.";
  const cause = after === undefined ? "earlier calls" : `an earlier call such as "${after}"`;
  return `State leaks between calls: it is right on this input alone, and fails after ${cause}.`;
}

export function expectedText(report: Pick<Report, "task">, counterexample: Counterexample): string {
  return taskOf(report).show(counterexample.input, counterexample);
}

export function actualText({ actual }: Counterexample): string {
  return actual === null ? "no answer" : String(actual);
}

/** The line to mark in the listing of one of a report's other files. */
export function faultyLineIn(path: string, report: Report | undefined): number | undefined {
  const place = report?.error?.otherFile;
  return place?.path === path ? place.line : undefined;
}

export function errorText({ message, line }: NonNullable<Report["error"]>): string {
  return line === undefined ? message : `line ${line}: ${message}`;
}
