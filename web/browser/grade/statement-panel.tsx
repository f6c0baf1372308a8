import type { JSX } from "hono/jsx/jsx-runtime";
import { judge } from "../api.js";
import { cell, useCell } from "../cell.js";
import { ErrorNotice } from "../error-notice.js";
import { useAction } from "../use-action.js";

const statement = cell("");

/** The statement is asked for with the token, since anyone may load this page, a candidate too. */
export function StatementPanel(): JSX.Element {
  const { run, busy, error } = useAction(async () => statement.set(statement.get() || (await judge().statement())));
  const text = useCell(statement);
  return (
    <details class="card padded statement">
      {/* biome-ignore lint/a11y/noStaticElementInteractions: a summary is a button to the keyboard too. */}
      <summary onClick={run}>The problem’s statement</summary>
      {error ? <ErrorNotice title="It could not be read" cause={error} retry={run} /> : <pre>{busy ? "…" : text}</pre>}
    </details>
  );
}
