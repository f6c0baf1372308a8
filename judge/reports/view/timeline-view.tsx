import type { JSX } from "preact";
import { faultyLineOf } from "../../interviews/run.js";
import type { RunEvent, TimelineEvent } from "../../interviews/timeline.js";
import { elapsedText, eventText, runLabel } from "../timeline-wording.js";
import { momentLabel } from "./labels.js";
import { RunResults } from "./run-results.js";
import { SourceListing } from "./source-listing.js";

function RunView({ run, title }: { run: RunEvent; title: string }): JSX.Element {
  const { text, tone } = runLabel(run);
  return (
    <details>
      <summary>
        {title} <span class={`badge ${tone}`}>{text}</span>
      </summary>
      <SourceListing source={run.source} language={run.language} faultyLine={faultyLineOf(run)} />
      <RunResults run={run} />
    </details>
  );
}

/** Each event by its time from the start. A run opens to its code and results. */
export function TimelineView({ timeline }: { timeline: readonly TimelineEvent[] }): JSX.Element {
  return (
    <ol class="timeline">
      {timeline.map((event) => (
        <li>
          <time datetime={event.at}>{elapsedText(timeline, event)}</time>
          {event.type === "run" ? (
            <RunView run={event} title={eventText(timeline, event)} />
          ) : event.type === "late" ? (
            <details open>
              <summary>
                {eventText(timeline, event)} <span class="badge warn">Late</span>
              </summary>
              <p class="quiet">
                It reached the server after the end, on {momentLabel(event.at)}. It may have been written after the end
                too.
              </p>
              <SourceListing source={event.source} language={event.language} />
            </details>
          ) : (
            <p>
              {eventText(timeline, event)} <small>{momentLabel(event.at)}</small>
            </p>
          )}
        </li>
      ))}
    </ol>
  );
}
