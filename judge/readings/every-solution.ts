// All the solutions in a file, in all of its languages, for a repository in which each must be right.

import { type LanguageId, languageNamed, loadLanguage } from "../languages/catalogue.js";
import { hasFence, markdownBlocks } from "../source/markdown.js";
import { namesASolution } from "../source/usual-name.js";
import { plainLanguageOf } from "./detect.js";
import { firstReading, type ReadingRequest, type Solution } from "./reading.js";
import { textsOf, tidy } from "./texts.js";

export interface Solutions {
  /** Without a `solution`, the file has none in that language that can be found before it is repaired. */
  readonly found: readonly { readonly language: LanguageId; readonly solution?: Solution }[];
  /** The blocks that seem to hold a solution in a language that the judge does not have. */
  readonly foreign: readonly { readonly tag: string; readonly line: number }[];
}

/** Blocks with these tags show a session or a formula, and are no code. */
const NO_CODE = /^(text|txt|plain(text)?|console|output|sh|shell|bash|math|mermaid|md|markdown|json|ya?ml)$/;

/** Each block is read by itself, since a grading of the whole page would take only those with the likeliest names. */
async function solutionsIn(id: LanguageId, { source, task }: ReadingRequest): Promise<Solution[]> {
  const language = await loadLanguage(id);
  const solutions: Solution[] = [];
  for (const { source: text, lines: [first, last] = [1, Number.POSITIVE_INFINITY] } of await textsOf(
    language,
    source,
  )) {
    const { line } = await firstReading(language, { source: text, task });
    // When a solution is asked for by its line, each definition of a name counts, and not only the last.
    const reading = await firstReading(language, { source: text, task, solution: line });
    const own = [...reading.solutions, ...reading.spares];
    // A program starts on the first line of its text, which for a block is the block's.
    const placed = own.map((one) => (own.length === 1 ? { ...one, line: Math.max(first, one.line) } : one));
    solutions.push(...placed.filter(({ line }) => first <= line && line <= last));
  }
  return solutions;
}

/** `language` is the one that the file is taken to be in. With `isPage`, its blocks may be in others. */
export async function everySolution(
  language: LanguageId,
  request: ReadingRequest,
  isPage: boolean,
): Promise<Solutions> {
  const text = tidy(request.source);
  const blocks = isPage && hasFence(text) ? await markdownBlocks(text) : [];
  const ids = new Set([language]);
  const foreign: Solutions["foreign"][number][] = [];
  const named = new Set([language]);
  for (const { tag, row, lines } of blocks) {
    const code = `${lines.join("\n")}\n`;
    const isSolution = namesASolution(code);
    const id = languageNamed(tag) ?? (tag === "" && isSolution ? (await plainLanguageOf(code))?.id : undefined);
    if (id !== undefined) ids.add(id);
    if (id !== undefined && isSolution) named.add(id);
    if (id === undefined && isSolution && tag !== "" && !NO_CODE.test(tag)) foreign.push({ tag, line: row + 1 });
  }
  const found: Solutions["found"][number][] = [];
  for (const id of ids) {
    const solutions = await solutionsIn(id, request);
    found.push(...solutions.map((solution) => ({ language: id, solution })));
    if (solutions.length === 0 && named.has(id)) found.push({ language: id });
  }
  return { found: found.sort((a, b) => (a.solution?.line ?? 0) - (b.solution?.line ?? 0)), foreign };
}
