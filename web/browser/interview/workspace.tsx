import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { InterviewView } from "../../../client/interview-views.js";
import { MAX_RUN_INPUTS } from "../../../judge/interviews/limits.js";
import type { LanguageId } from "../../../judge/languages/catalogue.js";
import { languageLabels } from "../../../judge/languages/catalogue.js";
import { useCell } from "../cell.js";
import { Confirm } from "../confirm.js";
import { SelectField } from "../fields.js";
import { draftsFor } from "./autosave.js";
import { Clock } from "./clock.js";
import { codeOf, type Drafts } from "./drafts.js";
import { Editor } from "./editor.js";
import { Bar } from "./frame.js";
import { typedInputs } from "./kept-work.js";
import { LeftBehind } from "./left-behind.js";
import { Results } from "./results.js";
import { resumeRun, running, startRun } from "./runs.js";
import { SaveAlarm, SaveNotice, SaveState } from "./save-state.js";
import { serverTime } from "./session.js";
import { Statement } from "./statement.js";
import { Submit } from "./submit.js";

interface Props {
  readonly drafts: Drafts;
  readonly view: InterviewView;
}

const MODIFIER = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl";

function run({ drafts, view }: Props): void {
  startRun(codeOf(drafts.work.get(), view), view);
}

function OwnInputs(props: Props): JSX.Element {
  const runOnKey = (event: KeyboardEvent): void => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) run(props);
  };
  return (
    <div class="field own-inputs">
      <label for="inputs">Inputs of your own</label>
      <small id="inputs-hint">
        One a line, up to {MAX_RUN_INPUTS - (props.view.examples?.length ?? 0)}. Write <code>""</code> for the empty
        string. They run after the examples.
      </small>
      <textarea
        id="inputs"
        aria-describedby="inputs-hint"
        rows={3}
        value={useCell(typedInputs)}
        onInput={(event) => typedInputs.set((event.target as HTMLTextAreaElement).value)}
        onKeyDown={runOnKey}
      />
    </div>
  );
}

function Toolbar({ drafts, view }: Props): JSX.Element {
  const { language } = useCell(drafts.work);
  const { phase } = useCell(running);
  const options = Object.fromEntries(view.languages.map((id) => [id, languageLabels[id]])) as Record<
    LanguageId,
    string
  >;
  return (
    <div class="row toolbar">
      <SelectField label="Language" value={language} options={options} onChange={drafts.choose} />
      <SaveState drafts={drafts} />
      <Confirm
        label="Reset"
        question="Go back to the starter code?"
        yes="Reset the code"
        no="Keep my code"
        busy="Resetting…"
        failed="It was not reset"
        act={async () => {
          const { language, codes } = drafts.work.get();
          const text = view.starters?.[language] ?? "";
          if (codes[language] !== undefined) drafts.edit(text, [{ at: serverTime(), from: 0, text, kind: "starter" }]);
        }}
      >
        <p>It replaces your {languageLabels[language]} code. Undo, in the editor, brings that back.</p>
      </Confirm>
      <button type="button" class="run" aria-disabled={Boolean(phase)} onClick={() => run({ drafts, view })}>
        Run
      </button>
    </div>
  );
}

export function Workspace({ view }: { view: InterviewView }): JSX.Element {
  const props = { view, drafts: draftsFor(view) };
  useEffect(() => resumeRun(view), []);
  return (
    <div class="workspace">
      <Bar candidate={view.candidate}>
        <Clock />
        <Submit {...props} />
        <SaveAlarm drafts={props.drafts} />
      </Bar>
      <main>
        <div class="card padded task">
          <Statement text={view.statement ?? ""} instructions={view.instructions} />
          <OwnInputs {...props} />
        </div>
        <section class="card source-panel" aria-labelledby="solution">
          <h2 class="unseen" id="solution">
            Your solution
          </h2>
          <Toolbar {...props} />
          <SaveNotice {...props} />
          <LeftBehind drafts={props.drafts} />
          <Editor {...props} />
          <small class="keys">
            <kbd>{MODIFIER}</kbd> <kbd>Enter</kbd> runs. <kbd>Esc</kbd> then <kbd>Tab</kbd> leaves the editor.
          </small>
        </section>
        <Results {...props} />
      </main>
    </div>
  );
}
