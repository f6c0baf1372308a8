// The ways in which a function returns a segment, and a program prints one.
import type { Printed } from "../printed.js";
import type { AnswerForm, Result, Returned } from "../task.js";
import { checkSpan, checkText } from "./check.js";

/** What two numbers may mean. Each gives a start and an exclusive end. */
const PAIRS: Readonly<Record<string, (a: number, b: number) => readonly [number, number]>> = {
  "its start and its end": (start, end) => [start, end],
  "its start and its length": (start, length) => [start, start + length],
  "the positions of its first and last characters": (first, last) => [first, first === last ? first : last + 1],
  "its length and its start": (length, start) => [start, start + length],
};

/** Of up to three numbers, as in a length, a start and an end, the first two or the last two may be the pair. */
function pairForms<Reply>(numbersIn: (reply: Reply) => readonly number[]): AnswerForm<Reply>[] {
  return [0, 1].flatMap((skipped) =>
    Object.entries(PAIRS).map(([words, spanOf]) => ({
      words,
      read(reply: Reply, input: string): Result | undefined {
        const numbers = numbersIn(reply);
        const [a, b] = numbers.slice(skipped);
        if (a === undefined || b === undefined) return undefined;
        const [start, end] = spanOf(a, b);
        // "There is none" is written in many ways: (0, 0), (-1, -1), (0, -1), (-1, 0).
        const isEmpty = start === end || (start <= 0 && end <= 0);
        return isEmpty ? checkSpan(0, 0, numbers, input) : checkSpan(start, end, numbers, input);
      },
    })),
  );
}

/** A harness has printed a tree as its brackets already, and gives no leaves at all for null. */
const returnedText: AnswerForm<Returned> = {
  words: "the segment itself",
  read({ value, leaves }, input) {
    if (leaves?.length === 0) return checkText("", input, `${value}, taken as ""`);
    const text = leaves?.find((leaf) => typeof leaf === "string");
    return text === undefined ? undefined : checkText(text, input);
  },
};

export const returnedForms = [
  returnedText,
  ...pairForms<Returned>(({ leaves = [] }) => leaves.filter((leaf) => typeof leaf === "number")),
] as const;

/** Brackets that hold words or numbers, as in "O(n)" or "(length 4)", are prose. */
const PROSE = /\([^()]{0,80}\w[^()]{0,80}\)/g;

const bracketsIn = (line: string): string[] => line.replace(PROSE, " ").match(/[()]+/g) ?? [];

function printedText(words: string, find: (printed: Printed) => string | undefined): AnswerForm<Printed> {
  return {
    words,
    read(printed, input) {
      const text = find(printed);
      return text === undefined ? undefined : checkText(text, input);
    },
  };
}

/** The line may repeat the input before the answer, and the answer may be empty. So only what follows a label counts. */
function onLine(words: string, place: number): AnswerForm<Printed> {
  return printedText(`the brackets on its ${words} line`, ({ rawLines }) => {
    const labelled = (rawLines.at(place) ?? "").split(/(?<=\D)[:=](?!\s*\d)|->|\bis\b(?!\s*\d)/);
    return bracketsIn(labelled.at(-1) ?? "").at(-1);
  });
}

export const printedForms = [
  onLine("last", -1),
  onLine("first", 0),
  onLine("second last", -2),
  onLine("second", 1),
  onLine("third last", -3),
  printedText("the last brackets that it prints", ({ rawLines }) => rawLines.flatMap(bracketsIn).at(-1)),
  ...pairForms<Printed>(({ numbers }) => numbers.flat().slice(-3).map(Number)),
] as const;

export const doubtfulForms = [0, 1, 2, -2, -3].map((place) =>
  printedText("some brackets", ({ rawLines }) => rawLines.flatMap(bracketsIn).at(place)),
);
