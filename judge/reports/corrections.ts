// The score that counts, and the words that say how it came about. It runs in a browser too.

import { pointsOf, scoreOf } from "../ranks/score.js";
import type { Report } from "../schema/report.js";
import { printableLine } from "../text/printable.js";
import type { Counted } from "./round.js";
import { verdictLabels } from "./verdict-labels.js";

interface Scored {
  readonly report?: Report;
  readonly counted?: Counted;
}

/** After weights and marks. */
export function countedPoints({ report, counted }: Scored): number | undefined {
  return counted ? counted.points : pointsOf(report);
}

/** What the judge gave at first, by the usual weights. */
export function judgePoints({ report, counted }: Scored): number | undefined {
  return counted?.first ? counted.first.points : pointsOf(report);
}

/** For a table's cell. */
export function countedLabel(scored: Scored): string | undefined {
  const points = countedPoints(scored);
  const isEstimate = scored.report && !scored.counted?.mark && scoreOf(scored.report).estimated;
  return points === undefined ? undefined : `${points}${isEstimate ? " (estimated)" : ""}`;
}

/** Says that a person has corrected the result, and what the judge's own was. Undefined if nobody has. */
export function correctionText(scored: Scored): string | undefined {
  const { mark, first, rejudged } = scored.counted ?? {};
  if (mark === undefined && first === undefined) return undefined;
  const [verdict, points] = [first?.verdict ?? scored.report?.verdict, judgePoints(scored)];
  return [
    mark && `Marked ${mark.points} by hand: ${printableLine(mark.reason).replace(/(?<![.!?])$/, ".")}`,
    rejudged && `Rejudged as ${verdictLabels[rejudged.verdict]}.`,
    verdict && points !== undefined
      ? `The judge’s ${first ? "first" : "own"} result: ${verdictLabels[verdict]}, ${points}.`
      : `The judge had given no result.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** That, after the score that counts, for a report. It also covers a score that only weights have changed. */
export function countedSentence(scored: Scored): string | undefined {
  const { points, weighted, mark } = scored.counted ?? {};
  if (points === undefined) return undefined;
  const byWeights = weighted && !mark ? ", by the round’s own weights" : "";
  return [`${points} of 100${byWeights}.`, correctionText(scored)].filter(Boolean).join(" ");
}
