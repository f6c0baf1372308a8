import { InputError } from "../../errors/input-error.js";
import { unwrapPasted } from "../../text/pasted-input.js";
import { looksLikeInput, looksLikeNumber } from "./names.js";
import { numberedLines, type RawCase } from "./raw-case.js";

/** As a problem's statement has it: `Input: s = "(()"`, perhaps in bold, and perhaps with its output on the same line. */
const LABELLED_INPUT = /^[\s>*_]*input[*_]*\s*:[*_]*(?<input>.*?)(?:[\s,*_]*\boutput[*_]*\s*:[*_]*(?<answer>.*))?$/i;
const LABELLED_ANSWER = /^[\s>*_]*(?:output|expected(?: output)?|answer)[*_]*\s*:[*_]*(?<answer>.*)$/i;
/** `(() 2`, or with an arrow, a colon or an equals sign between. */
const WITH_ANSWER = /^(?<input>[^\d>:]*[()"'`”’])\s*(?:(?:[-=]+>|[→:=])\s*|\s)(?<answer>\S+)\s*$/;
/** It is cut down to one space, so that the patterns above stay quick. */
const LONG_BLANK = /[ \t,*_>]{100,}/g;
const HAS_EXAMPLES = /^[ \t>*_]{0,20}input[*_]* ?:/im;

type Parts = { readonly input?: string; readonly answer?: string };

function partsOf(line: string): Parts {
  const labelled = (LABELLED_INPUT.exec(line) ?? LABELLED_ANSWER.exec(line))?.groups;
  if (labelled) return { input: labelled.input?.replace(/^\s*`(s.*)`\s*$/, "$1"), answer: labelled.answer };
  if (looksLikeNumber(line)) return { answer: line };
  const pair = WITH_ANSWER.exec(line)?.groups;
  return pair && looksLikeNumber(pair.answer) ? pair : { input: line };
}

/** Whether it holds a statement's examples, or its first line is an input. */
export function isLines(text: string): boolean {
  const first = /\S.*/.exec(text)?.[0].replace(LONG_BLANK, " ") ?? "";
  return HAS_EXAMPLES.test(text) || /^["“]/.test(first) || looksLikeInput(partsOf(first).input);
}

/** An input on each line, as in LeetCode's custom tests, with its answer after it or on the next line. */
export function lineCases(text: string, path: string): RawCase[] {
  // Between a statement's examples stand headings and explanations. Elsewhere, such a line is a faulty input.
  const isStatement = HAS_EXAMPLES.test(text);
  const cases: RawCase[] = [];
  for (const { line, number } of numberedLines(text.replace(LONG_BLANK, " "))) {
    const where = `${path}, line ${number}`;
    const { input, answer } = partsOf(line);
    if (isStatement && input === line && !/^[()]*$/.test(unwrapPasted(line))) continue;
    // A label's value may stand on the line below it.
    if (input?.trim()) cases.push({ where, input });
    if (!answer?.trim()) continue;
    const last = cases.pop();
    if (last === undefined || last.answer !== undefined)
      throw new InputError(`${where} is an answer with no input above it`);
    cases.push({ ...last, answer });
  }
  return cases;
}
