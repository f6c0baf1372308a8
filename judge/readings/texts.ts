// The code in a submitted file: the file as it is, a Markdown page's blocks, or a notebook's cells.

import { type LoadedLanguage, languageNamed, languages } from "../languages/catalogue.js";
import { type Block, textOfBlocks } from "../source/block.js";
import { hasFence, markdownBlocks } from "../source/markdown.js";
import { notebookCells } from "../source/notebook.js";
import { outermost, withRole, withSyntax } from "../source/syntax.js";
import { namesASolution } from "../source/usual-name.js";
import { claimsOf } from "./claims.js";

/** Of those that hold code in the language. */
const MAX_BLOCKS = 60;

/** Code with each line at its own number in the file. */
export interface Text {
  readonly source: string;
  /** The lines of the block that it was made for. The rest is there to serve that one. */
  readonly lines?: readonly [first: number, last: number];
  readonly note?: string;
}

/** Undoes what editors, chats and web pages do to code, and moves no line. */
export function tidy(text: string): string {
  return `${text}\n`
    .replace(/\r\r\n|\r\n?/g, "\n")
    .replace(/[\u00a0\u2007\u202f]/g, " ")
    .replace(/[\u200b\ufeff]/g, "")
    .replace("\x1a\n", "\n");
}

/** A fence in a comment or a string is part of the code around it, so the file is Markdown only by its first fence. */
async function isMarkdown(language: LoadedLanguage, text: string): Promise<boolean> {
  if (!hasFence(text)) return false;
  const first = text.search(/(?<=^[ \t>\-*+.\d]{0,40})(```|~~~)/m);
  return withSyntax(language.grammar, text, (root) => {
    const quoted = outermost(withRole(root, "comment", "string"));
    // To Go and JavaScript, the fence itself opens a string. So may an apostrophe in the prose above it.
    const around = quoted.find(({ startIndex, endIndex }) => startIndex < first && first < endIndex);
    return around === undefined || !/^(\/\*|=begin|\w?"""|\w?'''|R"|r#*")/.test(text.slice(around.startIndex));
  });
}

interface Piece {
  readonly block: Block;
  /** Its functions and its classes. Two pieces that share one are separate attempts. */
  readonly names: readonly string[];
  readonly strength: number;
  /** Whether it may serve another piece, being neither pseudo-code nor output. */
  readonly serves: boolean;
}

function pieceOf(language: LoadedLanguage, block: Block, isCode: boolean): Promise<Piece> {
  return withSyntax(language.grammar, `${block.lines.join("\n")}\n`, (root) => {
    const outline = language.outline(root);
    const names = outline.callables.flatMap(({ path }) => [path[0] ?? "", path.at(-1) ?? ""]);
    const { strength } = claimsOf(language, root, outline, { apart: true });
    const isSetUp = /^\s*(import|from|#include|#define|using|use|const|typedef)\b/.test(root.text);
    const serves = !root.hasError && !outline.readsInput && (isCode || isSetUp || names.length > 0);
    return { block, names, strength, serves };
  });
}

/** `main` with each other piece that does not clash with it. Of two that clash, the nearer above it serves. */
function textAround(main: Piece, pieces: readonly Piece[], note: string): Text {
  const at = pieces.indexOf(main);
  const taken = new Set(main.names);
  const blocks = [main.block];
  for (const { block, names, serves, strength } of [...pieces.slice(0, at).reverse(), ...pieces.slice(at + 1)]) {
    if (!serves || strength === 3 || names.some((name) => taken.has(name))) continue;
    for (const name of names) taken.add(name);
    blocks.push(block);
  }
  const { row, lines } = main.block;
  return { source: tidy(textOfBlocks(blocks)), lines: [row + 1, row + lines.length], note };
}

async function textsOfBlocks(language: LoadedLanguage, all: readonly Block[], note: string): Promise<Text[]> {
  const isOwn = ({ tag }: Block): boolean => languageNamed(tag) === language.id;
  // A tag is often missing or wrong, so one of another language counts where no block has the right one.
  const blocks = all.some(isOwn) ? all.filter((block) => isOwn(block) || block.tag === "") : all;
  const pieces: Piece[] = [];
  for (const block of blocks.slice(0, MAX_BLOCKS)) pieces.push(await pieceOf(language, block, isOwn(block)));
  const solutions = pieces.filter(({ strength }) => strength > 0);
  // Where none can be called as it is, the longest may be one that needs a repair.
  const longest = pieces.toSorted((a, b) => b.block.lines.join().length - a.block.lines.join().length).slice(0, 1);
  return (solutions.length > 0 ? solutions : longest).map((main) => textAround(main, pieces, note));
}

function onOtherLanguages(own: LoadedLanguage, blocks: readonly Block[]): string {
  const ids = blocks.flatMap(({ tag, lines }) => (namesASolution(lines.join("\n")) && languageNamed(tag)) || []);
  const others = [...new Set(ids)].filter((id) => id !== own.id).map((id) => languages[id].label);
  // Where no block has the right tag, those with another are the ones that are graded.
  if (others.length === 0 || !blocks.some(({ tag }) => languageNamed(tag) === own.id)) return "";
  return ` Its code in ${others.join(", ")} was not graded. To grade that, give ${others.length > 1 ? "one of them" : "it"} as the language.`;
}

/** One for each block that may hold a solution. */
export async function textsOf(language: LoadedLanguage, submitted: string): Promise<[Text, ...Text[]]> {
  const source = tidy(submitted);
  const cells = notebookCells(source);
  let texts: Text[] = [];
  if (cells !== undefined) {
    texts = await textsOfBlocks(language, cells, "It is a notebook. Lines are counted through its code cells.");
  } else if (await isMarkdown(language, source)) {
    const blocks = await markdownBlocks(source);
    texts = await textsOfBlocks(
      language,
      blocks,
      `It is Markdown, and its code was graded.${onOtherLanguages(language, blocks)}`,
    );
  }
  const [first = { source: language.literateCode?.(source) ?? source }, ...rest] = texts;
  return [first, ...rest];
}
