// Which columns of a roster hold what: by their contents, and by their headings where those leave a doubt.
import { InputError } from "../errors/input-error.js";
import type { Row } from "../text/table.js";
import { isEmail, quoted } from "./people.js";

/** Indexes into a row's cells. */
export interface Columns {
  /** Joined with spaces: one column, or the first name's and the last name's. */
  readonly name: readonly number[];
  readonly email?: number;
  readonly minutes?: number;
  /** Logins and student numbers. One of them stands in for a missing name. */
  readonly identifiers: readonly number[];
}

const PERSON = "(?:candidate|student|applicant|participant|attendee|learner|person)";

/** Each matches a heading in lower case, without its accents, spaces and punctuation. */
const HEADINGS = {
  name: `${PERSON}s?|${PERSON}?s?(?:full|display|your)?names?|nameof${PERSON}|nom(?:complet)?|nombre(?:completo)?|nome|naam|姓名|氏名|名前|이름|фио`,
  first: `${PERSON}?(?:(?:first|given)(?:middle)?(?:names?)?|forenames?)|vorname|prenom|voornaam|имя`,
  last: `${PERSON}?(?:last(?:name)?|familyname|surname)|nachname|nomdefamille|apellidos?|cognome|achternaam|фамилия`,
  email: `(?:${PERSON}|primary|work|personal|contact)?e?mail(?:address|adresse|id)?|courriel|adresse(?:decourriel|e?mail)|correo(?:electronico)?`,
  minutes: "(?:duration|time(?:limit|allowed)?|length)?(?:in)?min(?:s|utes|uten|utos)?|duration|timelimit|timeallowed",
  identifier: `identifier|(?:github)?username|login|sis(?:login|user)id|sid|orgdefinedid|idnumber|${PERSON}?id|${PERSON}number`,
};

type Role = keyof typeof HEADINGS;

const PATTERNS = Object.entries(HEADINGS).map(
  ([role, pattern]) => [role as Role, new RegExp(`^(?:${pattern})$`)] as const,
);

function roleOf(heading: string): Role | undefined {
  const plain = heading
    .toLowerCase()
    .normalize("NFKD")
    .replace(/[^\p{L}\p{N}]/gu, "")
    .normalize();
  return PATTERNS.find(([, pattern]) => pattern.test(plain))?.[0];
}

/** How many of the cells are known headings. */
export function countHeadings(cells: readonly string[]): number {
  return cells.some(isEmail) ? 0 : cells.filter(roleOf).length;
}

const filledIn = (rows: readonly Row[], column: number): string[] => rows.flatMap(({ cells }) => cells[column] || []);
const hasLetter = (text: string): boolean => /\p{L}/u.test(text);

function mostly(cells: readonly string[], test: (cell: string) => boolean): boolean {
  return cells.length > 0 && 2 * cells.filter(test).length >= cells.length;
}

function indexesOf(rows: readonly Row[]): number[] {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  return Array.from({ length: width }, (_, i) => i);
}

/** An interviewer's or a tutor's address fills a column too, but stands beside many people. */
function holdsOwnEmails(cells: readonly string[]): boolean {
  return mostly(cells, isEmail) && 2 * new Set(cells).size > cells.length;
}

/** A bare number could be a mark or an id, so the cells or the heading must name the unit. */
function holdsMinutes(cells: readonly string[], heading = ""): boolean {
  // Minutes to be added are not an interview's length.
  if (/\b(?:extra|add\w*)\b|\+/i.test(heading)) return false;
  const hasUnit = /(?<![a-z])(?:mins|minut[a-z]*|duration)(?![a-z])|\bmin\W*$/i.test(heading);
  return mostly(cells, (cell) => (hasUnit ? /^\d/ : /^[\d.,]+\s*min(?:s|utes)?$/i).test(cell));
}

/** Whether the one known heading in a row is borne out by what stands under it. "Sid" and "Min" head numbers, and no names. */
export function fitsItsColumn(header: Row, rows: readonly Row[]): boolean {
  const column = header.cells.findIndex(roleOf);
  const heading = header.cells[column] ?? "";
  const headsNumbers = roleOf(heading) === "minutes" || /(?:id|number)$/i.test(heading);
  return !headsNumbers || mostly(filledIn(rows, column), (cell) => /[\d@]/.test(cell));
}

