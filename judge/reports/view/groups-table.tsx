import type { JSX } from "hono/jsx/jsx-runtime";
import type { GroupResult } from "../../schema/report.js";
import { printableLine } from "../../text/printable.js";
import { formatCount, formatMs } from "../../text/quantities.js";
import { FigureTable } from "./figure-table.js";
import { UNMEASURED } from "./labels.js";

export function GroupsTable({ groups }: { groups: readonly GroupResult[] }): JSX.Element {
  const rows = groups.map(({ name, passed, total, runtimeMs }) => [
    printableLine(name),
    `${formatCount(passed)} / ${formatCount(total)}`,
    runtimeMs > 0 ? formatMs(runtimeMs) : UNMEASURED,
  ]);
  return (
    <>
      <FigureTable columns={["Group", "Passed", "Runtime"]} rows={rows} />
      {groups.some(({ passed, total }) => passed < total) && (
        <p>
          <small>Grading stops once the verdict is clear, so a case that is not counted may never have run.</small>
        </p>
      )}
    </>
  );
}
