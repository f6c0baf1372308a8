// The people in a list, as it is typed, or saved by a spreadsheet or a course tool. It runs in a browser too.
// A row that may be a person is read, or the whole list is refused. Each row that is left out is named in the notes.
import { InputError } from "../errors/input-error.js";
import { MAX_MINUTES } from "../interviews/limits.js";
import { bestDelimiter, type Row, rowsOf } from "../text/table.js";
import {
  type Columns,
  columnsByContent,
  columnsByHeading,
  countHeadings,
  fitsItsColumn,
  rowAboveEmails,
} from "./columns.js";
import { checkSpelling, possibleTexts } from "./encoding.js";
import { type LeftOut, notesOn } from "./notes.js";
import { checkPeople, isEmail, type Person, quoted } from "./people.js";

/** Headings further down than this are not looked for. */
const MOST_TITLE_ROWS = 20;
/** Excel's line that names the separator, and Markdown's fences and the rule under its headings. */
const MARKUP = /^(?:"?sep=.?"?|```\w*|[ |:]*---[ |:-]*)[ \t]*$/gm;
/** A first line that introduces a plain list. */
const TITLE = /:$|\b(?:candidates|students|applicants|participants|interviews|roster|names)\b/i;
const YEAR = /\b(?:19|20)\d\d\b/;
const SUM = /^(?:grand )?totals?\b[\s:\d]*$/i;
/** Canvas adds a row of points, and an account for teachers to try the course with. */
const CANVAS_EXTRA = /^(?:points\spossible|student,\stest|test\sstudent)$/i;
/** Put in place of a delimiter where each line is one name. No text holds it. */
const WHOLE_LINES = "\0";

interface Listed extends Person {
  /** What tells two people of one name apart. */
  readonly identifier?: string;
}

export interface Roster {
  readonly people: Person[];
  /** Sentences that say which columns were used, and which rows were left out. */
  readonly notes: readonly string[];
}

const filled = (cells: readonly string[]): string[] => cells.filter((cell) => cell !== "");

/** Headings count most, then addresses that stand in a cell of their own, then rows that are split at all. */
function tableScore(rows: readonly (readonly string[])[]): number {
  const split = rows.filter((cells) => cells.length > 1);
  const headings = Math.max(0, ...split.slice(0, MOST_TITLE_ROWS).map(countHeadings));
  return 1e6 * headings + 1e3 * split.filter((cells) => cells.some(isEmail)).length + split.length;
}

function tableOf(text: string): Row[] {
  const delimiter = bestDelimiter(text, tableScore);
  const rows = rowsOf(text, "the list", delimiter ?? WHOLE_LINES);
  // A typed "Example, Ada" has a space after its comma, and a spreadsheet's two cells have none.
  const isTyped =
    delimiter === "," &&
    !/,(?! )/.test(text) &&
    rows.every(({ cells }) => cells.length === 1 || (countHeadings(cells) < 2 && !cells.some(isEmail)));
  return isTyped ? rowsOf(text, "the list", WHOLE_LINES) : rows;
}

/** Among people's rows, a word such as "Student" or "Sid" is a role or a name. So one heading alone needs more proof. */
function isLoneHeading(rows: readonly Row[], index: number): boolean {
  const [header, above, below] = [rows[index] as Row, rows.slice(0, index), rows.slice(index + 1)];
  if (below.length === 0 || !fitsItsColumn(header, below)) return false;
  if (index === 0) return true;
  if (filled(header.cells).length > 1 || above.some(({ cells }) => cells.some(isEmail))) return false;
  const isTitle = ({ cells }: Row): boolean => TITLE.test(cells.join(" ").trim()) || YEAR.test(cells.join(" "));
  return above.every(isTitle) || /name/i.test(header.cells.join());
}

/** The top row with the most known headings, or else the one that heads the addresses. */
function headerOf(rows: readonly Row[]): Row | undefined {
  const top = rows.slice(0, MOST_TITLE_ROWS);
  const counts = top.map(({ cells }) => countHeadings(cells));
  const most = Math.max(0, ...counts);
  const index = counts.indexOf(most);
  return most > 1 || (most === 1 && isLoneHeading(rows, index)) ? top[index] : rowAboveEmails(top);
}

function minutesIn(cell: string): number | undefined {
  if (cell === "") return undefined;
  // Three decimals could be thousands.
  const minutes = Number(/^(\d+(?:[.,]\d\d?)?)\s*(?:m|mins?|minutes)?$/i.exec(cell)?.[1]?.replace(",", "."));
  if (minutes > 0 && minutes <= MAX_MINUTES) return minutes;
  throw new InputError(`the minutes must be a number over 0, up to ${MAX_MINUTES}, not ${quoted(cell)}`);
}

function personIn({ cells }: Row, columns: Columns): Listed {
  const cell = (i = -1): string =>
    (cells[i] ?? "")
      .replace(/^"(.*)"$/s, "$1")
      .replace(/\s+/g, " ")
      .trim();
  const written = filled(columns.name.map(cell))
    .join(" ")
    .replace(/^(?:[-*•]|\d+[.)]) /, "");
  // As a mail program writes it: Ada Example <ada@example.org>
  const [, named = written, address = ""] = /^"?([^<>"]*?)"? ?<([^<>]+@[^<>]+)>[,;]?$/.exec(written) ?? [];
  const email = cell(columns.email).replace(/^mailto:/i, "") || address;
  if (email !== "" && !isEmail(email)) throw new InputError(`${quoted(email)} is no email address`);
  const identifier = filled([email, ...columns.identifiers.map(cell)])[0];
  const name = named || identifier;
  if (name === undefined) throw new InputError("it has no name: fill it in, or clear the row");
  const minutes = minutesIn(cell(columns.minutes));
  return { name, identifier, ...(email !== "" && { email }), ...(minutes !== undefined && { minutes }) };
}

/** Throws for a row under headings that does not fit them. */
function checkFit({ cells }: Row, header: Row): void {
  if (cells.findLastIndex((cell) => cell !== "") >= header.cells.length) {
    throw new InputError("it has more cells than there are headings: put a name that holds a comma in quotes");
  }
  const [lone = "", ...rest] = filled(cells);
  if (
    filled(header.cells).length > 1 &&
    rest.length === 0 &&
    (lone.includes(":") || YEAR.test(lone)) &&
    !isEmail(lone)
  ) {
    throw new InputError(`${quoted(lone)} looks like a remark, not a name: clear the row`);
  }
}

/** What the row is, if it is no person. */
function whyNobody({ cells }: Row, header: Row | undefined): string | undefined {
  const [first = "", ...rest] = filled(cells);
  if (cells.join() === header?.cells.join()) return "the headings again";
  if (/^#\s/.test(first)) return "a comment";
  // Beside a name or an address, "Total" is a company.
  if (SUM.test(first) && !rest.some((cell) => /^\p{L}/u.test(cell) || isEmail(cell))) return "a sum";
  // In any language, Canvas's rows about the assignments are those with no ID.
  const isCanvas = header?.cells.some((cell) => /^SIS\s/.test(cell));
  const lacksId = isCanvas && cells[header?.cells.indexOf("ID") ?? -1] === "";
  return lacksId || cells.some((cell) => CANVAS_EXTRA.test(cell)) ? "added by Canvas" : undefined;
}

function checkEmailsDiffer(people: readonly Person[], rows: readonly Row[]): void {
  const firstRows = new Map<string, number>();
  for (const [i, { email }] of people.entries()) {
    if (email === undefined) continue;
    const [number, earlier] = [(rows[i] as Row).number, firstRows.get(email.toLowerCase())];
    if (earlier !== undefined) {
      throw new InputError(`row ${number}: ${quoted(email)} is in row ${earlier} too: remove or correct one`);
    }
    firstRows.set(email.toLowerCase(), number);
  }
}

function listIn(text: string): { listed: Listed[]; notes: string[] } {
  const all = tableOf(text.replace(MARKUP, "").replace(/\cZ$/, ""));
  const header = headerOf(all);
  const [firstCell = "", ...otherCells] = filled(all[0]?.cells ?? []);
  const hasTitle = all.length > 1 && otherCells.length === 0 && TITLE.test(firstCell);
  const start = header ? all.indexOf(header) + 1 : Number(hasTitle);
  const [rows, leftOut]: [Row[], LeftOut[]] = [[], []];
  for (const [i, row] of all.entries()) {
    const why = i < start ? (header ? "above the headings" : "a title") : whyNobody(row, header);
    if (why === undefined) rows.push(row);
    else if (row !== header) leftOut.push({ row, why });
    else if (countHeadings(row.cells) === 0) leftOut.push({ row, why: "taken for the headings" });
  }
  const columns = header ? columnsByHeading(header, rows) : columnsByContent(rows);
  const listed = rows.map((row) => {
    try {
      if (header) checkFit(row, header);
      return personIn(row, columns);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`row ${row.number}: ${error.message}`) : error;
    }
  });
  checkEmailsDiffer(listed, rows);
  return { listed, notes: notesOn({ header, rows, columns, leftOut }) };
}

/** As `readRoster`, with notes on how the list was read. */
export function readRosterWithNotes(list: Uint8Array | string): Roster {
  const { texts, guessed } = typeof list === "string" ? { texts: [list], guessed: false } : possibleTexts(list);
  const [{ listed, notes } = { listed: [], notes: [] }, ...otherwise] = texts.map(listIn);
  const counts = new Map<string, number>();
  for (const [i, { name }] of listed.entries()) {
    checkSpelling([name, ...otherwise.map((other) => other.listed[i]?.name ?? name)], guessed);
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const people = listed.map(({ identifier, ...person }) =>
    identifier && counts.get(person.name) !== 1 ? { ...person, name: `${person.name} (${identifier})` } : person,
  );
  checkPeople(people);
  return { people, notes };
}

/**
 * The people in a file's bytes, or in pasted text. Two of one name each get their address or id after it.
 * It throws an InputError, which names the row, if any person or the encoding is in doubt.
 */
export function readRoster(list: Uint8Array | string): Person[] {
  return readRosterWithNotes(list).people;
}
