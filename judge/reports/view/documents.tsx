import { raw } from "hono/html";
import type { JSX } from "hono/jsx/jsx-runtime";
import { printableLine } from "../../text/printable.js";
import { contentPolicy, hashSource } from "../content-policy.js";
import type { Round } from "../round.js";
import { verdictLabels } from "../wording.js";
import { ReportView } from "./report-view.js";
import { RoundView } from "./round-view.js";

export function RoundDocument({ round, style }: { round: Round; style: string }): JSX.Element {
  const only = round.graded.length === 1 && round.passedOver.length === 0 ? round.graded[0] : undefined;
  const title = only
    ? `${only.report.candidate || only.report.file}: ${verdictLabels[only.report.verdict]}`
    : "Results of the round";
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content={contentPolicy(`style-src ${hashSource(style)}`)} />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{printableLine(title)} · lbs-judge</title>
        <style>{raw(style)}</style>
      </head>
      <body>
        <main class="column">{only ? <ReportView {...only} level={1} /> : <RoundView round={round} />}</main>
        <footer class="column colophon">Longest balanced segment of parentheses, graded by lbs-judge</footer>
      </body>
    </html>
  );
}
