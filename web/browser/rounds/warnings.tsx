// What the user should check after adding people to a round. It is shown on the round's page, until more are added.

import type { JSX } from "preact";
import { printableLine } from "../../../judge/text/printable.js";
import { cell, useCell } from "../cell.js";

export const lastAdded = cell<{ round: string; warnings?: readonly string[] } | undefined>(undefined);

export function RoundWarnings({ round }: { round: string }): JSX.Element {
  const last = useCell(lastAdded);
  return (
    <>
      {last?.round === round &&
        last.warnings?.map((warning) => (
          <p class="notice warn" role="alert">
            <span>{printableLine(warning)}</span>
          </p>
        ))}
    </>
  );
}
