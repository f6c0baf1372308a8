import type { JSX } from "preact";
import { gradedLabels } from "../../languages/other.js";
import { clipped, printableLine } from "../../text/printable.js";
import { formatCount } from "../../text/quantities.js";
import { sameAsText } from "../round-rows.js";
import type { TableRow } from "../table-row.js";
import { minutesUsed } from "../timeline-wording.js";
import { UNMEASURED } from "./labels.js";
import { VerdictBadge } from "./verdict-badge.js";

export interface LinkedRow extends TableRow {
  readonly href: string;
  /** More to say under the name, such as a date. */
  readonly context?: readonly (string | undefined | false)[];
}

type Figures = Readonly<Record<string, (row: TableRow) => string | undefined>>;

const EFFORT: Figures = {
  Minutes: ({ effort }) => effort && minutesUsed(effort).toFixed(1),
  Runs: ({ effort }) => effort && formatCount(effort.runs),
  Pasted: ({ effort }) => effort && formatCount(effort.pastedCharacters),
};

function Row({ row, figures, isRanked }: { row: LinkedRow; figures: Figures; isRanked: boolean }): JSX.Element {
  const { candidate, file, language, verdict, effort, correction, note } = row;
  const { sameAs = [], remarks = [], context = [] } = row;
  const facts = [
    row.email,
    row.studentId,
    language && gradedLabels[language],
    !row.invite && file !== candidate && file,
  ];
  return (
    <tr>
      {isRanked && <td class="rank">{row.rank ?? ""}</td>}
      <th scope="row">
        <a href={row.href}>{printableLine(candidate || file)}</a>
        <small>{printableLine([...facts, ...context].filter(Boolean).join(" · "))}</small>
        {remarks.map((remark) => (
          <small>{clipped(printableLine(remark), 200)}</small>
        ))}
        {correction && <small class="flag neutral">Corrected. {clipped(correction, 200)}</small>}
        {sameAs.length > 0 && <small class="flag warn">Same code as {sameAsText(sameAs)}</small>}
        {note && <small>Note: {clipped(printableLine(note.replace(/\s+/g, " ")), 80)}</small>}
      </th>
      <td class="outcome">
        {verdict ? <VerdictBadge verdict={verdict} /> : <span class="badge neutral">{row.state}</span>}
      </td>
      {Object.entries(figures).map(([label, figure]) => (
        <td class="number" data-label={label}>
          {figure === EFFORT.Pasted && effort?.pastedCharacters ? (
            <span class="flag warn">{formatCount(effort.pastedCharacters)}</span>
          ) : (
            (figure(row) ?? UNMEASURED)
          )}
        </td>
      ))}
    </tr>
  );
}

/** Person, verdict and score, linked to the report that has the rest. On a narrow screen each row becomes a card. */
export function ResultsTable({ rows }: { rows: readonly LinkedRow[] }): JSX.Element {
  const isRanked = rows.some(({ rank }) => rank !== undefined);
  const figures: Figures = {
    Score: ({ scoreLabel }) => scoreLabel,
    // It parts equal scores.
    ...(isRanked && { Space: ({ spaceLabel }) => spaceLabel }),
    ...(rows.some(({ effort }) => effort) && EFFORT),
  };
  return (
    <div class="card results-card">
      <table class="results">
        {"Pasted" in figures && <caption>Pasted counts characters from outside the editor.</caption>}
        <thead>
          <tr>
            {isRanked && <th scope="col">Rank</th>}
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
            <Row key={row.href} row={row} figures={figures} isRanked={isRanked} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
