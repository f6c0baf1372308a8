import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { languageLabels } from "../../../judge/languages/catalogue.js";
import { printableLine } from "../../../judge/text/printable.js";
import { useCell } from "../cell.js";
import { ErrorNotice } from "../error-notice.js";
import { failureText } from "../failure.js";
import { SelectField } from "../fields.js";
import { starterFor } from "../handouts.js";
import { sending } from "../rounds/add-files.js";
import { Editor } from "./editor.js";
import { FileButtons } from "./file-buttons.js";
import { form, replacement, replaceSource, switchLanguage } from "./form.js";
import { loadFiles } from "./load-file.js";
import type { ChosenFile } from "./read-files.js";
import { useFileDrop } from "./use-file-drop.js";

function ReplacementNotice(): JSX.Element {
  const { message, before } = useCell(replacement) ?? {};
  return (
    <div role="status">
      {message && (
        <div class="notice neutral">
          <p>{printableLine(message)}</p>
          {before && (
            <button type="button" class="link" onClick={() => replaceSource(before, "The earlier code is back.")}>
              Put the earlier code back
            </button>
          )}
        </div>
      )}
    </div>
  );
}

/** The editor, with the ways to fill it. */
export function SourcePanel(): JSX.Element {
  const { language } = useCell(form);
  const progress = useCell(sending);
  const [error, setError] = useState<string | undefined>(undefined);
  useEffect(() => replacement.subscribe(() => setError(undefined)), []);
  const [isReading, setReading] = useState(false);
  const load = async (files: ChosenFile[] | Promise<ChosenFile[]>): Promise<void> => {
    setReading(true);
    setError(
      await Promise.resolve(files)
        .then(loadFiles)
        .then(() => undefined, failureText),
    );
    setReading(false);
  };
  const dragging = useFileDrop(load);
  const restart = (): void =>
    replaceSource({ source: starterFor(form.get()) }, `Loaded the ${languageLabels[language]} starter.`);
  return (
    <div class={dragging ? "card source-panel dragging" : "card source-panel"}>
      <div class="row toolbar">
        <SelectField label="Language" value={language} options={languageLabels} onChange={switchLanguage} />
        <button type="button" onClick={restart}>
          Use the starter
        </button>
        <FileButtons verb="Open" isReading={isReading} onChosen={load} />
      </div>
      {error ? <ErrorNotice title="That did not work" cause={error} /> : <ReplacementNotice />}
      {progress && <p role="status">{progress}</p>}
      <Editor />
      <small class="keys">
        <kbd>Ctrl</kbd> or <kbd>⌘</kbd> with <kbd>Enter</kbd> grades. <kbd>Esc</kbd> then <kbd>Tab</kbd> leaves the
        editor.
      </small>
    </div>
  );
}
