import type { JSX } from "hono/jsx/jsx-runtime";
import type { InviteAmendment, InviteView } from "../../../client/interview-views.js";
import { resultOf } from "../../../client/round.js";
import { MAX_MINUTES } from "../../../judge/interviews/limits.js";
import { ReportView } from "../../../judge/reports/view/report-view.js";
import { UngradedView } from "../../../judge/reports/view/ungraded-view.js";
import { AmendButtons, Ask } from "../amend-buttons.js";
import { existing, judge } from "../api.js";
import { Confirm } from "../confirm.js";
import { DeleteButton } from "../delete-button.js";
import { ReportDownloads } from "../download-buttons.js";
import { ErrorNotice } from "../error-notice.js";
import { numberIn } from "../fields.js";
import { lastList } from "../list-place.js";
import { Loading } from "../placeholder.js";
import { usePolled } from "../records/use-polled.js";
import { roundAddress } from "./invite-table.js";
import { LivePlayback } from "./live-playback.js";
import { dropLinks, NewLinks, newLinks } from "./new-links.js";

function Actions({ invite, onChange }: { invite: InviteView; onChange: () => void }): JSX.Element {
  const { id, candidate, email, status } = invite;
  const hasEnded = status === "submitted" || status === "expired";
  const amend = (amendment: InviteAmendment): Promise<void> => judge().amendInvite(id, amendment).then(onChange);
  async function relink(): Promise<void> {
    const { url } = await judge().relink(id);
    dropLinks([id]);
    newLinks.set([...newLinks.get(), { id, candidate, email, url }]);
  }
  return (
    <>
      <a href={roundAddress(invite)}>Its round</a>
      <Ask
        label={hasEnded ? "Reopen" : "Add time"}
        question={hasEnded ? "Reopen this interview?" : "Add time to this interview?"}
        field="Minutes"
        initial="10"
        yes={hasEnded ? "Reopen it" : "Add the time"}
        act={(typed) => amend({ addMinutes: numberIn("Minutes", typed, MAX_MINUTES) })}
      >
        {invite.ending
          ? "The clock runs again at once, so tell the candidate first. Their drafts are in place, and the result so far stays in the timeline."
          : "The candidate’s page follows by itself."}
      </Ask>
      <Confirm
        label="New link"
        kind="small"
        question="Make a new link?"
        yes="Make it"
        no="Cancel"
        busy="Making it…"
        failed="It was not made"
        act={relink}
      >
        <p>The earlier link stops working. The drafts and the clock stay as they are.</p>
      </Confirm>
      <AmendButtons {...invite} amend={amend} />
      <ReportDownloads id={id} isGraded={Boolean(invite.report)} />
      <DeleteButton id={id} candidate={candidate} isInterview from="invites" />
    </>
  );
}

export function InvitePage({ id }: { id: string }): JSX.Element {
  // Even one that has ended may get late text, or be reopened or deleted from elsewhere.
  const {
    value: invite,
    error,
    retry,
  } = usePolled(
    id,
    () => existing("invite", judge().getInvite(id)),
    () => true,
  );
  const result = invite && resultOf(invite);
  const playback = invite?.draft && <LivePlayback invite={invite} />;
  return (
    <>
      <div class="row actions">
        <a href={lastList("invites")}>
          {lastList("invites").includes("seed=") ? "← Back to the round" : "← All invites"}
        </a>
        {invite && <Actions invite={invite} onChange={retry} />}
      </div>
      {!invite && <h1 class="unseen">Invite</h1>}
      {error && <ErrorNotice title="The invite could not be read" cause={error} retry={retry} />}
      {!invite && !error && <Loading />}
      {invite && <NewLinks only={id} />}
      {result &&
        ("report" in result ? (
          <ReportView {...result} playback={playback} level={1} />
        ) : (
          <UngradedView {...result} playback={playback} />
        ))}
    </>
  );
}
