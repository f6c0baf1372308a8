import type { JSX } from "hono/jsx/jsx-runtime";
import { ranked } from "../../ranks/rank.js";
import { verdicts } from "../../schema/report.js";
import type { Report } from "../../schema/report-schema.js";
import { printableLine } from "../../text/printable.js";
import { formatCount } from "../../text/quantities.js";
import type { Graded, PassedOver, Round } from "../round.js";
import { roundRows } from "../round-rows.js";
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
        {files.map(({ file, candidate, kind, reason }) => (
          <li>
            <span class={`badge ${kind === "refused" ? "bad" : "neutral"}`}>
              {kind === "refused" ? "Refused" : "Skipped"}
            </span>
            {candidate && <strong>{printableLine(candidate)}</strong>}
            {file !== candidate && <code>{printableLine(file)}</code>}
            <span class="quiet">{printableLine(reason)}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}

/** The ranked table, and under it any pairs with the same code. `hrefOf` gives the address of a row's report. */
export function Ranking({
  graded,
  hrefOf,
}: {
  graded: readonly Graded[];
  hrefOf(report: Report, place: number): string;
}): JSX.Element {
  const { rows, files, matches } = roundRows(graded);
  return (
    <>
      <ResultsTable
        rows={rows.map((row, i) => ({ ...row.report, ...row, status: "done", href: hrefOf(row.report, i) }))}
      />
      <SameCodeView files={files} matches={matches} />
    </>
  );
}

/** The ranked table, then each report in the same order. */
export function RoundView({ round: { seed, graded, passedOver } }: { round: Round }): JSX.Element {
  const tally = verdicts
    .map((verdict) => ({ verdict, count: graded.filter(({ report }) => report.verdict === verdict).length }))
    .filter(({ count }) => count > 0);
  const placed = ranked(graded);
  return (
    <>
      <header class="intro" id="ranking">
        <h1>Results of the round</h1>
        <p>
          {formatCount(graded.length)} {graded.length === 1 ? "submission" : "submissions"} graded on seed{" "}
          <code>{printableLine(seed)}</code>. {RANKING_RULE}
        </p>
        <p class="tally">
          {tally.map(({ verdict, count }) => (
            <VerdictBadge verdict={verdict} count={count} />
          ))}
        </p>
      </header>
      {graded.length > 0 && <Ranking graded={graded} hrefOf={(_, i) => `#rank-${i + 1}`} />}
      {passedOver.length > 0 && <PassedOverList files={passedOver} />}
      {placed.map(({ rank, isTied, ...each }, i) => (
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
