import type { JSX } from "hono/jsx/jsx-runtime";
import type { InviteView } from "../../../client/interview-views.js";
import { languageLabels } from "../../../judge/languages/catalogue.js";
import { minutesText, progressText } from "../../../judge/reports/timeline-wording.js";
import { ReportView } from "../../../judge/reports/view/report-view.js";
import { SourceListing } from "../../../judge/reports/view/source-listing.js";
import { TimelineView } from "../../../judge/reports/view/timeline-view.js";
import { printableLine } from "../../../judge/text/printable.js";
import { existing, judge } from "../api.js";
import { DeleteButton } from "../delete-button.js";
import { ErrorNotice } from "../error-notice.js";
import { Loading } from "../placeholder.js";
import { usePolled } from "../records/use-polled.js";
import { isUnderWay, roundAddress, StatusBadge } from "./invite-table.js";
import { newLinks } from "./new-links.js";

function Ungraded({ invite }: { invite: InviteView }): JSX.Element {
  const { candidate, status, minutes, languages, showVerdict, timeline, draft } = invite;
  const terms = [
    minutesText(minutes),
    languages.map((id) => languageLabels[id]).join(", "),
    showVerdict ? "sees the verdict" : "does not see the verdict",
  ];
  return (
    <article class="card padded invite-view">
      <header class="intro">
        <h1>{printableLine(candidate)}</h1>
        <p>{terms.join(" · ")}</p>
      </header>
      <p class="row" role="status">
        <StatusBadge status={status} />
        <small>{status === "submitted" ? "being graded" : progressText(invite, Date.now())}</small>
      </p>
      <section class="part">
        <h2>Timeline</h2>
        <div>
          <TimelineView timeline={timeline} />
        </div>
      </section>
      {draft && (
        <section class="part">
          <h2>{status === "submitted" ? "Source" : "Latest draft"}</h2>
          <div>
            <SourceListing source={draft.source} language={draft.language} />
          </div>
        </section>
      )}
    </article>
  );
}

export function InvitePage({ id }: { id: string }): JSX.Element {
  const { value: invite, error, retry } = usePolled(id, () => existing("invite", judge().getInvite(id)), isUnderWay);
  const remove = async (): Promise<void> => {
    await judge().deleteInvite(id);
    newLinks.set(newLinks.get().filter((link) => link.id !== id));
    location.hash = "#/invites";
  };
  return (
    <>
      <div class="row actions">
        <a href="#/invites">← All invites</a>
        {invite && <a href={roundAddress(invite.seed)}>Its round</a>}
        {invite && <DeleteButton candidate={invite.candidate} isInterview act={remove} />}
      </div>
      {!invite && <h1 class="unseen">Invite</h1>}
      {error && <ErrorNotice title="The invite could not be read" cause={error} retry={retry} />}
      {!invite && !error && <Loading />}
      {invite &&
        (invite.report && invite.draft ? (
          <ReportView report={invite.report} source={invite.draft.source} timeline={invite.timeline} level={1} />
        ) : (
          <Ungraded invite={invite} />
        ))}
    </>
  );
}
