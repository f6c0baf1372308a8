import type { Child } from "hono/jsx";
import { useState } from "hono/jsx/dom";
import type { JSX } from "hono/jsx/jsx-runtime";
import type { ChangeOptions } from "../../client/connection.js";
import type { SubmissionAmendment } from "../../client/views.js";
import { Confirm } from "./confirm.js";
import { LongTextField, TextField } from "./fields.js";

interface AskProps {
  readonly label: string;
  readonly question: string;
  readonly field: string;
  readonly initial: string;
  readonly yes: string;
  readonly isLong?: boolean;
  readonly mayBeEmpty?: boolean;
  readonly children?: Child;
  readonly act: (typed: string, once: ChangeOptions) => Promise<unknown>;
}

/** A button that asks for one text. */
export function Ask({ field, initial, isLong, mayBeEmpty, children, act, ...words }: AskProps): JSX.Element {
  const [typed, setTyped] = useState(initial);
  const input = { label: field, value: typed, onChange: setTyped };
  return (
    <Confirm
      {...words}
      kind="small"
      no="Cancel"
      busy="Saving…"
      failed="It was not changed"
      onOpen={() => setTyped(initial)}
      act={(once) => act(typed, once)}
    >
      {isLong ? <LongTextField {...input} /> : <TextField {...input} required={!mayBeEmpty} />}
      {children && <p class="quiet">{children}</p>}
    </Confirm>
  );
}

interface AmendProps {
  readonly candidate: string;
  readonly note?: string;
  readonly amend: (amendment: SubmissionAmendment) => Promise<unknown>;
}

export function AmendButtons({ candidate, note = "", amend }: AmendProps): JSX.Element {
  return (
    <>
      <Ask
        label="Note"
        question="Keep a note"
        field="Your note"
        initial={note}
        yes="Save the note"
        isLong
        act={(typed) => amend({ note: typed.trim() })}
      >
        The candidate never sees it. It is in the files that you save for colleagues, and not in the feedback.
      </Ask>
      <Ask
        label="Rename"
        question="Correct the name"
        field="New name"
        initial={candidate}
        yes="Save the name"
        act={(typed) => amend({ candidate: typed.trim() })}
      />
    </>
  );
}
