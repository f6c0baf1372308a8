// A round as every form shows it. It runs in a browser too.

import type { Place } from "../ranks/rank.js";
import { ranked } from "../ranks/rank.js";
import { taskOf, tasks } from "../tasks/catalogue.js";
import { printableLine } from "../text/printable.js";
import type { Graded, PassedOver, Round } from "./round.js";
import type { ComparedFile, SameCode } from "./same-code/find.js";
import { findSameCode, sameAs } from "./same-code/find.js";

export interface RoundRow extends Graded, Place {
  /** The candidates whose code is the same. */
  readonly sameAs: readonly string[];
}

/** Best first. `matches` refers to `files`, which are in the order of the rows. */
export function roundRows(graded: readonly Graded[]): { rows: RoundRow[]; files: ComparedFile[]; matches: SameCode[] } {
  const placed = ranked(graded);
  const files = placed.map(({ report: { candidate, language }, source }) => ({ candidate, language, source }));
  const matches = findSameCode(files);
  const rows = placed.map((row, i) => ({
    ...row,
    sameAs: sameAs(matches, i).map((other) => files[other]?.candidate ?? ""),
  }));
  return { rows, files, matches };
}

/** Of many copies it names a few. */
export function sameAsText(names: readonly string[]): string {
  const shown = names.length > 3 ? [...names.slice(0, 2), `${names.length - 2} others`] : names;
  return printableLine(shown.join(", "));
}

/** A round never mixes tasks. It keeps the first task that it has, in the catalogue's order, and lists the rest as skipped. */
export function withOneTask(round: Round): Round {
  const kept = tasks.find((task) => round.graded.some(({ report }) => taskOf(report) === task));
  const others = round.graded.filter(({ report }) => taskOf(report) !== kept);
  const skipped = others.map(({ report, studentId, email }): PassedOver => {
    const { file, candidate } = report;
    return {
      file,
      candidate,
      studentId,
      email,
      kind: "skipped",
      reason: `is in the round of the ${taskOf(report).id} task`,
    };
  });
  return {
    ...round,
    graded: ranked(round.graded.filter((one) => !others.includes(one))),
    passedOver: [...round.passedOver, ...skipped],
  };
}
