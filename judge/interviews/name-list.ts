// A list of candidates, as it is typed, or pasted or saved from a spreadsheet. It runs in a browser too.
import { InputError } from "../errors/input-error.js";
import { clipped, printableLine } from "../text/printable.js";

/** As the API allows. */
const LONGEST_NAME = 255;
/** More is surely the wrong file. */
const MOST_NAMES = 1000;
const HEADING = /^"?((full|first|last) ?)?(name|candidate)s?( name)?"?\s*([,;\t]|$)/i;

function nameIn(line: string): string {
  // A spreadsheet ends a row with its empty cells, and quotes a cell that holds a comma.
  const cells = line.replace(/^[\s,;]+/, "").replace(/(?<![\s,;])[\s,;]+$/, "");
  const quoted = /^"((?:[^"]|"")*)"$/.exec(cells)?.[1];
  return (quoted?.replaceAll('""', '"') ?? cells).replace(/\s+/g, " ").trim();
}

/** Refuses the whole list before any invite is made from it. */
export function checkNames(names: readonly string[]): void {
  if (names.length === 0) throw new InputError("the list holds no name: write one a line");
  if (names.length > MOST_NAMES) throw new InputError(`the list holds ${names.length} names, over ${MOST_NAMES}`);
  const seen = new Set<string>();
  for (const name of names) {
    const shown = `"${clipped(printableLine(name), 40)}"`;
    if (name === "" || name.length > LONGEST_NAME || /[\p{Cc}\p{Cs}]/u.test(name)) {
      throw new InputError(`${shown} is no name: write from 1 to ${LONGEST_NAME} characters of text`);
    }
    if (seen.has(name.normalize()))
      throw new InputError(`${shown} is there twice: add something that tells them apart`);
    seen.add(name.normalize());
  }
}

/** One name a line. Blank lines and a heading such as "Name" are left out. */
export function namesIn(text: string): string[] {
  const lines = text.split(/[\r\n]+/).filter((line) => nameIn(line) !== "");
  return lines.slice(lines.length > 1 && HEADING.test(lines[0] as string) ? 1 : 0).map(nameIn);
}
