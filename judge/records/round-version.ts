// A round that has begun keeps its suite version, so that all of its files get the same cases.
import { SUITE_VERSION } from "../cases/case.js";
import type { GradingRecord, Store } from "./store.js";

/** A store cannot look records up by seed. A round that is still going on has one among this many of the newest. */
const RECENT_RECORDS = 100;

/** Records from before there was a second version do not name theirs. */
export function suiteVersionOf({ submission, report }: GradingRecord): number {
  return report?.suiteVersion ?? submission.suiteVersion ?? 1;
}

/** That of the first recent record on the seed, or else the latest. */
export async function suiteVersionOnSeed(store: Pick<Store, "list">, seed: string | undefined): Promise<number> {
  const recent = seed === undefined ? [] : (await store.list({ limit: RECENT_RECORDS })).records;
  const first = recent.findLast(({ submission }) => submission.seed === seed && submission.suite === undefined);
  return first ? suiteVersionOf(first) : SUITE_VERSION;
}
