// The one reading of a program's output. Each task finds its answer in this.

const TEST_LABEL = /\b(?:test ?case|case|test|example|caso)\s*#?\d+\s*[:.)-]|^#\d+\b/gi;
const COST =
  /\b(?:time|elapsed|took|runtime|duration|memory)\b.*|\d[\d.e-]{0,24} ?(?:[mnuµ]?s|\w{0,5}sec(?:ond)?s?)\b/gi;
/** A prompt with no line break may run into the answer, so a letter may come before one that ends its line. */
const NUMBER = /(?<![\w.-])-?\d{1,15}(?:\.\d+)?(?:e-?\d+)?(?!\w)|(?<=\p{L})\d{1,15}$/gu;

export interface Printed {
  /** Every line as it was printed, empty ones too. */
  readonly rawLines: readonly string[];
  /** Those that say something, less their test labels and their reports of time or memory. */
  readonly lines: readonly string[];
  /** Of each of `lines` that has any. */
  readonly numbers: readonly (readonly string[])[];
  /** Every number, even one that follows a word such as "time". */
  readonly allNumbers: readonly string[];
}

export function readPrinted(text: string): Printed {
  const rawLines = text === "" ? [] : text.replace(/\r?\n$/, "").split(/\r?\n/);
  const unlabelled = rawLines.map((line) => line.replace(TEST_LABEL, " ").trim());
  const lines = unlabelled.map((line) => line.replace(COST, " ").trim()).filter(Boolean);
  const numbersIn = (line: string): string[] => line.match(NUMBER) ?? [];
  const numbers = lines.map(numbersIn).filter(({ length }) => length > 0);
  return { rawLines, lines, numbers, allNumbers: unlabelled.flatMap(numbersIn) };
}