/** Headings that we do not know show by a word that stands just above a column of addresses. */
export function rowAboveEmails(rows: readonly Row[]): Row | undefined {
  const first = rows.findIndex(({ cells }) => cells.some(isEmail));
  const above = rows[first - 1]?.cells[rows[first]?.cells.findIndex(isEmail) ?? -1] ?? "";
  const isTable = (rows[first - 1]?.cells.filter(Boolean).length ?? 0) > 1;
  return isTable && /^\p{L}[\p{L}\p{M}\s'’_-]+[:?*]?$/u.test(above) ? rows[first - 1] : undefined;
}

export function columnsByHeading(header: Row, rows: readonly Row[]): Columns {
  const headed = (role: Role): number[] => indexesOf([header]).filter((i) => roleOf(header.cells[i] ?? "") === role);
  const refuse = (problem: string): never => {
    throw new InputError(`row ${header.number}: ${problem}`);
  };
  /** Columns that are empty, or that repeat another, leave no doubt. */
  function only(columns: readonly number[], what: string): number | undefined {
    const contents = columns.map((i) => filledIn(rows, i).join("\n"));
    const distinct = columns.filter((_, n) => contents[n] !== "" && contents.indexOf(contents[n] as string) === n);
    if (distinct.length <= 1) return distinct[0];
    const titles = distinct.map((i) => quoted(header.cells[i] ?? "")).join(" and ");
    return refuse(`the columns ${titles} could each hold the ${what}: remove or rename all but one`);
  }

  // "Student" may head a column of numbers, beside "Student name".
  const worded = headed("name").filter((i) => mostly(filledIn(rows, i), hasLetter));
  const whole = only(worded.length > 0 ? worded : headed("name"), "names");
  const [first, last] = [only(headed("first"), "first names"), only(headed("last"), "last names")];
  // Beside "Surname" alone, "Name" is the first name; beside "Vorname", the last. Unless it holds that part already.
  const holds = (part: number): boolean => rows.every(({ cells }) => cells[whole ?? -1]?.includes(cells[part] ?? ""));
  const parts = [first, last].filter((i) => i !== undefined);
  const isWhole = whole !== undefined && (parts.length === 2 || parts.every(holds));
  const name = isWhole ? [whole] : [first ?? whole, last ?? whole].filter((i) => i !== undefined);

  const holding = (test: (cells: string[], heading?: string) => boolean): number[] =>
    indexesOf(rows).filter((i) => test(filledIn(rows, i), header.cells[i]));
  const identifiers = headed("identifier");
  const addresses = holding(holdsOwnEmails);
  // Canvas keeps addresses under "SIS Login ID", and GitHub Classroom under "identifier".
  const email =
    only(headed("email"), "addresses") ??
    identifiers.find((i) => filledIn(rows, i).length > 0 && filledIn(rows, i).every(isEmail)) ??
    only(
      addresses.filter((i) => !identifiers.includes(i)),
      "addresses",
    );
  const minutes = only(headed("minutes"), "minutes") ?? only(holding(holdsMinutes), "minutes");
  if ((["name", "first", "last"] as const).some((role) => headed(role).length > 0)) {
    return { name, email, minutes, identifiers };
  }
  const texts = holding(
    (cells, heading = "") => !roleOf(heading) && mostly(cells, hasLetter) && !mostly(cells, isEmail),
  ).filter((i) => i !== minutes);
  const repeats = (i: number): boolean => 2 * new Set(filledIn(rows, i)).size <= filledIn(rows, i).length;
  if (texts.length > 1 || texts.some(repeats)) refuse('no heading says which column holds the names: head it "name"');
  return { name: texts, email, minutes, identifiers };
}

export function columnsByContent(rows: readonly Row[]): Columns {
  const used = indexesOf(rows).filter((i) => filledIn(rows, i).length > 0);
  const emails = used.filter((i) => mostly(filledIn(rows, i), isEmail));
  const isCounter = (i: number): boolean => rows.every(({ cells }, n) => Number(cells[i]) === n + 1);
  const minutes = used.find((i) => holdsMinutes(filledIn(rows, i)));
  const others = used.filter((i) => !emails.includes(i) && i !== minutes && !(used.length > 1 && isCounter(i)));
  if (others.length > 1 || emails.length > 1) {
    throw new InputError(
      `it has ${used.length} columns and no headings, so the names are in doubt: add a first row such as name,email,minutes`,
    );
  }
  return { name: others, email: emails[0], minutes, identifiers: [] };
}
