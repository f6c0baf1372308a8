// Files on their way into a round: a whole class from the Grade page, or late ones from the round's own.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { RoundView } from "../../../client/rounds.js";
import type { UploadView } from "../../../client/views.js";
import { printableLine } from "../../../judge/text/printable.js";
import { changing } from "../api.js";
import { cell, useCell } from "../cell.js";
import { ChangeFailure, ErrorNotice } from "../error-notice.js";
import { failureText } from "../failure.js";
import { onSubmit, TextField } from "../fields.js";
import { FileButtons } from "../grade/file-buttons.js";
import { type ChosenFile, readFiles } from "../grade/read-files.js";
import { useFileDrop } from "../grade/use-file-drop.js";
import { useAction } from "../use-action.js";
import { lastAdded } from "./warnings.js";

/** How many people's files the judge has, while a large round is being sent. */
export const sending = cell<string | undefined>(undefined);

const warnOfLeaving = (event: Event): void => event.preventDefault();

export async function sendFiles(round: string, upload: UploadView): Promise<void> {
  addEventListener("beforeunload", warnOfLeaving);
  try {
    await changing().addFiles(round, upload, {
      onProgress: (sent, all) => sent > 0 && sending.set(`Sent ${sent} of ${all}…`),
    });
    lastAdded.set({ round, warnings: upload.warnings });
  } finally {
    sending.set(undefined);
    removeEventListener("beforeunload", warnOfLeaving);
  }
}

interface AddProps {
  readonly round: RoundView;
  readonly onChange: () => void;
}

/** Says whose work is about to be replaced. One person's file often does not tell whose it is, so that can be typed. */
function Preview({ round, upload, onDone }: { round: RoundView; upload: UploadView; onDone: () => void }): JSX.Element {
  const people = [...new Set(upload.entrants.map(({ candidate }) => candidate))];
  const [name, setName] = useState(people[0] ?? "");
  const isOne = people.length === 1;
  const owned = <T extends { candidate?: string }>(file: T): T =>
    isOne && file.candidate === people[0] ? { ...file, candidate: name.trim() } : file;
  const named = { ...upload, entrants: upload.entrants.map(owned), passedOver: upload.passedOver.map(owned) };
  const replaced = round.rows.filter((row) =>
    named.entrants.some(({ candidate, studentId }) =>
      studentId && row.studentId
        ? studentId === row.studentId
        : candidate.toLowerCase() === row.candidate.toLowerCase(),
    ),
  );
  const action = useAction(() => sendFiles(round.id, named).then(onDone));
  const progress = useCell(sending);
  return (
    <form class="card padded" onSubmit={onSubmit(action.run)}>
      <h2>
        Add{" "}
        {isOne
          ? printableLine(upload.entrants.map(({ file }) => file).join(", "))
          : `the work of ${people.length} people`}
      </h2>
      {isOne && (
        <TextField
          label="Whose is it?"
          required
          value={name}
          onChange={setName}
          suggestions={round.rows.map(({ candidate }) => candidate)}
        />
      )}
      <p role="status">
        {replaced.length === 0
          ? "Nobody’s work is replaced."
          : `Where it differs, it replaces the work of ${printableLine(replaced.map(({ candidate }) => candidate).join(", "))}. The earlier records stay, but a mark on them no longer counts.`}
      </p>
      <ChangeFailure title="It was not added" action={action} />
      <div class="row">
        <button type="submit" class="primary" aria-disabled={action.busy}>
          {action.busy ? (progress ?? "Adding…") : "Add to the round"}
        </button>
        <button type="button" onClick={onDone}>
          Cancel
        </button>
      </div>
    </form>
  );
}

export function AddFiles({ round, onChange }: AddProps): JSX.Element {
  const [state, setState] = useState<{ upload?: UploadView; error?: string; isReading?: boolean }>({});
  async function read(chosen: ChosenFile[] | Promise<ChosenFile[]>): Promise<void> {
    setState({ isReading: true });
    try {
      setState({ upload: await readFiles(await chosen) });
    } catch (error) {
      setState({ error: failureText(error) });
    }
  }
  useFileDrop(read);
  const done = (): void => {
    setState({});
    onChange();
  };
  if (state.upload) return <Preview round={round} upload={state.upload} onDone={done} />;
  return (
    <>
      <div class="row">
        <FileButtons verb="Add" kind="small" isReading={state.isReading} onChosen={read} />
        <small>Or drop a late file anywhere on this page.</small>
      </div>
      {state.error && <ErrorNotice title="Nothing was added" cause={state.error} />}
    </>
  );
}
