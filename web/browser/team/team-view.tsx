import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { judge } from "../api.js";
import { ErrorNotice } from "../error-notice.js";
import { onSubmit, SelectField, TextField } from "../fields.js";
import { saveFile } from "../save-file.js";
import { useAction } from "../use-action.js";
import { Log } from "./log.js";
import { Tokens } from "./tokens.js";

const WAYS = { email: "Email", candidate: "Name", studentId: "Student id" };

function ExportForm(): JSX.Element {
  const [way, setWay] = useState<keyof typeof WAYS>("email");
  const [typed, setTyped] = useState("");
  const { run, busy, error } = useAction(async () => saveFile(await judge().exportPerson({ [way]: typed.trim() })));
  return (
    <form class="card padded" onSubmit={onSubmit(run)}>
      <h2>Export one person’s data</h2>
      <p class="quiet">
        Only invites have an email. Read the notes in the zip before you send it: they may name other people.
      </p>
      <div class="row with-field">
        <SelectField label="Find them by" value={way} options={WAYS} onChange={setWay} />
        <TextField label={`Their ${WAYS[way].toLowerCase()}`} required value={typed} onChange={setTyped} />
        <button type="submit" aria-disabled={busy}>
          Save as a zip
        </button>
      </div>
      {error && <ErrorNotice title="It was not saved" cause={error} />}
    </form>
  );
}

export function TeamView(): JSX.Element {
  return (
    <>
      <header class="intro">
        <h1>Team</h1>
        <p>Each colleague has a token of their own, and a role that says what they may do.</p>
      </header>
      <Tokens />
      <ExportForm />
      <Log />
    </>
  );
}
