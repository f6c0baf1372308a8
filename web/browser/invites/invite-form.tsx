import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { InviteListRequest } from "../../../client/interview-views.js";
import type { RoundSummary } from "../../../client/rounds.js";
import { DEFAULT_EXPIRY_DAYS, DEFAULT_MINUTES, MAX_EXPIRY_DAYS } from "../../../judge/interviews/limits.js";
import { type LanguageId, languageIds, languageLabels } from "../../../judge/languages/catalogue.js";
import type { Person } from "../../../judge/rosters/people.js";
import { readRoster, readRosterWithNotes } from "../../../judge/rosters/read-roster.js";
import type { TaskId } from "../../../judge/tasks/catalogue.js";
import { DEFAULT_TASK } from "../../../judge/tasks/catalogue.js";
import { changing, judge } from "../api.js";
import { keptCell } from "../cell.js";
import { ChangeFailure, ErrorNotice } from "../error-notice.js";
import { failureText, mayHaveWorked } from "../failure.js";
import { CheckField, LongTextField, lengthIn, numberIn, onSubmit, SelectField, TextField } from "../fields.js";
import { useFileDrop } from "../grade/use-file-drop.js";
import { keepLinks } from "../rounds/links.js";
import { lastAdded } from "../rounds/warnings.js";
import { roundAddress } from "../route.js";
import { taskLabels } from "../task-labels.js";
import { useAction } from "../use-action.js";

/** A list whose answer has not come. After a reload it is sent again, and the judge gives the same links. */
const unanswered = keptCell<{ request: InviteListRequest; idempotencyKey: string } | null>("inviting", null);

async function sendList(request: InviteListRequest, idempotencyKey: string): Promise<void> {
  unanswered.set({ request, idempotencyKey });
  const invited = await changing()
    .inviteList(request, { idempotencyKey })
    .catch((error) => {
      if (!mayHaveWorked(error)) unanswered.set(null);
      throw error;
    });
  keepLinks(invited.invites);
  unanswered.set(null);
  const repeated = `Already in this round, and now invited again: ${invited.repeated.join(", ")}.`;
  lastAdded.set({ round: invited.round.id, warnings: invited.repeated.length > 0 ? [repeated] : [] });
  location.hash = roundAddress(invited.round.id);
}

/** As a table that reads back the same, so that a file's people can be checked and changed before they are invited. */
function asText(people: readonly Person[]): string {
  const rows = people.map(({ name, email = "", minutes = "" }) =>
    [`"${name.replaceAll('"', '""')}"`, email, minutes].join(","),
  );
  return ["Name,Email,Minutes", ...rows].join("\n");
}

/** A list that cannot be read has none. Half-typed ones often cannot, so the cause is told only on inviting. */
function notesOnTyped(text: string): readonly string[] {
  try {
    return readRosterWithNotes(text).notes;
  } catch {
    return [];
  }
}

