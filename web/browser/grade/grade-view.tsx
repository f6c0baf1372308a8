import type { JSX } from "preact";
import { DEFAULT_TASK } from "../../../judge/tasks/catalogue.js";
import { useCell } from "../cell.js";
import { ChangeFailure } from "../error-notice.js";
import { CheckField, onSubmit, SelectField, TextField } from "../fields.js";
import { taskLabels } from "../task-labels.js";
import { useAction } from "../use-action.js";
import { edit, form, switchTask, typeField } from "./form.js";
import { sendForm } from "./send-form.js";
import { SourcePanel } from "./source-panel.js";
import { StatementPanel } from "./statement-panel.js";

export function GradeView(): JSX.Element {
  const { candidate, seed, entry, allowSlow, task = DEFAULT_TASK } = useCell(form);
  const action = useAction(sendForm);
  const { run, busy } = action;
  return (
    <>
      <header class="intro">
        <h1>Grade a solution</h1>
        <p>
          Type or paste it, or drop its file anywhere on this page. Several files, a folder or a zip are graded as a
          round.
        </p>
      </header>
      <form class="grade" onSubmit={onSubmit(run)}>
        <SourcePanel />
        <div class="card padded">
          <TextField
            label="Candidate"
            placeholder="Optional"
            value={candidate}
            onChange={(candidate) => typeField("candidate", candidate)}
          />
          <SelectField label="Task" value={task} options={taskLabels} onChange={switchTask} />
          <TextField
            label="Seed"
            placeholder="A fresh one"
            value={seed}
            onChange={(seed) => edit({ seed, suiteVersion: undefined })}
          />
          <TextField
            label="Function to call"
            placeholder="Found from the source"
            value={entry}
            onChange={(entry) => typeField("entry", entry)}
          />
          <CheckField label="Allow slow solutions" value={allowSlow} onChange={(allowSlow) => edit({ allowSlow })} />
          <button type="submit" class="primary" aria-disabled={busy}>
            {busy ? "Sending…" : "Grade"}
          </button>
          <ChangeFailure title="It was not submitted" action={action} />
        </div>
      </form>
      <StatementPanel key={task} task={task} />
    </>
  );
}
