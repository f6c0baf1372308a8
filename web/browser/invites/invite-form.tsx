import { useState } from "hono/jsx/dom";
import type { JSX } from "hono/jsx/jsx-runtime";
import { DEFAULT_EXPIRY_DAYS, DEFAULT_MINUTES } from "../../../judge/interviews/limits.js";
import { checkNames, namesIn } from "../../../judge/interviews/name-list.js";
import { type LanguageId, languageIds, languageLabels } from "../../../judge/languages/catalogue.js";
import { judge } from "../api.js";
import { ErrorNotice } from "../error-notice.js";
import { CheckField, onSubmit, TextField } from "../fields.js";
import { useAction } from "../use-action.js";
import { newLinks } from "./new-links.js";

function numberIn(label: string, typed: string): number | undefined {
  if (typed.trim() === "") return undefined;
  if (Number(typed) > 0) return Number(typed);
  throw new Error(`${label} must be a number over 0.`);
}

export function InviteForm({ onMade }: { onMade: () => void }): JSX.Element {
  const [names, setNames] = useState("");
  const [minutes, setMinutes] = useState("");
  const [days, setDays] = useState("");
  const [seed, setSeed] = useState("");
  const [languages, setLanguages] = useState<LanguageId[]>([]);
  const [showVerdict, setShowVerdict] = useState(false);
  const { run, busy, error } = useAction(async () => {
    const left = namesIn(names);
    checkNames(left);
    const terms = {
      minutes: numberIn("Minutes", minutes),
      expiresInDays: numberIn("Days to start in", days),
      languages: languages.length > 0 ? languages : undefined,
      showVerdict,
    };
    let shared = seed.trim() || undefined;
    for (const [i, candidate] of left.entries()) {
      const { id, url, seed } = await judge().invite({ ...terms, candidate, seed: shared });
      shared = seed;
      newLinks.set([...newLinks.get(), { id, candidate, url }]);
      // After a failure, the form holds just what is still to do, in the same round.
      setNames(left.slice(i + 1).join("\n"));
      if (left.length > 1) setSeed(seed);
    }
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
        <div class="row heading">
          <CheckField label="Show candidates their verdict" value={showVerdict} onChange={setShowVerdict} />
          <button type="submit" class="primary" aria-disabled={String(busy)}>
            {busy ? "Inviting…" : "Make the links"}
          </button>
        </div>
      </div>
      {error && <ErrorNotice title="Those above were not invited" cause={error} />}
    </form>
  );
}
