// The paper's `lbsl`, and LeetCode 32: the length of the longest balanced segment.
import { clipped } from "../../text/printable.js";
import type { Printed } from "../printed.js";
import type { AnswerForm, Result, Task } from "../task.js";

const LABELLED = /(?:length|longest|max|answer|result)\D{0,80}(\d{1,15})/gi;
const READS_A_CLOCK =
  /\b(clock|chrono|perf_counter|nanoTime|currentTimeMillis|hrtime|Instant|(time|Time|Date|performance)\.(time|now|Now))\b/;

const resultOf = (text: string): Result => ({
  value: /^-?\d+$/.test(text) ? Number(text) : JSON.stringify(clipped(text, 200)),
});

function form(words: string, find: (printed: Printed) => string | undefined): AnswerForm<Printed> {
  return {
    words,
    read(printed) {
      const found = find(printed);
      return found === undefined ? undefined : resultOf(found);
    },
  };
}

/** A number on the last line by itself is the answer, whatever came before: else a debug print could mend a wrong one. */
const endsBare = ({ lines }: Printed): boolean => /^-?[\d.]+$/.test(lines.at(-1) ?? "");

export const length: Task<"length"> = {
  id: "length",
  label: "Length",
  answer: "the length",
  usualNames: ["longestValidParentheses", "lbsl"],
  returns: "integer",
  starter: "starter",
  returnedForms: [{ words: "what it returns", read: ({ value }) => ({ value }) }],
  printedForms: [
    form("the last number that it prints", ({ numbers }) => numbers.at(-1)?.at(-1)),
    form("the first number of its last line", ({ numbers }) => numbers.at(-1)?.[0]),
    form("the number that it calls the length or the result", (printed) =>
      endsBare(printed) ? undefined : printed.lines.flatMap((line) => [...line.matchAll(LABELLED)]).at(-1)?.[1],
    ),
    {
      ...form("the number before the time that it took", ({ numbers }) =>
        numbers.length === 2 ? numbers[0]?.at(-1) : undefined,
      ),
      suits: (source) => READS_A_CLOCK.test(source),
    },
    form("the last number that it prints, whatever its label", ({ allNumbers }) => allNumbers.at(-1)),
  ],
  doubtfulForms: [0, 1, 2, -2, -3, -4].map((place) => form("some number", ({ allNumbers }) => allNumbers.at(place))),
  // "No such segment" is 0.
  unanswered: ({ lines }) => resultOf(/\bno\b/i.test(lines.at(-1) ?? "") ? "0" : (lines.at(-1) ?? "")),
  show: (_, { start, end }) => String(end - start),
};
