import type { JSX } from "hono/jsx/jsx-runtime";
import type { GradedLanguage } from "../../languages/other.js";
import { gradedLabels } from "../../languages/other.js";
import type { Status } from "../../records/store.js";
import type { Report } from "../../schema/report.js";
import { printableLine } from "../../text/printable.js";
import { formatBytes, formatCount, formatMs } from "../../text/quantities.js";
import { growthLabels, rankedSpaceLabel, ratioText, scoreLabel } from "../wording.js";
import { momentLabel, UNMEASURED } from "./labels.js";
import { VerdictBadge } from "./verdict-badge.js";

export interface ResultRow {
  readonly href: string;
  readonly candidate: string;
  readonly file: string;
  readonly language: GradedLanguage;
  readonly status: Status;
  readonly createdAt?: string;
  readonly report?: Report;
  readonly rank?: number;
}

const FIGURES: Readonly<Record<string, (report: Report) => string | undefined | false>> = {
  Score: scoreLabel,
  Cases: ({ cases }) => cases.total > 0 && `${formatCount(cases.passed)} / ${formatCount(cases.total)}`,
  Growth: ({ growth }) => growth && growthLabels[growth.class],
  Space: rankedSpaceLabel,
  "× reference": ({ growth }) => ratioText(growth),
  Runtime: ({ runtimeMs }) => runtimeMs > 0 && formatMs(runtimeMs),
  Memory: ({ memoryBytes }) => memoryBytes > 0 && formatBytes(memoryBytes),
};

function Row({ row }: { row: ResultRow }): JSX.Element {
  const { report, createdAt, rank } = row;
  return (
    <tr>
      {rank !== undefined && <td class="rank">{rank}</td>}
      <th scope="row">
        <a href={row.href}>{printableLine(row.candidate || row.file)}</a>
        <small>
          {printableLine(row.file)}
          {createdAt && ` · ${momentLabel(createdAt)}`}
        </small>
      </th>
      <td class="outcome">
        {report ? (
          <VerdictBadge verdict={report.verdict} />
        ) : (
          <span class="badge neutral">{row.status === "queued" ? "Queued" : "Grading"}</span>
        )}
      </td>
      <td data-label="Language">{gradedLabels[row.language]}</td>
      {Object.entries(FIGURES).map(([label, figure]) => (
        <td class="number" data-label={label}>
          {(report && figure(report)) || UNMEASURED}
        </td>
      ))}
    </tr>
  );
}

/** One row a submission, linked to its report. On a narrow screen each row becomes a card. */
export function ResultsTable({ rows }: { rows: readonly ResultRow[] }): JSX.Element {
  return (
    <div class="card">
      <table class="results">
        <thead>
          <tr>
            {rows[0]?.rank !== undefined && <th scope="col">Rank</th>}
            <th scope="col">Candidate</th>
            <th scope="col">Verdict</th>
            <th scope="col">Language</th>
            {Object.keys(FIGURES).map((label) => (
              <th scope="col" class="number">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <Row key={row.href} row={row} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
