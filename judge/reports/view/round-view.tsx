import type { JSX } from "preact";
import { weightsText } from "../../ranks/weights.js";
import { verdicts } from "../../schema/report.js";
import { printableLine } from "../../text/printable.js";
import { formatCount } from "../../text/quantities.js";
import { correctionText } from "../corrections.js";
import type { PassedOver, Round } from "../round.js";
import { roundRows } from "../round-rows.js";
import { evidenceOf } from "../same-code/evidence.js";
import { gradedRow } from "../table-row.js";
import { RANKING_RULE } from "../wording.js";
import { ReportView } from "./report-view.js";
import { ResultsTable } from "./results-table.js";
import { SameCodeView } from "./same-code-view.js";
import { VerdictBadge } from "./verdict-badge.js";

export function PassedOverList({ files }: { files: readonly PassedOver[] }): JSX.Element {
  return (
    <section class="card padded">
      <h2>Not graded</h2>
      <ul class="passed-over">
        {files.map(({ file, candidate, kind, reason, counted }) => (
          <li>
            <span class={`badge ${kind === "refused" ? "bad" : "neutral"}`}>
              {kind === "refused" ? "Refused" : "Skipped"}
            </span>
            {candidate && <strong>{printableLine(candidate)}</strong>}
            {file !== candidate && <code>{printableLine(file)}</code>}
            <span class="quiet">{printableLine(reason)}</span>
            {counted?.mark && <span>{correctionText({ counted })}</span>}
          </li>
        ))}
      </ul>
    </section>
  );
}

/** The ranked table, then each report in the same order. */
export function RoundView({ round: { name, seed, weights, graded, passedOver } }: { round: Round }): JSX.Element {
  const tally = verdicts
    .map((verdict) => ({ verdict, count: graded.filter(({ report }) => report.verdict === verdict).length }))
    .filter(({ count }) => count > 0);
  const { rows, files, matches } = roundRows(graded);
  return (
    <>
      <header class="intro" id="ranking">
        <h1>{printableLine(name ?? "Results of the round")}</h1>
        <p>
          {formatCount(graded.length)} {graded.length === 1 ? "submission" : "submissions"} graded on seed{" "}
          <code>{printableLine(seed)}</code>. {RANKING_RULE}
          {weights && ` The parts of the score are weighted: ${weightsText(weights)}.`}
        </p>
        <p class="tally">
          {tally.map(({ verdict, count }) => (
            <VerdictBadge verdict={verdict} count={count} />
          ))}
        </p>
      </header>
      {graded.length > 0 && (
        <ResultsTable rows={rows.map((row, i) => ({ ...gradedRow(row), href: `#rank-${i + 1}` }))} />
      )}
      <SameCodeView pairs={evidenceOf(files, matches)} />
      {passedOver.length > 0 && <PassedOverList files={passedOver} />}
      {rows.map(({ rank, isTied, ...each }, i) => (
        <div class="ranked-report" id={`rank-${i + 1}`}>
          <p class="rank-line">
            <span>
              Rank {rank} of {graded.length}
              {isTied && ", tied"}
            </span>
            <a href="#ranking">Back to the table</a>
          </p>
          <ReportView {...each} level={2} />
        </div>
      ))}
    </>
  );
}
