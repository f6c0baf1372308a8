// Python 2 runs as Python 3: its syntax is repaired here, and assets/python2.py gives its names and its division.
import { applyEdits, type Edit, insert } from "../../source/edits.js";
import { children, descendants, type SyntaxNode } from "../../source/syntax.js";
import type { Repair } from "../repair.js";

const OLD_NAME =
  /name '(xrange|raw_input|unicode|unichr|basestring|long|cmp|izip|imap|ifilter)'|has no attribute '(maxint|iter(items|keys|values)|has_key|izip|imap)'|cannot import name '(maxint|izip\w*|imap|ifilter)'|No module named '(Queue|c?StringIO)'/;
const OLD_SYNTAX = /^(\s*except [\w.]+),(?= *\w+ *:)|(?<=\b\d+)L\b|<>/gm;
/** LeetCode's starter for Python 2. Most that are written in it run either way. */
const OLD_STARTER = /class Solution\(object\)|^#!.*python2/;
/** What Python 2 allowed, and no supplied name can: ordering None, say. */
const OTHER_SEMANTICS = /^(TypeError|AttributeError|NameError|UnboundLocalError|SyntaxError|ImportError)/;

/** `print >>f, x` and `print (x), y` parse either way, and prove nothing. */
const isOldPrint = ({ text }: SyntaxNode): boolean => /^print\s+[^\s(>]/.test(text);

function printEdits(statement: SyntaxNode): Edit[] {
  const { startIndex, endIndex, text } = statement;
  const [first] = children(statement);
  const file = first?.type === "chevron" ? first : undefined;
  const start = file
    ? file.endIndex + (/^ *,/.exec(text.slice(file.endIndex - startIndex))?.[0].length ?? 0)
    : startIndex + 5;
  const options = [...(text.endsWith(",") ? ['end=" "'] : []), ...(file ? [`file=${file.text.slice(2)}`] : [])];
  const separator = text.endsWith(",") || options.length === 0 ? "" : ",";
  return [{ start: startIndex, end: start, text: "print(" }, insert(endIndex, `${separator}${options})`)];
}

export const python2: Repair = {
  name: "python2",
  after: ["compile", "crash", "not_gradable", "wrong"],
  apply({ source, root, symptom }) {
    const prints = descendants(root, "print_statement");
    const divides = descendants(root, "/", "/=").length > 0;
    const isEvident =
      symptom.kind === "compile"
        ? prints.some(isOldPrint) ||
          descendants(root, "<>").length > 0 ||
          /^TabError|must be parenthesized/.test(symptom.detail)
        : OLD_NAME.test(symptom.detail) ||
          (OLD_STARTER.test(source) && (symptom.kind === "wrong" ? divides : symptom.detail.startsWith("TypeError")));
    if (!isEvident) return undefined;
    const isCode = (index: number): boolean => !/string|comment/.test(root.descendantForIndex(index)?.type ?? "");
    const marks = [...source.matchAll(OLD_SYNTAX)].slice(0, 200).filter(({ index }) => isCode(index));
    const edits = marks.map(({ 0: old, 1: except, index }) => ({
      start: index,
      end: index + old.length,
      text: except ? `${except} as ` : old === "<>" ? "!=" : "",
    }));
    // Python 2 takes a tab to the next multiple of eight columns, where Python 3 refuses to guess.
    const expanded = (indent: string): string =>
      [...indent].reduce((so, c) => so + " ".repeat(c === "\t" ? 8 - (so.length % 8) : 1), "");
    return {
      source: applyEdits(source, [...edits, ...prints.flatMap(printEdits)]).replace(/^[ \t]+/gm, expanded),
      note: "It is Python 2, and ran on Python 3 with Python 2's statements, names and division.",
      doubt: divides ? "it is Python 2 that divides, and ran on Python 3" : undefined,
      excuses: OTHER_SEMANTICS,
    };
  },
};
