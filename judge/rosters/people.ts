import { InputError } from "../errors/input-error.js";
import { clipped, printableLine } from "../text/printable.js";

export interface Person {
  readonly name: string;
  readonly email?: string;
  /** The length of this person's interview, where the list gives one. */
  readonly minutes?: number;
}

/** As the API allows. */
const LONGEST_NAME = 255;
/** More is surely the wrong file. */
const MOST_PEOPLE = 1000;

/** A user's text, for an error message. */
export function quoted(text: string): string {
  return `"${clipped(printableLine(text), 40)}"`;
}

export function isEmail(text: string): boolean {
  return text.length <= LONGEST_NAME && /^[^\s\p{Cc}@<>,;]+@[^\s\p{Cc}@<>,;.]+(\.[^\s\p{Cc}@<>,;.]+)*$/u.test(text);
}

/** Throws an InputError unless all of them can be invited, so that a list is refused before any invite is made. */
export function checkPeople(people: readonly Person[]): void {
  if (people.length === 0) throw new InputError("the list holds no name: write one a line");
  if (people.length > MOST_PEOPLE) throw new InputError(`the list holds ${people.length} names, over ${MOST_PEOPLE}`);
  const seen = new Set<string>();
  for (const { name } of people) {
    if (name === "" || name.length > LONGEST_NAME || /[\p{Cc}\p{Cs}]/u.test(name)) {
      throw new InputError(`${quoted(name)} is no name: write from 1 to ${LONGEST_NAME} characters of text`);
    }
    if (seen.has(name.normalize())) {
      throw new InputError(`${quoted(name)} is there twice: add something that tells them apart`);
    }
    seen.add(name.normalize());
  }
}
