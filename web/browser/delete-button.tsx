import type { ComponentChildren, JSX } from "preact";
import type { Client } from "../../client/http.js";
import { printableLine } from "../../judge/text/printable.js";
import { changing } from "./api.js";
import { Confirm } from "./confirm.js";
import { May } from "./signed-in.js";

interface DeleteProps {
  /** Such as "this record of Ada". */
  readonly thing: string;
  /** What goes with it. */
  readonly children: ComponentChildren;
  readonly remove: (judge: Client) => Promise<unknown>;
  /** The address to go to afterwards. */
  readonly back: string;
}

export function DeleteButton({ thing, children, remove, back }: DeleteProps): JSX.Element {
  return (
    <May least="admin">
      <Confirm
        label="Delete"
        kind="small"
        question={`Delete ${printableLine(thing)}?`}
        yes="Delete for good"
        no="Keep it"
        busy="Deleting…"
        failed="It was not deleted"
        act={() => remove(changing()).then(() => location.replace(back))}
      >
        <p>{children} This cannot be undone.</p>
      </Confirm>
    </May>
  );
}

export const INTERVIEW_PARTS =
  "Its link stops working, and its drafts, playback, runs, notes and report go, with any copy that was rejudged from it.";
