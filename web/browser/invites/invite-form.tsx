import { useRef, useState } from "hono/jsx/dom";
import type { JSX } from "hono/jsx/jsx-runtime";
import { inviteAll } from "../../../client/invite-all.js";
import {
  DEFAULT_EXPIRY_DAYS,
  DEFAULT_MINUTES,
  MAX_EXPIRY_DAYS,
  MAX_MINUTES,
} from "../../../judge/interviews/limits.js";
import { type LanguageId, languageIds, languageLabels } from "../../../judge/languages/catalogue.js";
import type { Person } from "../../../judge/rosters/people.js";
import { readRoster } from "../../../judge/rosters/read-roster.js";
import type { TaskId } from "../../../judge/tasks/catalogue.js";
import { DEFAULT_TASK } from "../../../judge/tasks/catalogue.js";
import { printableLine } from "../../../judge/text/printable.js";
import { judge } from "../api.js";
import { ErrorNotice } from "../error-notice.js";
import { failureText } from "../failure.js";
import { CheckField, numberIn, onSubmit, SelectField, TextField } from "../fields.js";
import { useFileDrop } from "../grade/use-file-drop.js";
import { taskLabels } from "../task-labels.js";
import { useAction } from "../use-action.js";
import { newLinks } from "./new-links.js";

/** As a table that reads back the same, so that a file's people can be checked and changed before they are invited. */
function asText(people: readonly Person[]): string {
  const rows = people.map(({ name, email = "", minutes = "" }) =>
    [`"${name.replaceAll('"', '""')}"`, email, minutes].join(","),
  );
  return ["Name,Email,Minutes", ...rows].join("\n");
}

export function InviteForm({ onMade }: { onMade: () => void }): JSX.Element {
  const [names, setNames] = useState("");
  const [minutes, setMinutes] = useState("");
  const [days, setDays] = useState("");
  const [seed, setSeed] = useState("");
  const [languages, setLanguages] = useState<LanguageId[]>([]);
  const [task, setTask] = useState<TaskId>(DEFAULT_TASK);
  const [showVerdict, setShowVerdict] = useState(false);
  const [repeated, setRepeated] = useState<readonly string[]>([]);
  const [fileError, setFileError] = useState<string | undefined>(undefined);
  const chooser = useRef<HTMLInputElement>(null);
  async function open(file: File | undefined): Promise<void> {
    try {
      if (file) setNames(asText(readRoster(new Uint8Array(await file.arrayBuffer()))));
      setFileError(undefined);
    } catch (error) {
      setFileError(`${file?.name}: ${failureText(error)}`);
    }
    if (chooser.current) chooser.current.value = "";
  }
  useFileDrop(async (files) => open((await files)[0]?.file));

  const { run, busy, error } = useAction(async () => {
    setFileError(undefined);
    const people = readRoster(names);
    const terms = {
      minutes: minutes.trim() ? numberIn("Minutes", minutes, MAX_MINUTES) : undefined,
      expiresInDays: days.trim() ? numberIn("Days to start in", days, MAX_EXPIRY_DAYS) : undefined,
      languages: languages.length > 0 ? languages : undefined,
      showVerdict,
      task,
      seed: seed.trim() || undefined,
    };
    const { invites, repeated } = await inviteAll(judge(), people, terms);
    newLinks.set([
      ...newLinks.get(),
      ...invites.map(({ id, candidate, email, url }) => ({ id, candidate, email, url })),
    ]);
    setRepeated(repeated);
    // The next list is another round, unless its seed is typed again.
    setNames("");
    setSeed("");
    onMade();
  });
  const tick = (id: LanguageId, isOn: boolean): void =>
    setLanguages(languageIds.filter((other) => (other === id ? isOn : languages.includes(other))));
  return (
    <form class="card padded invite-form" onSubmit={onSubmit(run)}>
      <div class="field">
        <label for="names">Candidates, one a line</label>
        <textarea
          id="names"
          rows={4}
          required
          value={names}
          onInput={(event) => setNames((event.target as HTMLTextAreaElement).value)}
        />
        <div class="row">
          <button type="button" class="small" onClick={() => chooser.current?.click()}>
            Open a roster…
          </button>
          <small>Or paste a table with names, emails and minutes.</small>
          <input type="file" hidden ref={chooser} onChange={() => open(chooser.current?.files?.[0])} />
        </div>
      </div>
      <div class="settings">
        <div class="row with-field">
          <TextField label="Minutes" placeholder={`${DEFAULT_MINUTES}`} value={minutes} onChange={setMinutes} />
          <TextField label="Days to start in" placeholder={`${DEFAULT_EXPIRY_DAYS}`} value={days} onChange={setDays} />
          <TextField label="Round’s seed" placeholder="A fresh one" value={seed} onChange={setSeed} />
        </div>
        <fieldset class="row ticks">
          <legend>Languages (with none ticked, all that this judge runs)</legend>
          {languageIds.map((id) => (
            <CheckField label={languageLabels[id]} value={languages.includes(id)} onChange={(isOn) => tick(id, isOn)} />
          ))}
        </fieldset>
        <div class="row heading with-field">
          <SelectField label="Ask for the" value={task} options={taskLabels} onChange={setTask} />
          <CheckField label="Show candidates their verdict" value={showVerdict} onChange={setShowVerdict} />
          <button type="submit" class="primary" aria-disabled={String(busy)}>
            {busy ? "Inviting…" : "Make the links"}
          </button>
        </div>
      </div>
      {(fileError ?? error) && <ErrorNotice title="Nobody was invited" cause={fileError ?? error ?? ""} />}
      {repeated.length > 0 && (
        <p class="notice warn" role="alert">
          <span>Already invited on that seed, and now invited again: {printableLine(repeated.join(", "))}.</span>
        </p>
      )}
    </form>
  );
}
