import type { JSX } from "hono/jsx/jsx-runtime";
import type { GradedLanguage } from "../../languages/other.js";
import { gradedLabels } from "../../languages/other.js";
import type { Status } from "../../records/store.js";
import type { Report } from "../../schema/report.js";
import type { TaskId } from "../../tasks/catalogue.js";
import { DEFAULT_TASK, taskOf } from "../../tasks/catalogue.js";
import { clipped, printableLine } from "../../text/printable.js";
import { formatBytes, formatCount, formatMs } from "../../text/quantities.js";
import type { RoundRow } from "../round-rows.js";
import { sameAsText } from "../round-rows.js";
import { minutesUsed } from "../timeline-wording.js";
import { growthLabels, rankedSpaceLabel, ratioText, scoreLabel } from "../wording.js";
import { momentLabel, UNMEASURED } from "./labels.js";
import { VerdictBadge } from "./verdict-badge.js";

export interface ResultRow extends Partial<Pick<RoundRow, "effort" | "sameAs" | "earlierAttempts" | "note">> {
  readonly href: string;
  readonly candidate: string;
  readonly file: string;
  readonly language: GradedLanguage;
  readonly status: Status;
  readonly task?: TaskId;
  readonly createdAt?: string;
  readonly report?: Report;
  readonly rank?: number;
}

type Figures = Readonly<Record<string, (row: ResultRow & { report: Report }) => string | undefined | false>>;

/** Rows are ranked by the score and the space, and ordered within a rank by the ratio. */
const RANKED_BY: Figures = {
  Score: ({ report }) => scoreLabel(report),
  Growth: ({ report: { growth } }) => growth && growthLabels[growth.class],
  Space: ({ report }) => rankedSpaceLabel(report),
  Ratio: ({ report }) => ratioText(report.growth),
};

const COST: Figures = {
  Runtime: ({ report: { runtimeMs } }) => runtimeMs > 0 && formatMs(runtimeMs),
  Memory: ({ report: { memoryBytes } }) => memoryBytes > 0 && formatBytes(memoryBytes),
};

const EFFORT: Figures = {
  Minutes: ({ effort }) => effort && minutesUsed(effort).toFixed(1),
  Runs: ({ effort }) => effort && formatCount(effort.runs),
  Pasted: ({ effort }) => effort && formatCount(effort.pastedCharacters),
};

function Row({ row, figures }: { row: ResultRow; figures: Figures }): JSX.Element {
  const { report, createdAt, rank, effort, sameAs = [], earlierAttempts = [], note } = row;
  return (
    <tr>
      {rank !== undefined && <td class="rank">{rank}</td>}
      <th scope="row">
        <a href={row.href}>{printableLine(row.candidate || row.file)}</a>
        <small>
          {[
            gradedLabels[row.language],
            effort === undefined && printableLine(row.file),
            taskOf(row).id !== DEFAULT_TASK && `${taskOf(row).id} task`,
            createdAt && momentLabel(createdAt),
          ]
            .filter(Boolean)
            .join(" · ")}
        </small>
        {earlierAttempts.map((file) => (
          <small>Earlier attempt: {printableLine(file)}</small>
        ))}
        {sameAs.length > 0 && <small class="flag warn">Same code as {sameAsText(sameAs)}</small>}
        {note && <small>Note: {clipped(printableLine(note.replace(/\s+/g, " ")), 80)}</small>}
      </th>
      <td class="outcome">
        {report ? (
          <VerdictBadge verdict={report.verdict} />
        ) : (
          <span class="badge neutral">{row.status === "queued" ? "Queued" : "Grading"}</span>
        )}
      </td>
      {Object.entries(figures).map(([label, figure]) => (
        <td class="number" data-label={label}>
          {figure === EFFORT.Pasted && effort?.pastedCharacters ? (
            <span class="flag warn">{formatCount(effort.pastedCharacters)}</span>
          ) : (
            (report && figure({ ...row, report })) || UNMEASURED
          )}
        </td>
      ))}
    </tr>
  );
}

/** One row a submission, linked to its report. On a narrow screen each row becomes a card. */
export function ResultsTable({ rows }: { rows: readonly ResultRow[] }): JSX.Element {
  const figures = { ...RANKED_BY, ...(rows.some(({ effort }) => effort) ? EFFORT : COST) };
  return (
    <div class="card results-card">
      <table class="results">
        <caption>
          Ratio is the time beside the reference solution’s.
          {"Pasted" in figures && " Pasted counts characters from outside the editor."}
        </caption>
        <thead>
          <tr>
            {rows[0]?.rank !== undefined && <th scope="col">Rank</th>}
            <th scope="col">Candidate</th>
            <th scope="col">Verdict</th>
            {Object.keys(figures).map((label) => (
              <th scope="col" class="number">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <Row key={row.href} row={row} figures={figures} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
