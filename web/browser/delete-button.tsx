import type { JSX } from "hono/jsx/jsx-runtime";
import { printableLine } from "../../judge/text/printable.js";
import { judge } from "./api.js";
import { Confirm } from "./confirm.js";
import { dropLinks } from "./invites/new-links.js";
import { lastList } from "./list-place.js";

interface DeleteProps {
  readonly candidate: string;
  readonly isInterview: boolean;
  readonly id: string;
  /** The tab whose list to return to. */
  readonly from: "records" | "invites";
}

export function DeleteButton({ id, candidate, isInterview, from }: DeleteProps): JSX.Element {
  async function act(): Promise<void> {
    await (isInterview ? judge().deleteInvite(id) : judge().delete(id));
    dropLinks([id]);
    location.replace(lastList(from));
  }
  return (
    <Confirm
      label="Delete"
      kind="small"
      question={`Delete this ${isInterview ? "interview" : "record"} of ${printableLine(candidate)}?`}
      yes="Delete for good"
      no="Keep it"
      busy="Deleting…"
      failed="It was not deleted"
      act={act}
    >
      <p>
        {isInterview
          ? "Its link stops working, and its drafts, playback, runs, note and report go."
          : "Its source, note and report go."}{" "}
        So does any copy that was rejudged from it. This cannot be undone.
      </p>
    </Confirm>
  );
}
