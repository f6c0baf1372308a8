import { scaleLinear, scaleLog } from "d3-scale";
import type { JSX } from "hono/jsx/jsx-runtime";
import { gradedLabels } from "../../../judge/languages/other.js";
import type { Place } from "../../../judge/ranks/rank.js";
import { verdictLabels } from "../../../judge/reports/verdict-labels.js";
import { percent } from "../../../judge/reports/view/plot.js";
import { RANKING_RULE, rankedSpaceLabel, ratioText, scoreLabel } from "../../../judge/reports/wording.js";
import type { Report } from "../../../judge/schema/report.js";
import { taskOf, tasks } from "../../../judge/tasks/catalogue.js";
import { printableLine } from "../../../judge/text/printable.js";
import { formatMs } from "../../../judge/text/quantities.js";
import { Placeholder } from "../placeholder.js";
import { recordAddress } from "../route.js";
import { comparableRatios, comparableRuntimes } from "./comparable.js";

interface BarProps {
  readonly report: Report;
  readonly figure: string;
  /** Percentages of the track. */
  readonly length: number;
  readonly mark?: number;
  readonly place?: Place;
}

function Bar({ report, figure, length, mark, place }: BarProps): JSX.Element {
  const { id, candidate, file, language, verdict } = report;
  const space = rankedSpaceLabel(report);
  const slow = verdict !== "accepted";
  return (
    <li class={slow ? "warn" : undefined}>
      <span>
        <a href={recordAddress(id)}>{printableLine(candidate || file)}</a>{" "}
        <small>
          {place &&
            `Rank ${place.rank}${place.isTied ? ", tied" : ""} · score ${scoreLabel(report)}${space ? ` · space: ${space.toLowerCase()}` : ""} · `}
          {gradedLabels[language]}
          {slow && ` · ${verdictLabels[verdict]}`}
        </small>
      </span>
      <svg aria-hidden="true">
        <rect y="25%" height="50%" rx="3" width={percent(length)} />
        {mark !== undefined && <line x1={percent(mark)} x2={percent(mark)} y1="0" y2="100%" />}
      </svg>
      <span class="number">{figure}</span>
    </li>
  );
}

function Ratios({ ratios, title }: { ratios: ReturnType<typeof comparableRatios>; title: string }): JSX.Element {
  const values = [1, ...ratios.map(({ value }) => value)];
  // From half the least, so that the quickest has a bar too.
  const scale = scaleLog([Math.min(...values) / 2, Math.max(...values, 2)], [0, 100]);
  return (
    <section class="card padded">
      <header class="intro">
        <h2>{title}</h2>
        <p>
          Time as a multiple of the reference solution’s in the same language, so it compares across languages. The
          scale is logarithmic, and the line marks the reference. {RANKING_RULE}
        </p>
      </header>
      <ol class="bars">
        {ratios.map(({ report, value, ...place }) => (
          <Bar
            report={report}
            place={place}
            figure={ratioText(report.growth) ?? ""}
            length={scale(value)}
            mark={scale(1)}
          />
        ))}
      </ol>
    </section>
  );
}

function Runtimes({ groups }: { groups: ReturnType<typeof comparableRuntimes> }): JSX.Element {
  return (
    <section class="card padded">
      <header class="intro">
        <h2>Runtime of accepted solutions</h2>
        <p>
          Runtimes compare only within one toolchain and suite, so each group has its own scale. Each is from one run,
          so they are no ranking.
        </p>
      </header>
      {groups.map(([conditions, reports]) => {
        const scale = scaleLinear([0, reports.at(-1)?.runtimeMs ?? 0], [0, 100]);
        return (
          <section class="group">
            <h3>{printableLine(conditions)}</h3>
            <ol class="bars">
              {reports.map((report) => (
                <Bar report={report} figure={formatMs(report.runtimeMs)} length={scale(report.runtimeMs)} />
              ))}
            </ol>
          </section>
        );
      })}
    </section>
  );
}

export function Comparison({ reports }: { reports: readonly Report[] }): JSX.Element {
  const byTask = tasks
    .map((task) => ({ task, ratios: comparableRatios(reports.filter((report) => taskOf(report) === task)) }))
    .filter(({ ratios }) => ratios.length > 0);
  const groups = comparableRuntimes(reports);
  if (byTask.length + groups.length === 0) {
    return <Placeholder title="Nothing to compare">None of these records got every answer right.</Placeholder>;
  }
  return (
    <>
      {byTask.map(({ task, ratios }) => (
        <Ratios ratios={ratios} title={`Beside the reference, for ${task.answer}`} />
      ))}
      {groups.length > 0 && <Runtimes groups={groups} />}
    </>
  );
}
