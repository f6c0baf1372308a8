// Where a record stands among the others, from counts whose size does not grow with the records. It runs in a browser too.
import type { Report } from "../schema/report.js";
import { PROGRAM_ENTRY } from "../schema/submission.js";
import { formatCount } from "../text/quantities.js";
import { CLASS_ORDER, CLEAR_GAP, rangeOf } from "./ranks.js";

/** Steps of 9%, well under the noise. Stored tallies hold these steps, so a change needs a migration. */
const STEPS_PER_DOUBLING = 8;

/** Among the accepted records that it can be compared with: 1 and the number that are clearly better. */
export interface Standing {
  readonly rank: number;
  readonly of: number;
}

/** The classes of time and space, and the step above the ratio's range. Lower is better, and null is not known. */
export type Cell = readonly [time: number | null, space: number | null, top: number | null];
/** How many records of the same conditions are in each cell. */
export type Tally = readonly (readonly [cell: Cell, count: number])[];

/** Where a record is counted. */
export interface Count {
  readonly conditions: string;
  readonly cell: Cell;
}

/** All that must be the same for two runtimes to measure the same work. */
export function conditions({ toolchain, suite, suiteVersion, entry }: Report): string {
  const cases = suite === undefined ? `suite version ${suiteVersion}` : `suite ${suite}`;
  return `${toolchain}, ${cases}${entry === PROGRAM_ENTRY ? ", run as a program" : ""}`;
}

export function standingText({ rank, of }: Standing): string {
  return `Standing: ${formatCount(rank)} of ${formatCount(of)} accepted on this toolchain and suite. Ties share a place.`;
}

const stepOf = (ratio: number): number => STEPS_PER_DOUBLING * Math.log2(ratio);

/** Only accepted records are counted. */
export function countOf(report: Report | undefined): Count | undefined {
  if (report?.verdict !== "accepted") return undefined;
  const [time = null, space = null] = [report.growth, report.space].map((known) => CLASS_ORDER[known?.class ?? ""]);
  const top = Math.ceil(stepOf(rangeOf(report)?.high ?? 0));
  return { conditions: conditions(report), cell: [time, space, Number.isFinite(top) ? top : null] };
}

/** The tally with each cell's count changed by so much. */
export function changed(tally: Tally, changes: Tally): Tally {
  const counts = new Map<string, readonly [Cell, number]>();
  for (const [cell, count] of [...tally, ...changes]) {
    counts.set(cell.join(), [cell, count + (counts.get(cell.join())?.[1] ?? 0)]);
  }
  return [...counts.values()].filter(([, count]) => count > 0);
}

const total = (tally: Tally): number => tally.reduce((sum, [, count]) => sum + count, 0);

function standingIn(tally: Tally, own: Cell, low = 0): Standing {
  let [equals, above] = [tally, 0];
  for (const measure of [0, 1] as const) {
    // As in a round, what was not measured joins the best.
    const best = equals.reduce((least, [cell]) => Math.min(least, cell[measure] ?? least), own[measure] ?? Infinity);
    const classOf = (cell: Cell): number => cell[measure] ?? best;
    above += total(equals.filter(([cell]) => classOf(cell) < classOf(own)));
    equals = equals.filter(([cell]) => classOf(cell) === classOf(own));
  }
  const bar = stepOf(low / CLEAR_GAP);
  above += total(equals.filter(([[, , top]]) => top !== null && top < bar));
  // A record of the last moment may not be counted yet.
  return { rank: above + 1, of: Math.max(above + 1, total(tally)) };
}

export type StandingOf = (report: Report | undefined) => Promise<Standing | undefined>;

/** Tells any accepted report's standing. Each tally is read once, so the standings agree with one another. */
export function standingsIn(store: { tally(conditions: string): Promise<Tally | undefined> }): StandingOf {
  const tallies = new Map<string, Promise<Tally | undefined>>();
  return async (report) => {
    const count = countOf(report);
    if (report === undefined || count === undefined) return undefined;
    if (!tallies.has(count.conditions)) tallies.set(count.conditions, store.tally(count.conditions));
    const tally = await tallies.get(count.conditions);
    return tally && standingIn(tally, count.cell, rangeOf(report)?.low);
  };
}

/** The same where no store has kept the tallies. It reads every report once. */
export async function standingsAmong(reports: AsyncIterable<Report | undefined>): Promise<StandingOf> {
  const tallies = new Map<string, Tally>();
  for await (const report of reports) {
    const count = countOf(report);
    if (count) tallies.set(count.conditions, changed(tallies.get(count.conditions) ?? [], [[count.cell, 1]]));
  }
  return standingsIn({ tally: async (conditions) => tallies.get(conditions) });
}
