// Many skipped files as a few lines. A refused file is somebody's work, and always keeps its own.
import { groupBy } from "../lists/group-by.js";
import type { PassedOver } from "../reports/round.js";
import { formatCount } from "../text/quantities.js";

/** For one person and one reason. */
const MOST_ALIKE = 20;
/** With more lines than this, the files' names are no longer taken for people's. */
const MOST_LINES = 1000;

function summed(files: readonly PassedOver[], ownerOf: (one: PassedOver) => unknown): PassedOver[] {
  const groups = groupBy(files, (one) => (one.kind === "skipped" ? JSON.stringify([ownerOf(one), one.reason]) : one));
  const kept = new Map<PassedOver, PassedOver>();
  for (const group of groups.values()) {
    const first = group[0] as PassedOver;
    if (group.length <= MOST_ALIKE) for (const one of group) kept.set(one, one);
    else {
      const { candidate, ...rest } = first;
      const isOnePersons = group.every((one) => one.candidate === candidate);
      const reason = `${first.reason} (and ${formatCount(group.length - 1)} more like it)`;
      kept.set(first, { ...(isOnePersons ? first : rest), reason });
    }
  }
  return files.flatMap((one) => kept.get(one) ?? []);
}

export function sumUpSkipped(files: readonly PassedOver[]): PassedOver[] {
  const byPerson = summed(files, ({ candidate }) => candidate);
  return byPerson.length <= MOST_LINES ? byPerson : summed(files, ({ studentId }) => studentId);
}
