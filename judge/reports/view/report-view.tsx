// The one view of a report: `--html` renders it to text, and the page renders it in the browser.

import type { ComponentChildren, JSX } from "preact";
import { gradedLabels } from "../../languages/other.js";
import { scoreOf } from "../../ranks/score.js";
import type { Report } from "../../schema/report.js";
import { printable, printableLine } from "../../text/printable.js";
import { type Arrangement, type Finding, findingsOf, headlineFigures } from "../description.js";
import type { Shown } from "../round.js";
import { verdictLabels } from "../verdict-labels.js";
import { faultyLineIn, verdictSentence } from "../wording.js";
import { CounterexampleView } from "./counterexample-view.js";
import { Figures } from "./figures.js";
import { GroupsTable } from "./groups-table.js";
import { GrowthView } from "./growth-view.js";
import { Part, ParticularsView, RunningHead } from "./particulars.js";
import { PrintedOutput } from "./printed-output.js";
import { ReplayView } from "./replay-view.js";
import { ScoreView } from "./score-view.js";
import { SourceListing } from "./source-listing.js";
import { TimelineView } from "./timeline-view.js";
import { verdictTones } from "./verdict-badge.js";

/** What is left out here is drawn within the counterexample, or below the source. */
const ARRANGEMENT: Arrangement = {
  first: ["diagnosis", "pattern", "error"],
  without: ["expected", "actual", "repeats", "cases", "output"],
};

export function findingView({ topic, items }: Finding, report: Report): ComponentChildren {
  const { counterexample, growth } = report;
  if (topic === "score") return <ScoreView score={scoreOf(report)} />;
  if (topic === "input" && counterexample)
    return <CounterexampleView counterexample={counterexample} task={report.task} />;
  if (topic === "growth" && growth) return <GrowthView growth={growth} />;
  return items.map(({ text }) =>
    topic === "error" ? <pre class="block">{printable(text)}</pre> : <p>{printableLine(text)}</p>,
  );
}

/** `level` is that of its first heading. */
export function ReportView(props: Shown & { level: 1 | 2; playback?: ComponentChildren }): JSX.Element {
  const { source, files = [], timeline, level, counted } = props;
  const report = { ...props.report, score: counted?.weighted ?? props.report.score };
  const { verdict, error, groups, output } = report;
  const Title = level === 1 ? "h1" : "h2";
  const marked = counted?.mark
    ? [{ label: "Marked by hand", value: String(counted.mark.points), detail: "of 100" }]
    : [];
  const figures = [...marked, ...headlineFigures(report)];
  const part = (title: string, content: ComponentChildren): JSX.Element => (
    <Part title={title} level={level}>
      {content}
    </Part>
  );
  return (
    <article class="card report">
      <RunningHead name={report.candidate || report.file} />
      <header>
        <div>
          <Title>{printableLine(report.candidate || report.file)}</Title>
          <p class="quiet">
            {printableLine([props.email, props.studentId, report.file].filter(Boolean).join(" · "))} ·{" "}
            {gradedLabels[report.language]}
          </p>
        </div>
        <p class={`verdict ${verdictTones[verdict]}`}>
          <strong>{verdictLabels[verdict]}</strong> <span>{verdictSentence(report)}</span>
        </p>
        {figures.length > 0 && <Figures figures={figures} />}
      </header>
      <ParticularsView {...props} />
      {findingsOf(report, ARRANGEMENT).map((finding) => part(finding.heading, findingView(finding, report)))}
      {part("Source", <SourceListing source={source} language={report.language} faultyLine={error?.line} />)}
      {files.map((file) =>
        part(
          printableLine(file.path),
          <SourceListing
            source={file.source}
            language={report.language}
            faultyLine={faultyLineIn(file.path, report)}
          />,
        ),
      )}
      {timeline && part("Timeline", <TimelineView timeline={timeline} />)}
      {output !== "" && part("Printed output", <PrintedOutput output={output} />)}
      {groups.length > 0 && part("Cases", <GroupsTable groups={groups} />)}
      {part("Replay", <ReplayView report={report} />)}
    </article>
  );
}
