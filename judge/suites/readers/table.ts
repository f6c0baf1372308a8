// CSV and TSV. A row that might be a case is never passed over: it is read, or it is refused by its number.
import { InputError } from "../../errors/input-error.js";
import { unwrapPasted } from "../../text/pasted-input.js";
import { bestDelimiter, type Row, rowsOf } from "../../text/table.js";
import { type Columns, columnsOf } from "./columns.js";
import { ANSWER_NAMES, looksLikeInput, looksLikeNumber, plainName } from "./names.js";
import type { RawCase } from "./raw-case.js";

/** Not a spreadsheet's error, such as #N/A or #REF!. */
const COMMENT = /^(#(?![A-Z/0]+[!?]$|N\/A$)|\/\/)/;
const TOTAL = /^(grand )?(total|sum)s?:?$/i;
/** What is left of a cell's words is free of brackets: "(a)" and "(()x" are faulty inputs, and "input (text)" is not. */
const isProse = (cell: string): boolean => !/[()]/.test(cell.replace(/\([^()]{2,}\)/g, "").replace(/\w\(\)/g, ""));

type Parts = { readonly input: string; readonly answer?: string };

function partsOf({ cells }: Row, { input, answer }: Columns): Parts {
  return { input: cells[input] ?? "", answer: answer === undefined ? undefined : (cells[answer] ?? "") };
}

/** With a blank input, it may be the empty string and a faulty answer, unless the answer is a name or a unit. */
function isLabels({ input, answer }: Parts): boolean {
  if (looksLikeNumber(answer)) return false;
  return input !== "" || ANSWER_NAMES.includes(plainName(answer ?? "")) || /^[([].*[)\]]$/.test(answer ?? "");
}

/** Titles, names and types: down to the last row of labels that comes before the first case. */
function headOf(rows: readonly Row[], columns: Columns): readonly Row[] {
  const parts = rows.map((row) => partsOf(row, columns));
  const firstCase = parts.findIndex(
    ({ input, answer }) =>
      !isProse(input) || (unwrapPasted(input) === "" && (answer === undefined || looksLikeNumber(answer))),
  );
  return rows.slice(0, (firstCase < 0 ? parts : parts.slice(0, firstCase)).findLastIndex(isLabels) + 1);
}

/** A comment or a sum; or a heading, alone in a column where a case such as `sample` has no words of its own. */
function isRemark({ cells }: Row, { input, answer }: Parts, sample: Row | undefined): boolean {
  if (looksLikeInput(input)) return false;
  const filled = cells.flatMap((cell, i) => (cell === "" ? [] : [i]));
  if (TOTAL.test(cells[filled[0] ?? 0] ?? "")) return true;
  if (COMMENT.test(cells[0] ?? "") && (filled.length === 1 || unwrapPasted(input) !== "")) return true;
  const isWords = (cell = ""): boolean => /\p{L}{2}/u.test(unwrapPasted(cell)) && isProse(cell);
  return filled.length === 1 && !answer && filled.every((i) => isWords(cells[i]) && !isWords(sample?.cells[i]));
}

/** The one that most often parts a string of parentheses from a number, if any does. */
export function delimiterOf(text: string): string | undefined {
  const isCase = (cells: readonly string[]): boolean => cells.some(looksLikeInput) && cells.some(looksLikeNumber);
  return bestDelimiter(text, (rows) => rows.filter(isCase).length);
}

export function tableCases(text: string, path: string, delimiter: string | undefined): RawCase[] {
  const rows = rowsOf(text, path, delimiter);
  if (rows.length === 0) return [];
  const columns = columnsOf(rows, path);
  const head = headOf(rows, columns);
  const sample = rows.find((row) => looksLikeInput(partsOf(row, columns).input));
  // Files that were joined repeat it.
  const headTexts = new Set(head.map(({ cells }) => cells.join()));
  return rows.slice(head.length).flatMap((row) => {
    const { input, answer } = partsOf(row, columns);
    if (headTexts.has(row.cells.join()) || isRemark(row, { input, answer }, sample)) return [];
    const where = `${path}, row ${row.number}`;
    if (answer !== "") return [{ where, input, answer }];
    const remedy = input === "" ? "write 0 if its input is the empty string, or else clear the row" : "fill it in";
    throw new InputError(`${where} has no answer in column ${Number(columns.answer) + 1}; ${remedy}`);
  });
}