/** With a `round`, it invites into that one. Without, it leaves for the new round's page, so its own must not be loaded again. */
export function InviteForm({ round, onMade }: { round?: RoundSummary; onMade?: () => void }): JSX.Element {
  const [names, setNames] = useState("");
  const [minutes, setMinutes] = useState("");
  const [days, setDays] = useState("");
  const [due, setDue] = useState("");
  const [instructions, setInstructions] = useState("");
  const [roundName, setRoundName] = useState("");
  const [rounds, setRounds] = useState<readonly RoundSummary[]>([]);
  const [allowSlow, setAllowSlow] = useState(false);
  const [languages, setLanguages] = useState<LanguageId[]>([]);
  const [task, setTask] = useState<TaskId>(DEFAULT_TASK);
  const [showVerdict, setShowVerdict] = useState<boolean | undefined>(undefined);
  const [fileError, setFileError] = useState<string | undefined>(undefined);
  const [opened, setOpened] = useState<{ text: string; notes: readonly string[] } | undefined>(undefined);
  const notes = useMemo(() => (opened?.text === names ? opened.notes : notesOnTyped(names)), [names, opened]);
  const chooser = useRef<HTMLInputElement>(null);
  async function open(file: File | undefined): Promise<void> {
    try {
      if (file) {
        const roster = readRosterWithNotes(new Uint8Array(await file.arrayBuffer()));
        const text = asText(roster.people);
        setNames(text);
        setOpened({ text, notes: roster.notes });
      }
      setFileError(undefined);
    } catch (error) {
      setFileError(`${file?.name}: ${failureText(error)}`);
    }
    if (chooser.current) chooser.current.value = "";
  }
  // On a round's page, what is dropped is a late solution.
  useFileDrop(async (files) => round || open((await files)[0]?.file));

  const joined = round ?? rounds.find(({ name }) => name.toLowerCase() === roundName.trim().toLowerCase());
  const request = (): InviteListRequest => ({
    people: readRoster(names),
    round: joined?.name ?? (roundName.trim() || undefined),
    minutes: minutes.trim() ? lengthIn(minutes) : undefined,
    expiresInDays: days.trim() ? numberIn("Days to start in", days, MAX_EXPIRY_DAYS) : undefined,
    languages: languages.length > 0 ? languages : undefined,
    showVerdict,
    dueAt: due ? new Date(due).toISOString() : undefined,
    instructions: instructions.trim() || undefined,
    ...(!joined && { task, allowSlow }),
  });
  const action = useAction(async (once) => {
    setFileError(undefined);
    const earlier = unanswered.get();
    await sendList(
      earlier && names === "" ? earlier.request : request(),
      earlier?.idempotencyKey ?? once.idempotencyKey,
    );
    setNames("");
    onMade?.();
  });
  const { run, busy } = action;
  useEffect(() => {
    if (unanswered.get()) run();
    // Without them a name can still be typed.
    if (!round)
      judge()
        .listRounds()
        .then(
          ({ items }) => setRounds(items),
          () => {},
        );
  }, []);
  const tick = (id: LanguageId, isOn: boolean): void =>
    setLanguages(languageIds.filter((other) => (other === id ? isOn : languages.includes(other))));
  return (
    <form class="card padded invite-form" onSubmit={onSubmit(run)}>
      <div class="field">
        <label for="names">Candidates, one a line</label>
        <textarea
          id="names"
          rows={4}
          aria-describedby="roster-notes"
          required={!unanswered.get()}
          value={names}
          onInput={(event) => setNames((event.target as HTMLTextAreaElement).value)}
        />
        <div id="roster-notes">
          {notes.map((note) => (
            <div>
              <small>{note}</small>
            </div>
          ))}
        </div>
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
          <TextField
            label="Minutes"
            placeholder={
              joined?.minutes || !(due || joined?.dueAt)
                ? `${joined?.minutes ?? DEFAULT_MINUTES}, or 2h or 3d`
                : "Until it is due"
            }
            value={minutes}
            onChange={setMinutes}
          />
          <TextField
            label="Days to start in"
            placeholder={`${joined?.expiresInDays ?? DEFAULT_EXPIRY_DAYS}`}
            value={days}
            onChange={setDays}
          />
          {!round && (
            <TextField
              label="Round"
              placeholder="A new one"
              value={roundName}
              onChange={setRoundName}
              suggestions={rounds.map(({ name }) => name)}
            />
          )}
        </div>
        <fieldset class="row ticks">
          <legend>
            Languages (with none ticked, {joined?.languages ? "those of the round" : "all that this judge runs"})
          </legend>
          {languageIds.map((id) => (
            <CheckField label={languageLabels[id]} value={languages.includes(id)} onChange={(isOn) => tick(id, isOn)} />
          ))}
        </fieldset>
        <details>
          <summary>
            Instructions and a due date{joined?.instructions || joined?.dueAt ? " (if left empty, the round’s)" : ""}
          </summary>
          <LongTextField
            label="Instructions, shown above the problem"
            value={instructions}
            onChange={setInstructions}
          />
          <TextField label="Due, in your own time zone" type="datetime-local" value={due} onChange={setDue} />
        </details>
        <div class="row heading with-field">
          {!joined && <SelectField label="Ask for the" value={task} options={taskLabels} onChange={setTask} />}
          {!joined && <CheckField label="Allow slow solutions" value={allowSlow} onChange={setAllowSlow} />}
          <CheckField
            label="Show candidates their verdict"
            value={showVerdict ?? joined?.showVerdict ?? false}
            onChange={setShowVerdict}
          />
          <button type="submit" class="primary" aria-disabled={busy}>
            {busy ? "Inviting…" : "Make the links"}
          </button>
        </div>
      </div>
      {fileError ? (
        <ErrorNotice title="The roster was not read" cause={fileError} />
      ) : (
        <ChangeFailure title="Nobody was invited" action={action} />
      )}
    </form>
  );
}
