// Which column of a table holds the inputs, and which the answers: by name if it has a usual one, or else by content.
import { InputError } from "../../errors/input-error.js";
import { clipped } from "../../text/printable.js";
import type { Row } from "../../text/table.js";
import { ANSWER_NAMES, INPUT_NAMES, looksLikeInput, looksLikeNumber, OTHER_NUMBER, plainName } from "./names.js";

interface Column {
  readonly index: number;
  readonly title: string;
  readonly name: string;
  /** Its filled cells, in the rows that surely are cases. */
  readonly cells: readonly string[];
}

export interface Columns {
  readonly input: number;
  /** Absent in a bare list of inputs. */
  readonly answer?: number;
}

const filled = ({ cells }: Row): string[] => cells.filter((cell) => cell !== "");
const isNumeric = ({ cells }: Column): boolean => 2 * cells.filter(looksLikeNumber).length >= Math.max(1, cells.length);
/** Answers are all even, so they never count up by one. */
const isCounter = ({ cells }: Column): boolean =>
  cells.length > 1 ? cells.every((cell, i) => Number(cell) === Number(cells[0]) + i) : cells[0] === "1";

/** Of the rows above the cases, the one with most of the usual names, and of equals the last. */
function headerAmong(rows: readonly Row[]): Row | undefined {
  const named = ({ cells }: Row): number =>
    [INPUT_NAMES, ANSWER_NAMES].filter((names) => cells.some((cell) => names.includes(plainName(cell)))).length;
  const labels = rows.filter((row) => filled(row).length > 1 && !row.cells.some(looksLikeNumber));
  return labels.sort((a, b) => named(a) - named(b)).at(-1);
}

/** The columns with the best of the names, or failing that, those that the first fruitful test lets through. */
function best(columns: readonly Column[], names: string[], ...tests: ((column: Column) => boolean)[]): Column[] {
  const byName = names.map((name) => (column: Column) => column.name === name);
  return [...byName, ...tests].map((test) => columns.filter(test)).find((found) => found.length > 0) ?? [];
}

function only(found: readonly Column[], part: string, name: string, where: string): number {
  const [first, second] = found;
  if (first === undefined) throw new InputError(`${where}: no column holds the ${part}; add one, headed "${name}"`);
  if (second === undefined) return first.index;
  const shown = found.map(({ index, title }) => `${index + 1}${title && ` ("${clipped(title, 30)}")`}`);
  const listed = new Intl.ListFormat("en", { type: "disjunction" }).format(shown.slice(0, 5));
  throw new InputError(
    `${where}: column ${listed} may hold the ${part}; give only the right one the heading "${name}"`,
  );
}

/** There must be a row. */
export function columnsOf(rows: readonly Row[], path: string): Columns {
  const sure = rows.filter(({ cells }) => cells.some(looksLikeInput));
  const header = headerAmong(rows.filter(({ number }) => number < (sure[0]?.number ?? Number.POSITIVE_INFINITY)));
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.findLastIndex((cell) => cell !== "") + 1), 0);
  if (width === 1) return { input: 0 };

  const columns = Array.from({ length: width }, (_, index): Column => {
    const title = header?.cells[index] ?? "";
    return { index, title, name: plainName(title), cells: sure.flatMap(({ cells }) => cells[index] || []) };
  });
  const where = `${path}, row ${(sure[0] ?? header ?? rows[0])?.number}`;
  const holdsInputs = ({ cells }: Column): boolean => cells.some(looksLikeInput);
  const inputs = best(
    columns.filter((column) => !isNumeric(column)),
    INPUT_NAMES,
    (column) => holdsInputs(column) && column.name.includes("input"),
    holdsInputs,
  );
  const input = only(inputs, "inputs", "input", where);
  const answers = best(
    columns.filter(({ index }) => index !== input),
    ANSWER_NAMES,
    (column) => isNumeric(column) && /expect|answer/.test(column.name),
    (column) => isNumeric(column) && !isCounter(column) && (column.name === "" || !OTHER_NUMBER.test(column.name)),
  );
  return { input, answer: only(answers, "answers", "expected", where) };
}
