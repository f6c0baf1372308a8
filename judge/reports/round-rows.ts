// A round as every form shows it. It runs in a browser too.

import type { Place, Rankable } from "../ranks/rank.js";
import { ranked } from "../ranks/rank.js";
import { taskOf, tasks } from "../tasks/catalogue.js";
import { printableLine } from "../text/printable.js";
import type { Graded, PassedOver, Result, Round } from "./round.js";
import type { ComparedFile, SameCode } from "./same-code/find.js";
import { findSameCode, partnersIn } from "./same-code/find.js";

/** Of the people whose code matches one person's. */
const MOST_NAMED = 10;

export interface RoundRow extends Graded, Place {
  /** The candidates whose code is the same. Past ten of them, the last item counts the rest. */
  readonly sameAs: readonly string[];
}

/** By the score that counts. As among the judge's own scores, space parts only those who have every point. */
function rankable({ report, counted }: Graded): Rankable {
  if (counted?.points === undefined) return report;
  const { points } = counted;
  return { ...report, verdict: points === 100 ? "accepted" : "wrong_answer", score: { points, parts: [] } };
}

/** Best first. */
export function rankedResults<T extends Graded>(graded: readonly T[]): (T & Place)[] {
  return ranked(graded.map((one) => ({ one, report: rankable(one) }))).map(({ one, rank, isTied }) => ({
    ...one,
    rank,
    isTied,
  }));
}

export function roundFrom(
  { name, seed, weights }: Pick<Round, "name" | "seed" | "weights">,
  results: readonly Result[],
): Round {
  const graded = rankedResults(results.filter((result) => "report" in result));
  return { name, seed, weights, graded, passedOver: results.filter((result) => "kind" in result) };
}

/** Gradescope's folder for a submission. Partners hand in one together, so that they have the same code is no finding. */
const OF_PARTNERS = /(^|[/\\])submission_\d+[/\\]/;

/** Best first. `matches` refers to `files`, which are in the order of the rows. */
export function roundRows(graded: readonly Graded[]): { rows: RoundRow[]; files: ComparedFile[]; matches: SameCode[] } {
  const placed = rankedResults(graded);
  const files = placed.map(({ report: { candidate, language }, source, files: others = [] }) => ({
    candidate,
    language,
    source: [source, ...others.map((file) => file.source)].join("\n"),
  }));
  const fileAt = (place: number): string => placed[place]?.report.file ?? "";
  const matches = findSameCode(files).filter(
    ({ first, second }) => fileAt(first) !== fileAt(second) || !OF_PARTNERS.test(fileAt(first)),
  );
  const rows = partnersIn(matches, files.length).map((partners, i) => {
    const named = partners.slice(0, MOST_NAMED).map((other) => files[other]?.candidate ?? "");
    const rest = partners.length - named.length;
    return { ...(placed[i] as Graded & Place), sameAs: rest > 0 ? [...named, `${rest} more`] : named };
  });
  return { rows, files, matches };
}

/** Of many copies it names a few. */
export function sameAsText(names: readonly string[]): string {
  return printableLine(names.length > 3 ? `${names.slice(0, 2).join(", ")} and others` : names.join(", "));
}

/** A round never mixes tasks. It keeps the first task that it has, in the catalogue's order, and lists the rest as skipped. */
export function withOneTask(round: Round): Round {
  const kept = tasks.find((task) => round.graded.some(({ report }) => taskOf(report) === task));
  const results = round.graded.map((one): Graded | PassedOver => {
    const { report, studentId, email } = one;
    const reason = `is in the round of the ${taskOf(report).id} task`;
    return taskOf(report) === kept
      ? one
      : { file: report.file, candidate: report.candidate, studentId, email, kind: "skipped", reason };
  });
  return roundFrom(round, [...round.passedOver, ...results]);
}
