import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useCell } from "./cell.js";
import { ErrorNotice } from "./error-notice.js";
import { onSubmit, TextField } from "./fields.js";
import { access } from "./token.js";

/** What an HTTP header can carry. A pasted token may bring curly quotes or a line break along. */
const SENDABLE = /^[!-~]+$/;

export function TokenForm(): JSX.Element {
  const { refused } = useCell(access);
  const [typed, setTyped] = useState("");
  const [garbled, setGarbled] = useState(false);
  const unlock = (): void => {
    // The whole address that `lbs serve` printed will do too.
    const token = typed.trim().replace(/^http\S*#token=/, "");
    if (SENDABLE.test(token)) access.set({ token });
    else setGarbled(true);
  };
  return (
    <form class="card padded narrow" onSubmit={onSubmit(unlock)}>
      <header class="intro">
        <h1>Enter the token</h1>
        <p>
          Grading, invites, records and suites need a token. Use the one that your admin gave you. If you run the judge,
          it is in the address that <code>lbs serve</code> printed, or it is the value of <code>LBS_TOKEN</code>. Only
          this tab keeps it.
        </p>
      </header>
      {garbled && (
        <ErrorNotice
          title="That is not a token"
          cause="A token has only ASCII characters, and no spaces. Copy it again."
        />
      )}
      {refused && !garbled && (
        <ErrorNotice
          title="The judge refused that token"
          cause="It may have been removed, or the judge restarted with a new one."
        />
      )}
      <TextField label="Token" type="password" required value={typed} onChange={setTyped} />
      <button type="submit" class="primary">
        Continue
      </button>
    </form>
  );
}
