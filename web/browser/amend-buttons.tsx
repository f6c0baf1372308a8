import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { ChangeOptions } from "../../client/connection.js";
import type { SubmissionAmendment, SubmissionView } from "../../client/views.js";
import { noteBy } from "../../judge/reports/notes.js";
import { useCell } from "./cell.js";
import { Confirm } from "./confirm.js";
import { LongTextField, TextField } from "./fields.js";
import { May, signedIn } from "./signed-in.js";

interface AskProps {
  readonly label: string;
  readonly question: string;
  readonly field: string;
  readonly initial: string;
  readonly yes: string;
  readonly isLong?: boolean;
  readonly mayBeEmpty?: boolean;
  readonly children?: ComponentChildren;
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
      isUnsaved={isLong && typed !== initial}
      act={(once) => act(typed, once)}
    >
      {isLong ? <LongTextField {...input} /> : <TextField {...input} required={!mayBeEmpty} />}
      {children && <p class="quiet">{children}</p>}
    </Confirm>
  );
}

interface AmendProps {
  readonly candidate: string;
  readonly notes?: SubmissionView["notes"];
  readonly amend: (amendment: SubmissionAmendment) => Promise<unknown>;
}

export function AmendButtons({ candidate, notes, amend }: AmendProps): JSX.Element {
  const note = noteBy(notes, useCell(signedIn)?.name) ?? "";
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
        Your colleagues see it, and the candidate does not. It is in the files that you save for colleagues, and not in
        the feedback.
      </Ask>
      <May least="interviewer">
        <Ask
          label="Rename"
          question="Correct the name"
          field="New name"
          initial={candidate}
          yes="Save the name"
          act={(typed) => amend({ candidate: typed.trim() })}
        />
      </May>
    </>
  );
}
