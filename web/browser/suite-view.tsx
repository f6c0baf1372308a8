import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { MAX_LENGTH } from "../../judge/cases/case.js";
import {
  FORMAT_DESCRIPTIONS,
  FORMAT_NAMES,
  FORMATS_OF_TASK,
  FORMATS_WITH_SUBTASKS,
  type FormatName,
} from "../../judge/suites/format-names.js";
import { DEFAULT_CASES, DEFAULT_SCORED_CASES } from "../../judge/suites/limits.js";
import type { TaskId } from "../../judge/tasks/catalogue.js";
import { DEFAULT_TASK } from "../../judge/tasks/catalogue.js";
import { formatBytes, formatCount } from "../../judge/text/quantities.js";
import { judge } from "./api.js";
import { AuditView } from "./audit-view.js";
import { ErrorNotice } from "./error-notice.js";
import { CheckField, onSubmit, SelectField, TextField } from "./fields.js";
import { saveFile } from "./save-file.js";
import { taskLabels } from "./task-labels.js";
import { useAction } from "./use-action.js";

/** A number may be typed as the page shows it, with commas. */
function numberIn(typed: string): number | undefined {
  return typed.trim() === "" ? undefined : Number(typed.replace(/,(?=\d{3}\b)/g, ""));
}

export function SuiteView(): JSX.Element {
  const [seed, setSeed] = useState(() => Math.random().toString(36).slice(2, 10));
  const [format, setFormat] = useState<FormatName>("json");
  const [task, setTask] = useState<TaskId>(DEFAULT_TASK);
  const [count, setCount] = useState("");
  const [maxLength, setMaxLength] = useState("");
  const [wantsSubtasks, setWantsSubtasks] = useState(false);
  const mayHaveSubtasks = FORMATS_WITH_SUBTASKS.includes(format);
  const subtasks = (mayHaveSubtasks && wantsSubtasks) || undefined;
  const [saved, setSaved] = useState("");
  const { run, busy, error } = useAction(async () => {
    setSaved("");
    const file = await judge().suite({
      seed: seed.trim(),
      format,
      task,
      subtasks,
      count: numberIn(count),
      maxLength: numberIn(maxLength),
    });
    saveFile(file);
    setSaved(`Downloaded ${file.filename} (${formatBytes(file.body.length)}).`);
  });
  function chooseTask(chosen: TaskId): void {
    setTask(chosen);
    if (FORMATS_OF_TASK[chosen]?.includes(format) === false) setFormat("json");
  }
  return (
    <>
      <header class="intro">
        <h1>Download a suite</h1>
        <p>Test cases with their answers, for another judge or test runner. The same seed gives the same cases.</p>
      </header>
      <form class="card padded" onSubmit={onSubmit(run)}>
        <fieldset class="choices">
          <legend>Format</legend>
          {(FORMATS_OF_TASK[task] ?? FORMAT_NAMES).map((name) => (
            <label class="check">
              <input type="radio" name="format" checked={name === format} onChange={() => setFormat(name)} />
              <span>
                <strong>{name}</strong> <small>{FORMAT_DESCRIPTIONS[name]}</small>
              </span>
            </label>
          ))}
        </fieldset>
        {mayHaveSubtasks && <CheckField label="Scored subtasks" value={wantsSubtasks} onChange={setWantsSubtasks} />}
        <div class="row with-field">
          <SelectField label="Task" value={task} options={taskLabels} onChange={chooseTask} />
          <TextField label="Seed" required value={seed} onChange={setSeed} />
          <TextField
            label="Cases"
            placeholder={formatCount(subtasks ? DEFAULT_SCORED_CASES : DEFAULT_CASES)}
            value={count}
            onChange={setCount}
          />
          <TextField
            label="Longest input"
            placeholder={formatCount(MAX_LENGTH)}
            value={maxLength}
            onChange={setMaxLength}
          />
          <button type="submit" class="primary" aria-disabled={busy}>
            {busy ? "Preparing…" : "Download"}
          </button>
        </div>
        <p role="status" class="quiet">
          {saved}
        </p>
        {error && <ErrorNotice title="The suite was not made" cause={error} />}
      </form>
      <AuditView />
    </>
  );
}
