import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { NewToken } from "../../../client/team.js";
import type { Role } from "../../../judge/rules/roles.js";
import { changing, judge } from "../api.js";
import { Confirm } from "../confirm.js";
import { ChangeFailure, ErrorNotice } from "../error-notice.js";
import { onSubmit, SelectField, TextField } from "../fields.js";
import { usePolled } from "../records/use-polled.js";
import { useAction } from "../use-action.js";

const ROLE_LABELS: Readonly<Record<Role, string>> = { viewer: "Viewer", interviewer: "Interviewer", admin: "Admin" };

export function Tokens(): JSX.Element {
  const {
    value: members = [],
    error,
    retry,
  } = usePolled(
    "",
    () => judge().listTokens(),
    () => true,
  );
  const [name, setName] = useState("");
  const [role, setRole] = useState<Role>("interviewer");
  const [added, setAdded] = useState<NewToken | undefined>(undefined);
  const action = useAction(async (once) => {
    setAdded(await changing().addToken(name.trim(), role, once));
    setName("");
    retry();
  });
  return (
    <section class="card padded">
      <h2>Tokens</h2>
      <p class="quiet">
        A viewer reads, and keeps notes. An interviewer also grades, invites and corrects. An admin also deletes, and
        has this page.
      </p>
      {error && <ErrorNotice title="The tokens could not be read" cause={error} retry={retry} />}
      {members.map((member) => (
        <div class="row" key={member.name}>
          <strong>{member.name}</strong>
          <span>{ROLE_LABELS[member.role]}</span>
          <Confirm
            label={`Remove ${member.name}`}
            kind="small"
            question={`Remove the token of ${member.name}?`}
            yes="Remove it"
            no="Keep it"
            busy="Removing…"
            failed="It was not removed"
            act={() => changing().removeToken(member.name).then(retry)}
          >
            <p>It stops working at once. Their notes stay, and so do the links that they made.</p>
          </Confirm>
        </div>
      ))}
      <form class="row with-field" onSubmit={onSubmit(action.run)}>
        <TextField label="Colleague’s name" required value={name} onChange={setName} />
        <SelectField label="Role" value={role} options={ROLE_LABELS} onChange={setRole} />
        <button type="submit" class="primary" aria-disabled={action.busy}>
          Make a token
        </button>
      </form>
      <ChangeFailure title="No token was made" action={action} />
      {added && members.some((member) => member.name === added.name) && (
        <label class="field">
          <span>The token of {added.name}. Copy it now: it is shown only once.</span>
          <input readonly value={added.token} onFocus={(event) => (event.target as HTMLInputElement).select()} />
        </label>
      )}
    </section>
  );
}
