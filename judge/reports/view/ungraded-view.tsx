import type { ComponentChildren, JSX } from "preact";
import { printableLine } from "../../text/printable.js";
import type { Ungraded } from "../round.js";
import { Part, ParticularsView, RunningHead } from "./particulars.js";
import { SourceListing } from "./source-listing.js";
import { TimelineView } from "./timeline-view.js";

export function UngradedView(props: Ungraded & { playback?: ComponentChildren }): JSX.Element {
  const { candidate, state, draft, timeline } = props;
  return (
    <article class="card report">
      <RunningHead name={candidate} />
      <header>
        <div>
          <h1>{printableLine(candidate)}</h1>
          <p class="quiet">{printableLine(state)}</p>
        </div>
      </header>
      <ParticularsView {...props} level={1} />
      {timeline && (
        <Part title="Timeline" level={1}>
          <TimelineView timeline={timeline} />
        </Part>
      )}
      {draft && (
        <Part title="Latest draft" level={1}>
          <SourceListing source={draft.source} language={draft.language} />
        </Part>
      )}
    </article>
  );
}
