import type { JSX } from "preact";
import type { GroupResult } from "../../schema/report.js";
import { printableLine } from "../../text/printable.js";
import { formatMs } from "../../text/quantities.js";
import { groupText } from "../wording.js";
import { FigureTable } from "./figure-table.js";
import { UNMEASURED } from "./labels.js";

export function GroupsTable({ groups }: { groups: readonly GroupResult[] }): JSX.Element {
  const rows = groups.map((group) => [
    printableLine(group.name),
    groupText(group),
    group.runtimeMs > 0 ? formatMs(group.runtimeMs) : UNMEASURED,
  ]);
  return (
    <>
      <FigureTable columns={["Group", "Passed", "Runtime"]} rows={rows} />
      {groups.some(({ passed, total, ran }) => ran === undefined && passed < total) && (
        <p>
          <small>
            This grading stopped once the verdict was clear, so a case that is not counted may never have run.
          </small>
        </p>
      )}
    </>
  );
}
