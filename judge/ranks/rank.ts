// The one ordering of results: in a round, among records, and among the readings of one file. It runs in a browser too.
import type { Report, Space } from "../schema/report.js";
import { type Scorable, scoreOf } from "./score.js";

export type Rankable = Scorable & Partial<Pick<Report, "growth" | "space">>;

/** Space that was not measured counts as the usual class, so that the judge's failure neither helps nor harms. */
export const SPACE_ORDER: Readonly<Record<Space["class"], number>> = {
  constant: 0,
  linear: 1,
  unknown: 1,
  superlinear: 2,
};

/** More points first, and then less space. Equal keys tie. */
type RankKey = readonly [points: number, space: number];

export function rankKey(report: Rankable): RankKey {
  // A file that could not be graded has no score to compare, and is listed after the rest.
  const points = report.verdict === "judge_error" ? -1 : scoreOf(report).points;
  return [points, report.verdict === "accepted" ? SPACE_ORDER[report.space?.class ?? "unknown"] : 0];
}

/** Negative if `a` ranks above `b`, and 0 for a tie. */
export function compareRanks(a: Rankable, b: Rankable): number {
  const [[pointsA, spaceA], [pointsB, spaceB]] = [rankKey(a), rankKey(b)];
  return pointsB - pointsA || spaceA - spaceB;
}

/** The order of rows: by rank, and within a tie by the runtime ratio, those with none last. */
export function compareRows(a: Rankable, b: Rankable): number {
  const ratioOf = ({ growth }: Rankable): number => growth?.ratio || Number.MAX_VALUE;
  return compareRanks(a, b) || ratioOf(a) - ratioOf(b);
}

export interface Place {
  /** 1 and the number ranked above it, so that a tie shares one rank. */
  readonly rank: number;
  readonly isTied: boolean;
}

/** Best first. */
export function ranked<T extends { readonly report: Rankable }>(entries: readonly T[]): (T & Place)[] {
  const rows = entries.toSorted((a, b) => compareRows(a.report, b.report));
  let rank = 0;
  return rows.map((row, i) => {
    const tiesWith = (other: T | undefined): boolean =>
      other !== undefined && compareRanks(row.report, other.report) === 0;
    if (!tiesWith(rows[i - 1])) rank = i + 1;
    return { ...row, rank, isTied: tiesWith(rows[i - 1]) || tiesWith(rows[i + 1]) };
  });
}
