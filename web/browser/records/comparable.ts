import { type Place, ranked } from "../../../judge/ranks/rank.js";
import { conditionsText } from "../../../judge/reports/wording.js";
import { isNeverWrong } from "../../../judge/rules/verdicts.js";
import type { Report } from "../../../judge/schema/report.js";

/** Accepted reports under the conditions that they share, quickest first. Any other stopped before its last case. */
export function comparableRuntimes(reports: readonly Report[]): [conditions: string, reports: Report[]][] {
  const accepted = reports.filter(({ verdict }) => verdict === "accepted").sort((a, b) => a.runtimeMs - b.runtimeMs);
  const names = [...new Set(accepted.map(conditionsText))].sort();
  return names.map((name) => [name, accepted.filter((report) => conditionsText(report) === name)]);
}

/** Reports with no wrong answer that have a ratio, ranked as a round is. */
export function comparableRatios(reports: readonly Report[]): ({ report: Report; value: number } & Place)[] {
  return ranked(
    reports
      .filter(isNeverWrong)
      .flatMap((report) => (report.growth && report.growth.ratio > 0 ? { report, value: report.growth.ratio } : [])),
  );
}
