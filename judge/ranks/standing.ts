// Where an accepted record stands among the others. Stores keep tallies for this, whose size does not grow with the
// records. It runs in a browser too.

import type { Report } from "../schema/report.js";
import { PROGRAM_ENTRY } from "../schema/submission.js";
import { DEFAULT_TASK } from "../tasks/catalogue.js";
import { formatCount } from "../text/quantities.js";
import { rankKey, SPACE_ORDER } from "./rank.js";

/** Among the accepted records that it can be compared with: 1 and the number that rank above it. */
export interface Standing {
  readonly rank: number;
  readonly of: number;
}

/** The rank key of the records that it counts. Release 2 stored [time, space, ratio], with null for unknown. */
export type Cell = readonly (number | null)[];

/** How many records are in each cell. */
export type Tally = readonly (readonly [cell: Cell, count: number])[];

/** Where a record is counted. */
export interface Count {
  /** The key of its tally. */
  readonly conditions: string;
  readonly cell: Cell;
}

/** A key that is equal for two reports only if they measured the same work. */
export function conditions({ task = DEFAULT_TASK, toolchain, suite, suiteVersion, entry }: Report): string {
  return JSON.stringify([task, toolchain, suite ?? suiteVersion, entry === PROGRAM_ENTRY]);
}

/**
 * The key under which release 2 counted such a report. Those tallies are still read, and never written: removing one
 * of their records puts -1 in today's tally.
 */
function release2Key({ toolchain, suite, suiteVersion, entry }: Report): string {
  const cases = suite === undefined ? `suite version ${suiteVersion}` : `suite ${suite}`;
  return `${toolchain}, ${cases}${entry === PROGRAM_ENTRY ? ", run as a program" : ""}`;
}

export function standingText({ rank, of }: Standing): string {
  return `Standing: ${formatCount(rank)} of ${formatCount(of)} accepted on this toolchain and suite. Ties share a place.`;
}

/** Only accepted records are counted. */
export function countOf(report: Report | undefined): Count | undefined {
  return report?.verdict === "accepted" ? { conditions: conditions(report), cell: rankKey(report) } : undefined;
}

/** The tally with each cell's count changed by so much. */
export function changed(tally: Tally, changes: Tally): Tally {
  const counts = new Map<string, readonly [Cell, number]>();
  for (const [cell, count] of [...tally, ...changes]) {
    counts.set(cell.join(), [cell, count + (counts.get(cell.join())?.[1] ?? 0)]);
  }
  return [...counts.values()].filter(([, count]) => count !== 0);
}

const total = (tally: Tally): number => tally.reduce((sum, [, count]) => sum + count, 0);

/** Accepted records all have 100 points, so only their space can differ. */
const spaceIn = ([, space]: Cell): number => space ?? SPACE_ORDER.unknown;

export type StandingOf = (report: Report | undefined) => Promise<Standing | undefined>;

/** Tells any accepted report's standing. Each tally is read once, so the standings agree with one another. */
export function standingsIn(store: { tally(conditions: string): Promise<Tally | undefined> }): StandingOf {
  const tallies = new Map<string, Promise<Tally | undefined>>();
  function tallyOf(key: string): Promise<Tally | undefined> {
    if (!tallies.has(key)) tallies.set(key, store.tally(key));
    return tallies.get(key) as Promise<Tally | undefined>;
  }
  return async (report) => {
    const count = countOf(report);
    if (report === undefined || count === undefined) return undefined;
    const hadTally = (report.task ?? DEFAULT_TASK) === DEFAULT_TASK;
    const keys = [count.conditions, ...(hadTally ? [release2Key(report)] : [])];
    const [current, earlier = []] = await Promise.all(keys.map(tallyOf));
    if (current === undefined) return undefined;
    const tally = [...current, ...earlier];
    const rank = 1 + total(tally.filter(([cell]) => spaceIn(cell) < spaceIn(count.cell)));
    // A record of the last moment may not be counted yet.
    return { rank, of: Math.max(rank, total(tally)) };
  };
}

/** The same where no store has kept the tallies. It reads every report once. */
export async function standingsAmong(reports: AsyncIterable<Report | undefined>): Promise<StandingOf> {
  const tallies = new Map<string, Tally>();
  for await (const report of reports) {
    const count = countOf(report);
    if (count) tallies.set(count.conditions, changed(tallies.get(count.conditions) ?? [], [[count.cell, 1]]));
  }
  return standingsIn({ tally: async (key) => tallies.get(key) });
}
