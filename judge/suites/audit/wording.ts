// An audit in words, for the terminal and the page. It runs in a browser too.
import { formatCount } from "../../text/quantities.js";
import type { Audit } from "./audit-schema.js";

/** Up to here an input is shown as it is. */
const SHOWN_LENGTH = 24;

const counted = (count: number, thing: string): string => `${formatCount(count)} ${thing}${count === 1 ? "" : "s"}`;

/** A long one as an expression, such as `"(" * 128 + ")" * 128`. */
export function inputText(input: string): string {
  if (input.length <= SHOWN_LENGTH) return `"${input}"`;
  const runs = input.split(/(\({5,}|\){5,}|(?:\(\)){3,})/).filter((run) => run !== "");
  return runs
    .map((run) => {
      const word = ["(", ")", "()"].find((one) => run.length > 4 && run === one.repeat(run.length / one.length));
      return word ? `"${word}" * ${run.length / word.length}` : `"${run}"`;
    })
    .join(" + ");
}

export function foundText({ inputs, longest, answersChecked }: Audit): string {
  const answers =
    answersChecked === 0
      ? "No expected answer could be read."
      : `Checked the expected answers of ${formatCount(answersChecked)}.`;
  return `Found ${counted(inputs, "input")}, of up to ${counted(longest, "character")}. ${answers}`;
}

export function missedText({ mistakes, missed }: Audit): string {
  if (missed.length === 0) return `They catch all ${mistakes} known mistakes.`;
  return `They catch ${mistakes - missed.length} of ${mistakes} known mistakes. A solution still passes if:`;
}

export const wrongAnswersText = ({ wrongAnswers: { length } }: Audit): string =>
  `${counted(length, "expected answer")} ${length === 1 ? "is" : "are"} wrong:`;

export function quadraticText({ quadratic: { steps, stops } }: Audit): string {
  const taken = `the usual one takes ${counted(steps, "step")} on the hardest`;
  return {
    none: `No input is long enough to stop a quadratic solution: ${taken}.`,
    interpreted: `An input is long enough to stop a quadratic solution in a language like Python, but not in one like C++: ${taken}.`,
    any: `An input is long enough to stop a quadratic solution in any language: ${taken}.`,
  }[stops];
}

/** How to write cases so that `--suite` reads them, by a file's extension. */
export const CASE_FILES = {
  json: (cases) => `[\n${cases.map((one) => `  ${JSON.stringify(one)}`).join(",\n")}\n]\n`,
  jsonl: (cases) => cases.map((one) => `${JSON.stringify(one)}\n`).join(""),
  csv: (cases) => `input,expected\n${cases.map(({ input, expected }) => `"${input}",${expected}\n`).join("")}`,
  tsv: (cases) => `input\texpected\n${cases.map(({ input, expected }) => `"${input}"\t${expected}\n`).join("")}`,
  yaml: (cases) => cases.map(({ input, expected }) => `- input: "${input}"\n  expected: ${expected}\n`).join(""),
  txt: (cases) => cases.map(({ input, expected }) => `"${input}" ${expected}\n`).join(""),
} satisfies Record<string, (cases: Audit["missingCases"]) => string>;
