// Who ranks above whom, in a round and among records. It runs in a browser too.

import { isNeverWrong } from "../rules/verdicts.js";
import { type Report, verdicts } from "../schema/report.js";
import { PROGRAM_ENTRY } from "../schema/submission.js";

/** Two ranges of ratios differ when the lower one's top, times this, is under the other's bottom. */
export const CLEAR_GAP = 1.3;
/** No tie holds two that are this far apart, though others fill the gap between them. */
const WIDEST_TIE = 2;
/** The first release kept no range. On a quiet machine its ratios were within this factor of their middle. */
const UNSTATED_SPREAD = 1.3;
/** Each superlinear ratio is from the size at which its climb stopped, so they are brought to one size, roughly. */
const CLIMB_SPREAD = 2;

export const CLASS_ORDER: Readonly<Record<string, number>> = { constant: 0, linear: 1, superlinear: 2 };

export type Rankable = Pick<Report, "verdict" | "growth" | "space" | "cases"> &
  Partial<Pick<Report, "entry" | "language">>;

/** Lower is better. Nothing means that the judge could not tell. */
type Measure = (report: Rankable) => number | undefined;

const isWrong = ({ verdict }: Rankable): boolean => verdict === "wrong_answer" || verdict === "runtime_error";

/** A wrong one is ranked by its share of cases, and one that met a limit by nothing more. */
const ifRight =
  <T>(measure: (report: Rankable) => T) =>
  (report: Rankable): T | undefined =>
    isNeverWrong(report) ? measure(report) : undefined;

/** What is ranked before the ratio, in order. */
const MEASURES: readonly Measure[] = [
  ({ verdict }) => verdicts.indexOf(verdict),
  ifRight(({ growth }) => CLASS_ORDER[growth?.class ?? ""]),
  ifRight(({ space }) => CLASS_ORDER[space?.class ?? ""]),
  // How many cases a slow one gets depends on the clock.
  (report) =>
    isWrong(report) && report.growth?.class !== "superlinear"
      ? -report.cases.passed / Math.max(1, report.cases.total)
      : undefined,
];

interface Range {
  readonly low: number;
  readonly high: number;
}

export const rangeOf = ifRight(({ growth }): Range | undefined => {
  if (growth === undefined || growth.ratio === 0) return undefined;
  const around = (ratio: number, spread: number): Range => ({ low: ratio / spread, high: ratio * spread });
  if (growth.class === "superlinear") return around(growth.ratio / (growth.points.at(-1)?.size ?? 1), CLIMB_SPREAD);
  return growth.ratioRange ?? around(growth.ratio, UNSTATED_SPREAD);
});

/** What was not measured joins the best, so that the judge's failure lowers nobody. */
function splitByMeasure<T extends Rankable>(tie: readonly T[], measure: Measure): T[][] {
  const values = [...new Set(tie.flatMap((report) => measure(report) ?? []))].sort((a, b) => a - b);
  if (values.length === 0) return [[...tie]];
  return values.map((value) => tie.filter((report) => (measure(report) ?? values[0]) === value));
}

const middleOf = ({ low, high }: Range): number => Math.sqrt(low * high);

/** Where to part ranges that are in order, if anywhere: at a clear gap, or at the widest if they span too much. */
function cutOf(ranges: readonly Range[]): number | undefined {
  const lowestFrom = ranges.map(({ low }) => low);
  for (let i = ranges.length - 2; i >= 0; i--)
    lowestFrom[i] = Math.min(lowestFrom[i] as number, lowestFrom[i + 1] as number);
  let [highest, leastHigh, isTooWide] = [0, Number.POSITIVE_INFINITY, false];
  let widest = { at: 0, gap: 0 };
  for (const [at, range] of ranges.entries()) {
    const before = ranges[at - 1];
    if (before && highest * CLEAR_GAP < (lowestFrom[at] as number)) return at;
    const gap = before ? middleOf(range) / middleOf(before) : 0;
    if (gap > widest.gap) widest = { at, gap };
    isTooWide ||= leastHigh * WIDEST_TIE < range.low;
    highest = Math.max(highest, range.high);
    leastHigh = Math.min(leastHigh, range.high);
  }
  return isTooWide ? widest.at : undefined;
}

/** Ratios compare only within one field. A program's holds its runtime's warming up, which differs by language. */
function fieldOf({ growth, entry, language }: Rankable): string {
  return `${growth?.class === "superlinear"} ${entry === PROGRAM_ENTRY ? language : "function"}`;
}

function splitField<T extends Rankable>(field: readonly T[]): T[][] {
  const measured = field.map((report) => ({ ...(rangeOf(report) as Range), report }));
  const ties: T[][] = [];
  const pending = [measured.sort((a, b) => middleOf(a) - middleOf(b))];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const at = cutOf(next);
    if (at === undefined) ties.push(next.map(({ report }) => report));
    else pending.push(next.slice(at), next.slice(0, at));
  }
  return ties;
}

/** The best of every field tie, with those that have no ratio. So do the second best, and so on. */
function splitByRatio<T extends Rankable>(tie: readonly T[]): T[][] {
  const measured = tie.filter((report) => rangeOf(report) !== undefined);
  const ties = [tie.filter((report) => rangeOf(report) === undefined)];
  for (const field of new Set(measured.map(fieldOf))) {
    for (const [i, equals] of splitField(measured.filter((report) => fieldOf(report) === field)).entries())
      ties[i] = [...(ties[i] ?? []), ...equals];
  }
  return ties;
}

/** Each one's rank: 1 and the number ranked above it, so that those who cannot be told apart share one. */
export function ranksOf(reports: readonly Rankable[]): number[] {
  let ties = [reports.map((report, index) => ({ ...report, index }))];
  for (const measure of MEASURES) ties = ties.flatMap((tie) => splitByMeasure(tie, measure));
  const ranks: number[] = [];
  let above = 0;
  for (const tie of ties.flatMap(splitByRatio)) {
    for (const { index } of tie) ranks[index] = above + 1;
    above += tie.length;
  }
  return ranks;
}

/** Orders two by what was measured, however slight the difference. Only `ranksOf` says whether it means anything. */
export function compareMeasures(a: Rankable, b: Rankable): number {
  const ratioOf: Measure = (report) => {
    const range = rangeOf(report);
    return range && middleOf(range);
  };
  const [verdict, time, ...others] = MEASURES as [Measure, Measure, ...Measure[]];
  const orLinear: Measure = (report) => time(report) ?? CLASS_ORDER.linear;
  const measures = [verdict, orLinear, ...others, ratioOf];
  return measures.map((measure) => (measure(a) ?? 0) - (measure(b) ?? 0)).find((d) => d !== 0) ?? 0;
}

export interface Place {
  readonly rank: number;
  readonly isTied: boolean;
}

/** Best first. Those in a tie stay in the order given. */
export function ranked<T extends { readonly report: Rankable }>(entries: readonly T[]): (T & Place)[] {
  const ranks = ranksOf(entries.map(({ report }) => report));
  const placed = entries.map((entry, i) => ({ ...entry, rank: ranks[i] as number })).sort((a, b) => a.rank - b.rank);
  return placed.map((entry, i) => ({
    ...entry,
    isTied: [placed[i - 1]?.rank, placed[i + 1]?.rank].includes(entry.rank),
  }));
}
