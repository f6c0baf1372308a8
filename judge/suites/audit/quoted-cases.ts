// The cases of a test file in any language, from its quoted strings of brackets. The file is never run.
// An expected answer is read only where one value alone stands with one input, since a wrong guess would blame a right test.

import type { TaskId } from "../../tasks/catalogue.js";
import { OTHER_NUMBER, plainName } from "../readers/names.js";
import type { RawCase } from "../readers/raw-case.js";
import { type Brackets, numberIn, withBuiltStrings } from "./built-strings.js";
import { type Token, tokensOf } from "./tokens.js";

export { isSourceCode } from "./tokens.js";

type Item = Token | Brackets;
/** The items from the first index up to the second. */
type Range = readonly [from: number, to: number];

/** How far from an input its answer is looked for, in items. It also bounds the work on a huge table. */
const REACH = 150;
const [OPENERS, CLOSERS] = [
  ["(", "[", "{"],
  [")", "]", "}"],
];
/** Beside these, a string is what code looks for, or an expected segment. */
const COMPARISON = ["==", "===", "!=", "!==", "case", "when", "in"];
/** With these, the number beside an input is not its answer. */
const NOT_EQUALITY =
  /^(!==?|[<>]=?|-|\+|\*|\/)$|^(assert_ne|EXPECT_(NE|[LG][TE])|ASSERT_(NE|[LG][TE]))$|not|false|greater|less|timeout/i;
const SOLUTION_NAME = /paren|balanced|longest|solve|lbs/i;
/** A case in one string, as JUnit's CsvSource has it. */
const CSV_ROW = /^\s*'?([()]*)'?\s*[,|]\s*(\d+)\s*$/;

/** "" and one bracket are also a name left blank and a piece of a solution, so they need more evidence. */
const weightOf = (value: string): number => Math.min(value.length, 2);

/** Knows where each item stands among the brackets and the statements of its file. */
function layoutOf(items: readonly Item[]) {
  const textAt = (at: number): string => {
    const item = items[at];
    return item?.kind === "sign" || item?.kind === "word" ? item.text : "";
  };
  /** For each item, the opener of the innermost brackets around it, or -1. For each opener, its closer. */
  const [openerOf, closerOf] = [[] as number[], new Map<number, number>()];
  const open: number[] = [];
  for (let at = 0; at < items.length; at++) {
    if (CLOSERS.includes(textAt(at)) && open.length > 0) closerOf.set(open.pop() as number, at);
    openerOf.push(open.at(-1) ?? -1);
    if (OPENERS.includes(textAt(at))) open.push(at);
  }
  const groupOf = (at: number): Range => {
    const opener = openerOf[at] as number;
    return [opener + 1, closerOf.get(opener) ?? items.length];
  };
  function statementOf(at: number): Range {
    const [first, last] = groupOf(at);
    const isBreak = (other: number): boolean =>
      openerOf[other] === openerOf[at] &&
      (textAt(other) === ";" || (items[other]?.kind === "newline" && textAt(other + 1) !== "."));
    let [from, to] = [at, at];
    while (from > Math.max(first, at - REACH) && !isBreak(from - 1)) from--;
    while (to < Math.min(last, at + REACH) && !isBreak(to)) to++;
    return [from, to];
  }
  /** The statement and the brackets around an item, and so on outwards, while they are small enough to be one case. */
  function* surroundings(start: number): Generator<Range> {
    for (let at = start; at >= 0; at = openerOf[at] as number) {
      for (const range of [statementOf(at), groupOf(at)]) {
        if (range[1] - range[0] >= REACH) return;
        yield range;
      }
    }
  }
  const statementAfter = ([, to]: Range): Range | undefined => {
    const start = indicesOf([to, to + 4]).find((at) => items[at]?.kind === "word");
    return start === undefined ? undefined : statementOf(start);
  };
  const variableSetIn = (range: Range): string | undefined => {
    const at = indicesOf(range).find((other) => ["=", ":="].includes(textAt(other)));
    return at === undefined ? undefined : textAt(at - 1);
  };
  const uses = (range: Range, variable?: string): boolean => indicesOf(range).some((at) => textAt(at) === variable);
  /** If the item, or a call with it, is put in a variable: the statement that then uses that, with one between that sets another. */
  function nextUse(start: number): Range[] {
    const own = statementOf(textAt(openerOf[start] as number) === "(" ? (openerOf[start] as number) : start);
    const [variable, next] = [variableSetIn(own), statementAfter(own)];
    if (!variable || next === undefined) return [];
    if (uses(next, variable)) return [next];
    const last = statementAfter(next);
    return last && uses(last, variable) && uses(last, variableSetIn(next)) ? [[next[0], last[1]]] : [];
  }
  return { textAt, groupOf, surroundings, nextUse };
}

