// How a roster was read, in words for whoever is about to invite from it.
import type { Row } from "../text/table.js";
import type { Columns } from "./columns.js";
import { quoted } from "./people.js";

export interface LeftOut {
  readonly row: Row;
  readonly why: string;
}

interface Reading {
  readonly header: Row | undefined;
  /** One for each person. */
  readonly rows: readonly Row[];
  readonly columns: Columns;
  readonly leftOut: readonly LeftOut[];
}

/** A gradebook has a column for each assignment. */
const MOST_UNUSED = 8;

export function notesOn({ header, rows, columns: { name, email, minutes }, leftOut }: Reading): string[] {
  const title = (i: number): string => (header?.cells[i] ? quoted(header.cells[i]) : `column ${i + 1}`);
  const uses = [
    name.length > 0 ? `Names from ${name.map(title).join(" and ")}` : "Addresses or ids as names",
    email === undefined ? "no column of emails" : `emails from ${title(email)}`,
    minutes === undefined ? "no column of minutes" : `minutes from ${title(minutes)}`,
  ];
  const filled = new Set(rows.flatMap(({ cells }) => cells.flatMap((cell, i) => (cell === "" ? [] : [i]))));
  const unused = [...filled].filter((i) => ![...name, email, minutes].includes(i)).sort((a, b) => a - b);
  const more = unused.length > MOST_UNUSED ? ` and ${unused.length - MOST_UNUSED} more` : "";
  const count = rows.length === 1 ? "1 person" : `${rows.length} people`;
  return [
    header || filled.size > 1 ? `${count}. ${uses.join(", ")}.` : `${count}, one a line.`,
    ...(unused.length > 0 ? [`Other columns: ${unused.slice(0, MOST_UNUSED).map(title).join(", ")}${more}.`] : []),
    ...leftOut.map(
      ({ row, why }) => `Row ${row.number} is left out (${why}): ${quoted(row.cells.filter(Boolean).join(", "))}.`,
    ),
  ];
}
