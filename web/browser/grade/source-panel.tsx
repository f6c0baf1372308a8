import { useEffect, useRef, useState } from "hono/jsx/dom";
import type { JSX } from "hono/jsx/jsx-runtime";
import { languageLabels } from "../../../judge/languages/catalogue.js";
import { printableLine } from "../../../judge/text/printable.js";
import { useCell } from "../cell.js";
import { ErrorNotice } from "../error-notice.js";
import { failureText } from "../failure.js";
import { SelectField } from "../fields.js";
import { starterFor } from "../handouts.js";
import { Editor } from "./editor.js";
import { form, replacement, replaceSource, switchLanguage } from "./form.js";
import type { ChosenFile } from "./load-file.js";
import { loadFiles } from "./load-file.js";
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
  const chooser = useRef<HTMLInputElement>(null);
  const folderChooser = useRef<HTMLInputElement>(null);
  const chosen = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    load([...(input.files ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, file })));
    // So that choosing the same file again counts as a change.
    input.value = "";
  };
  const restart = (): void =>
    replaceSource({ source: starterFor(form.get()) }, `Loaded the ${languageLabels[language]} starter.`);
  return (
    <div class={dragging ? "card source-panel dragging" : "card source-panel"}>
      <div class="row toolbar">
        <SelectField label="Language" value={language} options={languageLabels} onChange={switchLanguage} />
        <button type="button" onClick={restart}>
          Use the starter
        </button>
        <button type="button" onClick={() => chooser.current?.click()}>
          {isReading ? "Reading…" : "Open files…"}
        </button>
        <button type="button" onClick={() => folderChooser.current?.click()}>
          Open a folder…
        </button>
        <input type="file" multiple hidden ref={chooser} onChange={chosen} />
        <input type="file" webkitdirectory="" hidden ref={folderChooser} onChange={chosen} />
      </div>
      {error ? <ErrorNotice title="The file was not loaded" cause={error} /> : <ReplacementNotice />}
      <Editor />
      <small class="keys">
        <kbd>Ctrl</kbd> or <kbd>⌘</kbd> with <kbd>Enter</kbd> grades. <kbd>Esc</kbd> then <kbd>Tab</kbd> leaves the
        editor.
      </small>
    </div>
  );
}
