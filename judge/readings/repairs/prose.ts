// Text that stands outside every definition, and is no code. A parser loses its way in it, so lines are looked at.
import type { Idioms } from "../../languages/outline.js";
import { listed, type Repair } from "../../languages/repair.js";
import { isUnparsed, withParser } from "../../source/syntax.js";

/** How a line of code can start, in any of the languages, and a sentence does not. */
const KEYWORD =
  /^([)\]}]|(import|from \S+ import|package|using|use|class|struct|enum|def|async|fu?nc?|function|impl|pub|mod|public|private|static|const|let|va[lr]|export|template|namespace|typedef|int|void|return|if|else|elif|for|while|try|except|finally|with|end)\b)/;
const CODE_ENDING = /[;{}]\s*(\/\/.*)?$/;
/** The start of an assignment, a call or a signature whose brackets close on a later line. */
const OPEN_STATEMENT = /^[\w.:<>*&[\] ]{1,80}(=\s*\S|\w\().*$/;
const SENTENCE = /^(\S+ +){4}.*[\p{L})'"]\.$|^(\p{L}+,? ){6}/u;
const LONG_QUOTES = { "/*": "*/", '"""': '"""', "'''": "'''" } as const;
const TOKEN = /\/\*|"""|'''|\/\/.*|# .*|"(?:\\.|[^"\\]){0,500}"|'(?:\\.|[^'\\]){0,3}'|[()[\]{}]/g;

interface Place {
  /** How many brackets are open. */
  readonly depth: number;
  /** What ends the comment or the long string that it is in. */
  readonly until?: string;
}

function after(line: string, start: Place): Place {
  let { depth, until } = start;
  for (let at = 0; at <= line.length; ) {
    if (until !== undefined) {
      const end = line.indexOf(until, at);
      if (end < 0) break;
      [at, until] = [end + until.length, undefined];
    }
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(line)?.[0];
    if (token === undefined) break;
    at = TOKEN.lastIndex;
    until = LONG_QUOTES[token as keyof typeof LONG_QUOTES];
    depth = Math.max(0, depth + Number("([{".includes(token)) - Number(")]}".includes(token)));
  }
  return { depth, until };
}

function startsCode(text: string, parses: (line: string) => boolean): boolean {
  if (/^([#/@]|[rf]?("""|'''))/.test(text) || /[{}]$/.test(text)) return true;
  if (/[=(]/.test(text) && (text.endsWith("\\") || after(text, { depth: 0 }).until !== undefined)) return true;
  if (KEYWORD.test(text)) return !SENTENCE.test(text) || /[;:]$/.test(text) || parses(text);
  if (CODE_ENDING.test(text) && !SENTENCE.test(text)) return true;
  if (OPEN_STATEMENT.test(text) && /[,([]$/.test(text) && after(text, { depth: 0 }).depth > 0) return true;
  // A word alone, or "Input: ()", parses in some languages, and does nothing there but fail.
  return /[=(]/.test(text) && !/^[\w ]+: |^O\(/.test(text) && parses(text);
}

function proseRows(lines: readonly string[], { codeLine }: Idioms, parses: (line: string) => boolean): number[] {
  const rows: number[] = [];
  let place: Place = { depth: 0 };
  /** Of the line that began the definition under way. What is indented further is its body. */
  let margin = Number.POSITIVE_INFINITY;
  for (const [row, line] of lines.entries()) {
    const text = line.trim();
    const indent = line.length - line.trimStart().length;
    if (text === "") continue;
    if (place.depth === 0 && place.until === undefined && indent <= margin) {
      const isOwn = codeLine?.test(text);
      const isCode = isOwn || lines[row + 1]?.trim().startsWith("{") || startsCode(text, parses);
      // A Markdown heading is a directive to some compilers, and a margin to Python.
      if (!isCode || /^#+ +(?!include|define|if|else|endif|pragma|undef)/.test(text)) {
        rows.push(row);
        if (!isCode) margin = Number.POSITIVE_INFINITY;
        continue;
      }
      margin = isOwn || /:\s*(#.*)?$|^(def|class|module)\b[^{]*$/.test(text) ? indent : Number.POSITIVE_INFINITY;
    }
    place = after(line, place);
  }
  return rows;
}

export const prose: Repair = {
  name: "prose",
  after: ["compile", "not_gradable"],
  async apply({ source, root, language, symptom }) {
    if (symptom.kind !== "compile" && !isUnparsed(root)) return undefined;
    const lines = source.split("\n");
    const rows = await withParser(language.grammar, (parse) =>
      proseRows(lines, language.idioms, (line) => parse(`${line}\n`, (root) => !isUnparsed(root))),
    );
    const isComment = (row: number): boolean => /^\s*# /.test(lines[row] as string);
    const hasMargin = lines.some((line, row) => /^\S/.test(line) && !isComment(row));
    if (rows.length === 0) return undefined;
    if (rows.every(isComment) && hasMargin && !isUnparsed(root)) return undefined;
    const left = new Set(rows);
    return {
      source: lines.map((line, row) => (left.has(row) ? "" : line)).join("\n"),
      note: `Text that is no code was left out, on line ${listed(rows.map((row) => row + 1))}.`,
    };
  },
};
