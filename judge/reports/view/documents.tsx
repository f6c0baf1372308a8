// The HTML files. Each loads nothing, and its policy allows only its own style and script.

import type { ComponentChildren, JSX } from "preact";
import type { Report } from "../../schema/report-schema.js";
import { printableLine } from "../../text/printable.js";
import { contentPolicy, hashSource } from "../content-policy.js";
import type { Recording } from "../recording.js";
import type { Graded, Round, Shown, Ungraded } from "../round.js";
import { verdictLabels } from "../verdict-labels.js";
import { FeedbackView } from "./feedback-view.js";
import { ReportView } from "./report-view.js";
import { RoundView } from "./round-view.js";
import { UngradedView } from "./ungraded-view.js";

interface DocumentProps {
  readonly title: string;
  readonly style: string;
  readonly script?: string;
  readonly children?: ComponentChildren;
}

/** A browser reads no entities in these two elements, so their text is not escaped. It must not hold their closing tag. */
function Verbatim({ tag: Tag, type, text }: { tag: "style" | "script"; type?: string; text: string }): JSX.Element {
  return <Tag type={type} dangerouslySetInnerHTML={{ __html: text }} />;
}

function Document({ title, style, script, children }: DocumentProps): JSX.Element {
  const policy = contentPolicy(
    `style-src ${hashSource(style)}`,
    ...(script ? [`script-src ${hashSource(script)}`] : []),
  );
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content={policy} />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{printableLine(title)} · lbs-judge</title>
        <Verbatim tag="style" text={style} />
      </head>
      <body>
        <main class="column">{children}</main>
        <footer class="column colophon">Longest balanced segment of parentheses, graded by lbs-judge</footer>
        {script && <Verbatim tag="script" text={script} />}
      </body>
    </html>
  );
}

const titleOf = ({ candidate, file, verdict }: Report): string => `${candidate || file}: ${verdictLabels[verdict]}`;

export function RoundDocument({ round, style }: { round: Round; style: string }): JSX.Element {
  const only = round.graded.length === 1 && round.passedOver.length === 0 ? round.graded[0] : undefined;
  return (
    <Document title={only ? titleOf(only.report) : (round.name ?? "Results of the round")} style={style}>
      {only ? <ReportView {...only} level={1} /> : <RoundView round={round} />}
    </Document>
  );
}

interface ResultProps extends Pick<DocumentProps, "style" | "script"> {
  readonly result: Shown | Ungraded;
  readonly recording?: Recording;
}

export function ResultDocument({ result, recording, ...assets }: ResultProps): JSX.Element {
  // With no "<" in it, nothing that a candidate typed can end the element.
  const data = JSON.stringify(recording ?? null).replaceAll("<", "\\u003c");
  const playback = recording && (
    <div id="playback">
      <Verbatim tag="script" type="application/json" text={data} />
    </div>
  );
  return (
    <Document title={"report" in result ? titleOf(result.report) : result.candidate} {...assets}>
      {"report" in result ? (
        <ReportView {...result} playback={playback} level={1} />
      ) : (
        <UngradedView {...result} playback={playback} />
      )}
    </Document>
  );
}

export function FeedbackDocument({ style, ...graded }: Graded & { style: string }): JSX.Element {
  return (
    <Document title={`Feedback for ${graded.report.candidate}`} style={style}>
      <FeedbackView {...graded} />
    </Document>
  );
}
