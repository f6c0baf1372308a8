// What a program's standard input may look like.

export interface InputFormat {
  readonly words: string;
  /** `length` is the string's, except in a probe. */
  frame(line: string, length: number): string;
  /** A program that takes the number for a count of tests may answer rightly too, but prints more as it grows. */
  readonly mayPassForCount?: boolean;
}

export const line: InputFormat = { words: "the string alone", frame: (s) => s };
const lengthFirst: InputFormat = {
  words: "the string's length, and then the string",
  frame: (s, length) => `${length}\n${s}`,
  mayPassForCount: true,
};
const countFirst: InputFormat = { words: "a count of tests, and then the string", frame: (s) => `1\n${s}` };
const countAndLength: InputFormat = {
  words: "a count of tests, the string's length, and then the string",
  frame: (s, length) => `1\n${length}\n${s}`,
};

function thenEnter(format: InputFormat): InputFormat {
  return {
    ...format,
    words: `${format.words}, with Enter after it`,
    frame: (s, length) => `${format.frame(s, length)}\n`,
  };
}

const PLAIN = [line, thenEnter(line)];
/** The length comes before the count: told a length of 1, a program may overrun a buffer. */
const NUMBERED = [lengthFirst, countFirst, countAndLength, thenEnter(lengthFirst), thenEnter(countFirst)];

/** In the order to try them. Where its number is missing, `scanf` goes on with an unset one, and may seem to work. */
export function inputFormats(source: string): InputFormat[] {
  return /scanf\w*\s*\(\s*"\s*%l*[diu]/.test(source) ? [...NUMBERED, ...PLAIN] : [...PLAIN, ...NUMBERED];
}
