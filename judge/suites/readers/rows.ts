// Text with commas, semicolons, tabs or bars between its cells, as rows.
import { CsvError, parse } from "csv-parse/sync";
import { InputError } from "../../errors/input-error.js";
import { looksLikeInput, looksLikeNumber } from "./names.js";

export interface Row {
  /** As a spreadsheet counts. */
  readonly number: number;
  readonly cells: readonly string[];
}

const DELIMITERS = [",", ";", "\t", "|"];
/** Enough to get past any title. */
const SAMPLED_ROWS = 200;
const OPTIONS = { relax_quotes: true, relax_column_count: true, record_delimiter: ["\r\n", "\n", "\r"] };

/** `="…"` and a leading apostrophe are how a spreadsheet is told that a cell is text. */
function cellText(cell: string): string {
  return cell.trim().replace(/^=(?=".*"$)|^'(?=[()\d]+$)/, "");
}

function evidenceFor(delimiter: string, text: string): number {
  const rows: string[][] = parse(text, { ...OPTIONS, delimiter, to: SAMPLED_ROWS, skip_records_with_error: true });
  const cases = rows.map((cells) => cells.map(cellText)).filter((cells) => cells.some(looksLikeInput));
  return cases.filter((cells) => cells.some(looksLikeNumber)).length;
}

/** The one that most often parts a string of parentheses from a number, if any does. A file's name is no guide. */
export function delimiterOf(text: string): string | undefined {
  const evidence = DELIMITERS.map((delimiter) => (text.includes(delimiter) ? evidenceFor(delimiter, text) : 0));
  const most = Math.max(...evidence);
  return most > 0 ? DELIMITERS[evidence.indexOf(most)] : undefined;
}

/** Those that hold something. Without a delimiter to trust, any will do: that is enough to say what is missing. */
export function rowsOf(text: string, path: string, delimiter: string | undefined): Row[] {
  try {
    const records = parse(text, { ...OPTIONS, delimiter: delimiter ?? DELIMITERS, raw: true }) as unknown[];
    return (records as { record: string[]; raw: string }[])
      .map(({ record, raw }, i) => ({ number: i + 1, cells: raw.trim() === '""' ? ['""'] : record.map(cellText) }))
      .filter(({ cells }) => cells.some((cell) => cell !== ""));
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause = error.code === "CSV_QUOTE_NOT_CLOSED" ? "a quote is never closed" : error.message;
    throw new InputError(`${path}, row ${Number(error.records) + 1}: ${cause}`);
  }
}
