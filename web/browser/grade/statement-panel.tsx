import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { TaskId } from "../../../judge/tasks/catalogue.js";
import { judge } from "../api.js";
import { ErrorNotice } from "../error-notice.js";
import { useAction } from "../use-action.js";

/** The statement is asked for with the token, since anyone may load this page, a candidate too. */
export function StatementPanel({ task }: { task: TaskId }): JSX.Element {
  const [text, setText] = useState("");
  const { run, busy, error } = useAction(async () => setText(text || (await judge().statement(task))));
  return (
    <details class="card padded statement">
      {/* biome-ignore lint/a11y/noStaticElementInteractions: a summary is a button to the keyboard too. */}
      <summary onClick={run}>The problem’s statement</summary>
      {error ? <ErrorNotice title="It could not be read" cause={error} retry={run} /> : <pre>{busy ? "…" : text}</pre>}
    </details>
  );
}
