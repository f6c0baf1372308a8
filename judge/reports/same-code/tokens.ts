// Source as a list of tokens, near enough, in any language. It needs no parser, so it runs in a browser too.
import { languages } from "../../languages/catalogue.js";
import { type GradedLanguage, OTHER } from "../../languages/other.js";
import { textOfBlocks } from "../../source/block.js";
import { notebookCells } from "../../source/notebook.js";

export interface Tokens {
  /** Words, numbers, strings and marks. Semicolons and the choice of quotes count as layout. */
  readonly code: readonly string[];
  /** Comments on neighbouring lines are one entry, with a line each. */
  readonly comments: readonly string[];
}

/** Most often a doc comment. */
const LONG_STRING = `"""[^]*?(?:"""|$)|'''[^]*?(?:'''|$)`;
const CODE = String.raw`"(?:\\.|[^"\\\n]){0,500}"|'(?:\\.|[^'\\\n]){0,500}'|[\p{L}\d_$]+|[^\s;]`;

/** What a person wrote: a notebook's cells, or else the file. */
export function codeOf(source: string): string {
  const cells = notebookCells(source);
  return cells ? textOfBlocks(cells) : source.replace(/\r\n?/g, "\n");
}

function commentPattern(language: GradedLanguage): string {
  const literally = (mark: string): string => mark.replace(/[*{}]/g, "\\$&");
  const { comment, blockComment } = language === OTHER ? { comment: "(?:#|//)" } : languages[language];
  const block = blockComment ? [`${literally(blockComment[0])}[^]*?(?:${literally(blockComment[1])}|$)`] : [];
  return [LONG_STRING, ...block, `${comment}.*(?:\\n[ \\t]*${comment}.*)*`].join("|");
}

export function tokensOf(source: string, language: GradedLanguage): Tokens {
  const comment = commentPattern(language);
  const code: string[] = [];
  const comments: string[] = [];
  for (const [token, isComment] of codeOf(source).matchAll(new RegExp(`(${comment})|${CODE}`, "gu"))) {
    if (isComment) comments.push(token);
    else code.push(token.replace(/^'(.*)'$/, '"$1"'));
  }
  return { code, comments };
}

export const isName = (token: string): boolean => /^[\p{L}_$]/u.test(token);

/** The words of a name or a comment, in lower case: `maxLen` and `max_len` both give "max" and "len". */
export function wordsOf(text: string): string[] {
  const spaced = text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").toLowerCase();
  // Chinese and Japanese put no space between words, so each character counts as one.
  return spaced.match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|\p{L}+/gu) ?? [];
}
