// Works out the strings of brackets that a test builds from literals, as in `"(" * n + ")" * n`. Nothing is run.

import { MAX_LOADED_BYTES, MAX_STRESS_LENGTH } from "../limits.js";
import type { Token } from "./tokens.js";

/** A string of brackets in place of the tokens that built it. `value` is absent if only running the code would tell. */
export interface Brackets {
  readonly kind: "brackets";
  readonly value?: string;
  readonly line: number;
}

/** What was read, and the index after it. */
type Read<T> = { readonly value: T | undefined; readonly end: number };

const BRACKETS = /^[()]*$/;
const JOINS = ["+", "++", "<>", "."];
/** Methods that leave the text as it is. */
const CONVERSION = /^(to_?string|to_owned|into|as_str|c_str)$/i;
const NUMBER = /^(\d[\d_]*(?:e\d)?)(?:[ul]+|[iu](?:\d+|size))?$/i;

export function numberIn(token: Token | undefined): number | undefined {
  const digits = token?.kind === "number" ? NUMBER.exec(token.text)?.[1] : undefined;
  return digits === undefined ? undefined : Number(digits.replaceAll("_", ""));
}

export function withBuiltStrings(tokens: readonly Token[]): (Token | Brackets)[] {
  /** The variables that were last given a plain number. */
  const constants = new Map<string, number | undefined>();
  let room = MAX_LOADED_BYTES;
  const is = (at: number, ...texts: string[]): boolean =>
    ["sign", "word"].includes(tokens[at]?.kind ?? "") && texts.includes(tokens[at]?.text ?? "");
  const isNamed = (at: number, name: RegExp): boolean => tokens[at]?.kind === "word" && name.test(tokens[at].text);
  const pastNewlines = (at: number): number =>
    tokens[at]?.kind === "newline" || is(at, "\\") ? pastNewlines(at + 1) : at;

  function operand(at: number): Read<number> {
    if (is(at, "(")) {
      const inner = arithmetic(at + 1, ["+", "-"]);
      return is(inner.end, ")") ? { ...inner, end: inner.end + 1 } : { value: undefined, end: at };
    }
    const value = tokens[at]?.kind === "word" ? constants.get(tokens[at].text) : numberIn(tokens[at]);
    const exponent = is(at + 1, "**") ? numberIn(tokens[at + 2]) : undefined;
    return exponent === undefined ? { value, end: at + 1 } : { value: value && value ** exponent, end: at + 3 };
  }

  /** A product, or with `signs` a sum of products. */
  function arithmetic(at: number, signs: readonly string[] = []): Read<number> {
    const part = (from: number): Read<number> => (signs.length > 0 ? arithmetic(from) : operand(from));
    let { value, end } = part(at);
    while (value !== undefined && is(end, ...(signs.length > 0 ? signs : ["*", "/"]))) {
      const next = part(end + (is(end + 1, "/") ? 2 : 1));
      const by = next.value ?? Number.NaN;
      value = { "+": value + by, "-": value - by, "*": value * by }[tokens[end]?.text ?? ""] ?? Math.floor(value / by);
      end = next.end;
    }
    return { value: Number.isInteger(value) ? value : undefined, end };
  }

  function literal(at: number, kinds = ["string"]): string | undefined {
    const token = tokens[at];
    return token && kinds.includes(token.kind) && BRACKETS.test(token.text) ? token.text : undefined;
  }

  function repeated(word: string | undefined, times: number | undefined, end: number): Read<string> {
    const isKnown = word !== undefined && times !== undefined && times >= 0;
    const fits = isKnown && word.length * times <= Math.min(MAX_STRESS_LENGTH, room);
    if (fits) room -= word.length * times;
    return { value: fits ? word.repeat(times) : undefined, end };
  }

  /** `strings.Repeat("(", n)`, `string(n, '(')` and their like, from the function's name on. */
  function repeatCall(at: number): Read<string> | undefined {
    if (!isNamed(at, /^((str_?)?repeat|duplicate|string)$/i) || !is(at + 1, "(")) return undefined;
    const first = literal(at + 2, ["string", "character"]);
    if (first !== undefined && is(at + 3, ",")) {
      const times = arithmetic(at + 4, ["+", "-"]);
      return is(times.end, ")") ? repeated(first, times.value, times.end + 1) : { value: undefined, end: at + 3 };
    }
    const times = arithmetic(at + 2, ["+", "-"]);
    const last =
      is(times.end, ",") && is(times.end + 2, ")") ? literal(times.end + 1, ["string", "character"]) : undefined;
    return last === undefined ? undefined : repeated(last, times.value, times.end + 3);
  }

  function term(start: number): Read<string> | undefined {
    let at = is(start, "&", "new") ? start + 1 : start;
    if (tokens[at]?.kind === "word" && is(at + 1, ".", "::")) at += 2;
    const call = repeatCall(at);
    if (call) return call;
    at = is(start, "&") ? start + 1 : start;
    if (is(at + 1, "*") && literal(at + 2) !== undefined) return repeated(literal(at + 2), operand(at).value, at + 3);
    if (literal(at) === undefined) return undefined;
    let read: Read<string> = { value: literal(at), end: at + 1 };
    for (;;) {
      const { value, end } = read;
      if (is(end, "*", "x")) {
        const times = operand(end + 1);
        read = repeated(value, times.value, times.end);
      } else if (is(end, ".") && isNamed(end + 1, /^repeat$/i)) {
        const times = operand(end + 2);
        read = repeated(value, times.value, times.end);
      } else if (is(end, ".") && isNamed(end + 1, CONVERSION) && is(end + 3, ")")) read = { value, end: end + 4 };
      else return read;
    }
  }

  function expression(at: number): Read<string> | undefined {
    let read = term(at);
    while (read !== undefined) {
      const joinAt = pastNewlines(read.end);
      const isJoined = is(joinAt, ...JOINS);
      // C and Python join literals that merely follow each other.
      const nextAt = isJoined ? pastNewlines(joinAt + 1) : joinAt;
      const isAdjacent = literal(nextAt) !== undefined && (joinAt === read.end || (read.value?.length ?? 0) > 40);
      const next = isJoined || isAdjacent ? term(nextAt) : undefined;
      // It is joined to something else, or one of its methods is called.
      if (next === undefined) return isJoined && joinAt === read.end ? { value: undefined, end: read.end } : read;
      read = {
        value: read.value === undefined || next.value === undefined ? undefined : read.value + next.value,
        end: next.end,
      };
    }
    return undefined;
  }

  const result: (Token | Brackets)[] = [];
  for (let at = 0; at < tokens.length; ) {
    const token = tokens[at] as Token;
    if (token.kind === "word" && is(at + 1, "=", ":=")) constants.set(token.text, arithmetic(at + 2, ["+", "-"]).value);
    const read = expression(at);
    const isPartOfAnother = is(at - 1, "+", "++", "<>");
    result.push(read ? { kind: "brackets", value: isPartOfAnother ? undefined : read.value, line: token.line } : token);
    at = read?.end ?? at + 1;
  }
  return result;
}
