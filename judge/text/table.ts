// Text with commas, semicolons, tabs or bars between its cells, as rows. It runs in a browser too.
import { CsvError, parse } from "csv-parse/sync";
import { InputError } from "../errors/input-error.js";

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

/**
 * The delimiter under which the first rows score highest, if any scores above 0. A file's name is no guide:
 * Excel writes semicolons into a .csv in much of the world.
 */
export function bestDelimiter(
  text: string,
  score: (rows: readonly (readonly string[])[]) => number,
): string | undefined {
  const scores = DELIMITERS.map((delimiter) => {
    if (!text.includes(delimiter)) return 0;
    const rows: string[][] = parse(text, { ...OPTIONS, delimiter, to: SAMPLED_ROWS, skip_records_with_error: true });
    return score(rows.map((cells) => cells.map(cellText)));
  });
  const best = Math.max(...scores);
  return best > 0 ? DELIMITERS[scores.indexOf(best)] : undefined;
}

/** The rows that hold something. With no `delimiter`, any of the four ends a cell. `path` is for error messages. */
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
