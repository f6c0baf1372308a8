import { stringify } from "csv-stringify/sync";
import { scoreOf } from "../ranks/score.js";
import { partNames } from "../rules/score-parts.js";
import type { Report } from "../schema/report.js";
import { correctionText, countedPoints, judgePoints } from "./corrections.js";
import { findingsOf } from "./description.js";
import { replayCommand } from "./replay.js";
import type { Particulars, Result, Round } from "./round.js";
import type { RoundRow } from "./round-rows.js";
import { roundRows } from "./round-rows.js";
import { inertText } from "./spreadsheet-text.js";
import { minutesUsed } from "./timeline-wording.js";
import { actualText } from "./wording.js";

const columnOf = (part: string): `part_${string}` => `part_${part.replaceAll(" ", "_")}`;

/** Others' spreadsheets refer to these by position, so a new one goes last. */
const COLUMNS = [
  "rank",
  "candidate",
  "file",
  "language",
  "verdict",
  "cases_passed",
  "cases_total",
  "growth",
  "exponent",
  "ratio",
  "runtime_ms",
  "memory_bytes",
  "input",
  "expected",
  "actual",
  "detail",
  "toolchain",
  "sandbox",
  "seed",
  "suite_version",
  "graded_at",
  "id",
  "replay",
  "pattern",
  "alternatives",
  "space",
  "bytes_per_character",
  "ratio_low",
  "ratio_high",
  "score",
  "student_id",
  "email",
  "minutes_used",
  "runs",
  "pasted_characters",
  "same_as",
  "note",
  "judge_score",
  "mark_reason",
  ...partNames.map(columnOf),
] as const;

type Row = Partial<Record<(typeof COLUMNS)[number], string | number>>;

function rounded(value: number): number {
  return Number(value.toFixed(3));
}

/** Every remark that has no column of its own. */
function detailOf(report: Report): string {
  const findings = findingsOf(report, { first: ["diagnosis"], without: ["pattern", "alternatives"] });
  const remarks = findings.filter(({ kind }) => kind === "remark");
  const texts = remarks.flatMap(({ items }) => items.map(({ text }) => text));
  if (scoreOf(report).estimated && report.verdict !== "judge_error") texts.push("Its score is estimated.");
  return texts.filter(Boolean).join(" ").replace(/\s+/g, " ");
}

function reportRow(report: Report, rank: number): Row {
  const { growth, space, counterexample } = report;
  return {
    rank,
    candidate: report.candidate,
    file: report.file,
    language: report.language,
    verdict: report.verdict,
    cases_passed: report.cases.passed,
    cases_total: report.cases.total,
    ...(growth && {
      growth: growth.class,
      exponent: rounded(growth.exponent),
      ratio: rounded(growth.ratio) || undefined,
    }),
    ratio_low: growth?.ratioRange?.low,
    ratio_high: growth?.ratioRange?.high,
    space: space?.class,
    bytes_per_character: space?.class === "unknown" ? undefined : space?.bytesPerCharacter,
    // Zero means that nothing ran, and would sort as the best.
    runtime_ms: rounded(report.runtimeMs) || undefined,
    memory_bytes: report.memoryBytes || undefined,
    ...(counterexample && {
      // Quoted, so that the empty string differs from no counterexample.
      input: `"${counterexample.input}"`,
      expected: counterexample.expected,
      actual: typeof counterexample.actual === "number" ? counterexample.actual : actualText(counterexample),
    }),
    toolchain: report.toolchain,
    sandbox: report.sandbox,
    seed: report.seed,
    suite_version: report.suiteVersion,
    graded_at: report.gradedAt,
    id: report.id,
    replay: replayCommand(report),
    pattern: report.pattern,
    alternatives: report.alternatives
      ?.map(({ entry, line, verdict }) => `${entry} (line ${line}): ${verdict}`)
      .join(", "),
  };
}

function particularsRow({ studentId, email, note, effort }: Particulars): Row {
  const used = effort && {
    minutes_used: minutesUsed(effort),
    runs: effort.runs,
    pasted_characters: effort.pastedCharacters,
  };
  return { student_id: studentId, email, note: note?.replace(/\s+/g, " "), ...used };
}

/** `detail` is what else there is to say. */
function scoreRow(result: Result, detail: readonly (string | undefined)[]): Row {
  const report = "report" in result ? result.report : undefined;
  const { weighted, mark } = result.counted ?? {};
  const { parts = [] } = weighted ?? (report && report.verdict !== "judge_error" ? scoreOf(report) : {});
  return {
    score: countedPoints(result),
    judge_score: judgePoints(result),
    mark_reason: mark?.reason,
    ...Object.fromEntries(parts.map(({ name, points }) => [columnOf(name), points])),
    detail: [correctionText(result), ...detail, ...(result.remarks ?? [])].filter(Boolean).join(" "),
  };
}

function gradedRow(row: RoundRow): Row {
  const earlier = row.earlierAttempts && `Earlier attempts, not graded: ${row.earlierAttempts.join(", ")}`;
  return {
    ...reportRow(row.report, row.rank),
    ...scoreRow(row, [detailOf(row.report), earlier]),
    ...particularsRow(row),
    same_as: row.sameAs.join("; "),
  };
}

/** One row a person, best first. The byte-order mark is how Excel knows UTF-8. */
export function roundCsv({ graded, passedOver }: Round): string {
  const rows: Row[] = [
    ...roundRows(graded).rows.map(gradedRow),
    ...passedOver.map((one) => ({
      candidate: one.candidate,
      file: one.file,
      verdict: one.kind,
      id: one.pending ?? one.entryId,
      ...scoreRow(one, [one.reason]),
      ...particularsRow(one),
    })),
  ];
  return stringify(rows, {
    header: true,
    columns: [...COLUMNS],
    bom: true,
    record_delimiter: "windows",
    quoted_match: /[;"]/,
    cast: { string: inertText },
  });
}
