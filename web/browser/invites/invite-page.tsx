import type { JSX } from "preact";
import type { ChangeOptions } from "../../../client/connection.js";
import type { InviteAmendment, InviteView } from "../../../client/interview-views.js";
import { ungradedInvite } from "../../../client/round.js";
import { DEFAULT_EXPIRY_DAYS } from "../../../judge/interviews/limits.js";
import { notesText } from "../../../judge/reports/notes.js";
import { ReportView } from "../../../judge/reports/view/report-view.js";
import { UngradedView } from "../../../judge/reports/view/ungraded-view.js";
import { AmendButtons, Ask } from "../amend-buttons.js";
import { changing, existing, judge } from "../api.js";
import { Confirm } from "../confirm.js";
import { DeleteButton, INTERVIEW_PARTS } from "../delete-button.js";
import { ReportDownloads } from "../download-buttons.js";
import { ErrorNotice } from "../error-notice.js";
import { lengthIn } from "../fields.js";
import { listBehind } from "../list-place.js";
import { Loading } from "../placeholder.js";
import { usePolled } from "../records/use-polled.js";
import { EntryActions, useEntry } from "../rounds/entry-actions.js";
import { keepLinks, NewLinks } from "../rounds/links.js";
import { May } from "../signed-in.js";
import { LivePlayback } from "./live-playback.js";

interface ActionProps {
  readonly invite: InviteView;
  readonly amend: (amendment: InviteAmendment, once?: ChangeOptions) => Promise<void>;
}

/** Each is a dialog of its own, so that one which is open never turns into another when the interview ends. */
function TimeButton({ invite: { status, ending, minutes }, amend }: ActionProps): JSX.Element {
  const add = (reopen: boolean) => (typed: string, once: ChangeOptions) =>
    amend({ addMinutes: lengthIn(typed), reopen }, once);
  if (ending) {
    return (
      <Ask
        key="reopen"
        label="Reopen"
        question="Reopen this interview?"
        field="Minutes"
        initial="10"
        yes="Reopen it"
        act={add(true)}
      >
        The clock runs again at once, so tell the candidate first. Their drafts are in place, and the result so far
        stays in the timeline.
      </Ask>
    );
  }
  if (status === "expired") {
    return (
      <Confirm
        key="renew"
        label="Reopen"
        kind="small"
        question="Reopen this invite?"
        yes="Reopen it"
        no="Cancel"
        busy="Saving…"
        failed="It was not changed"
        act={(once) => amend({ addMinutes: minutes }, once)}
      >
        <p>Its link works for {DEFAULT_EXPIRY_DAYS} more days. The interview is as long as it was.</p>
      </Confirm>
    );
  }
  return (
    <Ask
      key="add"
      label="Add time"
      question="Add time to this interview?"
      field="Minutes"
      initial="10"
      yes="Add the time"
      act={add(false)}
    >
      The candidate’s page follows by itself.
    </Ask>
  );
}

function Actions({ invite, onChange }: { invite: InviteView; onChange: () => void }): JSX.Element {
  const { id, candidate, email = "", round } = invite;
  const amend: ActionProps["amend"] = (amendment, once) => changing().amendInvite(id, amendment, once).then(onChange);
  const relink = (once: ChangeOptions) =>
    changing()
      .relink(id, once)
      .then((link) => keepLinks([link]))
      .then(onChange);
  return (
    <>
      <May least="interviewer">
        <TimeButton invite={invite} amend={amend} />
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
      </May>
      <AmendButtons {...invite} amend={amend} />
      <May least="interviewer">
        <Ask
          label="Email"
          question="Correct the email"
          field="Email address"
          initial={email}
          mayBeEmpty
          yes="Save the email"
          act={(typed) => amend({ email: typed.trim() })}
        />
      </May>
      <ReportDownloads id={id} isGraded={Boolean(invite.report)} />
      <DeleteButton
        thing={`this interview of ${candidate}`}
        remove={(judge) => judge.deleteInvite(id)}
        back={listBehind("invites", round).href}
      >
        {INTERVIEW_PARTS}
      </DeleteButton>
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
  const { report, draft, counted, round, timeline, candidate, email } = invite ?? {};
  const { entry, reload } = useEntry(id, [report?.id, counted, round, candidate, email, timeline?.length]);
  function refresh(): void {
    retry();
    reload();
  }
  const back = listBehind("invites", round);
  const playback = invite && draft && <LivePlayback invite={invite} />;
  return (
    <>
      <div class="row actions">
        <a href={back.href}>{back.label}</a>
        {invite && entry && <EntryActions id={id} entry={entry} report={report} onChange={refresh} />}
        {invite && <Actions invite={invite} onChange={refresh} />}
      </div>
      {!invite && <h1 class="unseen">Invite</h1>}
      {error && <ErrorNotice title="The invite could not be read" cause={error} retry={retry} />}
      {!invite && !error && <Loading />}
      {invite && entry && <NewLinks rows={[entry]} owner={invite.candidate} />}
      {invite &&
        (report && draft ? (
          <ReportView
            {...invite}
            note={notesText(invite.notes)}
            report={report}
            source={draft.source}
            sameAs={entry?.sameAs}
            remarks={entry?.remarks}
            playback={playback}
            level={1}
          />
        ) : (
          <UngradedView {...ungradedInvite(invite)} playback={playback} />
        ))}
    </>
  );
}
