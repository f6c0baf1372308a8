import type { JSX } from "preact";
import { scoreOf } from "../../ranks/score.js";
import { printableLine } from "../../text/printable.js";
import type { Topic } from "../description.js";
import { feedbackOf } from "../feedback.js";
import type { Graded } from "../round.js";
import { verdictLabels } from "../verdict-labels.js";
import { verdictSentence } from "../wording.js";
import { Part, RunningHead } from "./particulars.js";
import { findingView } from "./report-view.js";
import { SourceListing } from "./source-listing.js";
import { verdictTones } from "./verdict-badge.js";

/** These are drawn within the counterexample. */
const DRAWN: readonly Topic[] = ["expected", "actual", "repeats"];

export function FeedbackView({ report, source, counted }: Pick<Graded, "report" | "source" | "counted">): JSX.Element {
  const { candidate, verdict, language, error } = report;
  const weighted = { ...report, score: counted?.weighted ?? report.score };
  return (
    <article class="card report">
      <RunningHead name={candidate} />
      <header>
        <h1>Feedback for {printableLine(candidate)}</h1>
        <p class={`verdict ${verdictTones[verdict]}`}>
          <strong>{verdictLabels[verdict]}</strong> <span>{verdictSentence(report)}</span>
        </p>
      </header>
      {feedbackOf(report, counted)
        .filter(({ topic }) => !DRAWN.includes(topic))
        .map((finding) => (
          <Part title={finding.heading} level={1}>
            {finding.topic === "score" && (
              <p>
                <strong>{scoreOf(weighted).points}</strong> of 100{counted?.mark && " from the judge"}
              </p>
            )}
            {findingView(finding, weighted)}
          </Part>
        ))}
      <Part title="Your code" level={1}>
        <SourceListing source={source} language={language} faultyLine={error?.line} />
      </Part>
    </article>
  );
}