const indicesOf = ([from, to]: Range): number[] => Array.from({ length: to - from }, (_, i) => from + i);

export function quotedCases(source: string, path: string, task: TaskId): { cases: RawCase[]; unknown: number[] } {
  const items = withBuiltStrings(tokensOf(source, path));
  const { textAt, groupOf, surroundings, nextUse } = layoutOf(items);
  const valueAt = (at: number): string | undefined => (items[at]?.kind === "brackets" ? items[at].value : undefined);
  const isCompared = (at: number): boolean =>
    COMPARISON.includes(textAt(at - 1)) || COMPARISON.includes(textAt(at + 1));

  /** Not an index, nor the value of a field such as `id`. */
  function answerAt(at: number): number | undefined {
    const isIndex = textAt(at - 1) === "[" && textAt(at + 1) === "]" && items[at - 2]?.kind === "word";
    const isOther = [":", "="].includes(textAt(at - 1)) && OTHER_NUMBER.test(plainName(textAt(at - 2) || "none"));
    return isIndex || isOther ? undefined : numberIn(items[at] as Token);
  }

  /** Segments that stand as the expected answers of inputs, by their index. */
  const expectedSegments = new Set<number>();

  /** What a range says of the input at `at`: its answer, that it holds none, or that it is more than this one case. */
  function answerIn(range: Range, at: number, input: string): { answer: number | string } | "none" | "unclear" {
    const indices = indicesOf(range).filter((other) => other !== at);
    if (indices.some((other) => NOT_EQUALITY.test(textAt(other)))) return "unclear";
    const strings = indices.filter((other) => items[other]?.kind === "brackets");
    const [number, ...otherNumbers] = new Set(indices.flatMap((other) => answerAt(other) ?? []));
    const segment = strings.length === 1 ? valueAt(strings[0] as number) : undefined;
    if (task === "segment" && number === undefined && segment !== undefined && segment.length <= input.length) {
      expectedSegments.add(strings[0] as number);
      return { answer: segment || 0 };
    }
    const isRival = (value?: string): boolean =>
      value === undefined || (value !== input && weightOf(value) >= weightOf(input));
    if (otherNumbers.length > 0 || strings.some((other) => isRival(valueAt(other)))) return "unclear";
    return number === undefined ? "none" : { answer: number };
  }

  function answerTo(at: number, input: string): number | string | undefined {
    for (const ranges of [surroundings(at), nextUse(at)]) {
      for (const range of ranges) {
        const said = answerIn(range, at, input);
        if (said === "unclear") break;
        if (said !== "none") return said.answer;
      }
    }
    return undefined;
  }

  function isSurelyInput(at: number, answer: unknown): boolean {
    const isArgument = textAt(at - 1) === "(" && textAt(at + 1) === ")" && SOLUTION_NAME.test(textAt(at - 2));
    const [from, to] = groupOf(at);
    const list = indicesOf([Math.max(from, at - REACH), Math.min(to, at + REACH)]);
    const isListed =
      list.every((other) => ["brackets", "newline"].includes(items[other]?.kind ?? "") || textAt(other) === ",") &&
      list.some((other) => weightOf(valueAt(other) ?? "") === 2);
    return answer === 0 || isArgument || isListed;
  }

  const found: (RawCase & { at: number })[] = [];
  const unknown: number[] = [];
  for (const [at, item] of items.entries()) {
    const where = `${path}, line ${item.line}`;
    const [, cell, claimed] = (item.kind === "string" && CSV_ROW.exec(item.text)) || [];
    if (cell !== undefined) found.push({ at, where, input: cell, answer: claimed });
    if (item.kind !== "brackets" || isCompared(at) || expectedSegments.has(at)) continue;
    if (item.value === undefined) {
      unknown.push(item.line);
      continue;
    }
    const answer = answerTo(at, item.value);
    if (weightOf(item.value) === 2 || isSurelyInput(at, answer)) found.push({ at, where, input: item.value, answer });
  }
  return {
    cases: found.filter(({ at }) => !expectedSegments.has(at)).map(({ at: _, ...rawCase }) => rawCase),
    unknown,
  };
}
