import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { MAX_UPLOAD_BYTES } from "../../client/api/limits.js";
import type { Audit } from "../../judge/suites/audit/audit-schema.js";
import {
  CASE_FILES,
  foundText,
  inputText,
  missedText,
  quadraticText,
  wrongAnswersText,
} from "../../judge/suites/audit/wording.js";
import { DEFAULT_TASK, type TaskId } from "../../judge/tasks/catalogue.js";
import { formatBytes } from "../../judge/text/quantities.js";
import { judge } from "./api.js";
import { ErrorNotice } from "./error-notice.js";
import { onSubmit, SelectField } from "./fields.js";
import { saveFile } from "./save-file.js";
import { taskLabels } from "./task-labels.js";
import { useAction } from "./use-action.js";

function Lines({ lines }: { readonly lines: readonly string[] }): JSX.Element {
  return (
    <ul>
      {lines.map((line) => (
        <li>{line}</li>
      ))}
    </ul>
  );
}

function Findings({ audit }: { readonly audit: Audit }): JSX.Element {
  const { notes, wrongAnswers, missed, missingCases } = audit;
  const download = (): void => saveFile({ filename: "missing-cases.json", body: CASE_FILES.json(missingCases) });
  return (
    <>
      <p>{foundText(audit)}</p>
      {notes.length > 0 && <Lines lines={notes} />}
      {wrongAnswers.length > 0 && <h3>{wrongAnswersText(audit)}</h3>}
      {wrongAnswers.length > 0 && <Lines lines={wrongAnswers} />}
      <p>{quadraticText(audit)}</p>
      <h3>{missedText(audit)}</h3>
      {missed.length > 0 && (
        <>
          <ul>
            {missed.map(({ mistake, input }) => (
              <li>
                {mistake} Caught by <code>{inputText(input)}</code>
              </li>
            ))}
          </ul>
          <button type="button" onClick={download}>
            Save the missing cases
          </button>
        </>
      )}
    </>
  );
}

export function AuditView(): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);
  const [task, setTask] = useState<TaskId>(DEFAULT_TASK);
  const [audit, setAudit] = useState<Audit | undefined>(undefined);
  const { run, busy, error } = useAction(async () => {
    setAudit(undefined);
    const chosen = [...(chooser.current?.files ?? [])];
    if (chosen.length === 0) throw new Error("Choose a file of tests first.");
    if (chosen.reduce((sum, { size }) => sum + size, 0) > MAX_UPLOAD_BYTES) {
      throw new Error(`The page takes ${formatBytes(MAX_UPLOAD_BYTES)}. Use lbs audit for more.`);
    }
    const read = async (file: File) => ({ path: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
    setAudit(await judge().audit(await Promise.all(chosen.map(read)), { task }));
  });
  return (
    <>
      <header class="intro">
        <h2>Are your own tests enough?</h2>
        <p>
          Choose test files in any language, a suite or a zip. Their inputs are tried on known wrong solutions. Nothing
          is run or stored.
        </p>
      </header>
      <form class="card padded" onSubmit={onSubmit(run)}>
        <div class="row with-field">
          <label class="field">
            <span>Your tests</span>
            <input type="file" multiple ref={chooser} />
          </label>
          <SelectField label="They test" value={task} options={taskLabels} onChange={setTask} />
          <button type="submit" class="primary" aria-disabled={busy}>
            {busy ? "Auditing…" : "Audit"}
          </button>
        </div>
        <div aria-live="polite">{audit && <Findings audit={audit} />}</div>
        {error && <ErrorNotice title="The tests were not audited" cause={error} />}
      </form>
    </>
  );
}
