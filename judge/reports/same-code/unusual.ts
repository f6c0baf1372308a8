// What a file holds that someone else, working alone, would be unlikely to write too.
import { isName, type Tokens, wordsOf } from "./tokens.js";

/** The words of this problem's usual solutions and of its statement, and the languages' own. */
const USUAL_WORDS = new Set(
  `longest valid balanced parentheses parenthesis paren parens bracket brackets segment substring solution leetcode lc lbs
  lbsl solve stack st stk stck max maximum maxi maxlen maxans min len length ans answer res result ret best cur curr current
  count cnt index indices idx pos start end last left right open close top base dp ch char chars character str string temp tmp
  input output example your code here hard problem time space complexity app id lang approach using
  def self cls class return if else elif elsif for foreach while do in of not and or is range enumerate append pop push peek
  back empty size at new let const var val function func fn fun impl pub mut public private static void int integer number
  usize unwrap as vec vector list deque array linked math std include namespace system collections generic import from typing
  object java util package main export default each with to true false none null continue break auto long rune byte bytes make`.split(
    /\s+/,
  ),
);
/** What a site or an editor puts in every file: a link, a type in a doc comment, or the problem's statement. */
const SUPPLIED_LINE = /https?:|@(lc|param|returns?)\b|:r?type\b/;
const STATEMENT = /\bgiven a string\b/i;
/** Fewer words of a person's own than this are a label, such as "check if empty". */
const LEAST_OWN_WORDS = 3;
/** A sentence of a person's own is as telling as three names or labels, one or two of which are often hit on twice. */
export const TELLING_WEIGHT = 3;

const ownWords = (text: string): string[] =>
  wordsOf(text).filter((word) => !USUAL_WORDS.has(word) && !/^[a-z]$/.test(word));

const isSentence = (text: string): boolean => ownWords(text).length >= LEAST_OWN_WORDS;

/** The tokens before a name where it is declared, as in `def f` or `stack<int> s`. */
const DECLARES = /(^| )(def|function|func?|fn|let|mut|va[lr]|< \S+ >)$/;
/** The tokens after a name where it is assigned to. */
const ASSIGNS = /^(= [^=>]|: =)/;

/** The names that the author chose. Keywords and library names, such as `malloc`, are the same for everyone. */
function chosenNames(code: readonly string[]): string[] {
  const between = (from: number, to: number): string => code.slice(Math.max(0, from), to).join(" ");
  return code.filter(
    (token, i) => isName(token) && (DECLARES.test(between(i - 3, i)) || ASSIGNS.test(between(i + 1, i + 3))),
  );
}

export interface Unusual {
  readonly kind: "comment" | "string" | "name";
  /** Equal where two files have the same one, however it is spaced. */
  readonly key: string;
  readonly text: string;
  readonly weight: number;
}

export function unusualIn({ code, comments }: Tokens): Unusual[] {
  const described = (kind: Unusual["kind"]) => (text: string) => ({
    kind,
    key: `${kind} ${wordsOf(text).join(" ")}`,
    text,
    weight: kind !== "name" && isSentence(text) ? TELLING_WEIGHT : 1,
  });
  const lines = comments
    .filter((comment) => !STATEMENT.test(comment))
    .flatMap((comment) => comment.split("\n"))
    .map((line) =>
      line
        .replace(/^[\s#/*"'{-]+/, "")
        .replace(/[*/"'}-]{2,3}$/, "")
        .trim(),
    )
    .filter((line) => !SUPPLIED_LINE.test(line));
  const all = [
    ...lines.filter((line) => wordsOf(line).length > 1).map(described("comment")),
    ...code.filter((token) => token.startsWith('"') && isSentence(token)).map(described("string")),
    ...chosenNames(code)
      .filter((name) => ownWords(name).length > 0)
      .map(described("name")),
  ];
  return [...new Map(all.map((one) => [one.key, one])).values()];
}

export const weightOf = (shared: readonly Unusual[]): number => shared.reduce((sum, { weight }) => sum + weight, 0);

/** The stack of indices that every textbook has, under the names that everyone gives it, and with a label or two at most. */
export function isTextbookStack({ code }: Tokens, shared: readonly Unusual[]): boolean {
  const isPlain = weightOf(shared) < TELLING_WEIGHT && shared.every(({ kind }) => kind !== "name");
  return isPlain && code.some((token) => /^(pop(_back)?|removeLast|stack|stk|st)$/i.test(token));
}
