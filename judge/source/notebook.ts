import { MAX_SOURCE_BYTES } from "../rules/limits.js";
import type { Block } from "./block.js";

// Notebooks are read without a schema library, which would weigh on the page and on the start of every grading.
const fieldOf = (value: unknown, name: string): unknown =>
  (value as Record<string, unknown> | null | undefined)?.[name];
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
/** A string, or a list of them to be joined. */
const textOf = (value: unknown): string =>
  [value]
    .flat()
    .filter((piece) => typeof piece === "string")
    .join("");

/** A cell that starts with any other of these holds another language, or no code. */
const MAGICS_OVER_CODE = /^%%(time|timeit|capture|prun|writefile|file|python3?|memit|px)\b/;
/** A magic, a shell line, the result of either, or a call for help. */
const KERNEL_LINE = /^([ \t]*)(?:(?:[\w, ]+= *)?(?:%{1,2}[a-z]|![^=]).*|\?{1,2}[\w.]+|[\w.]+\?{1,2})$/i;

function parsed(source: string): unknown {
  try {
    return source.trimStart().startsWith("{") ? JSON.parse(source) : undefined;
  } catch {
    return undefined;
  }
}

function readNotebook(source: string): { language: string; code: string[] } | undefined {
  const notebook = parsed(source);
  if (typeof fieldOf(notebook, "nbformat") !== "number") return undefined;
  const about = (part: string, name: string): string =>
    textOf(fieldOf(fieldOf(fieldOf(notebook, "metadata"), part), name));
  // Format 3 has `worksheets` and `input`, where format 4 has `cells` and `source`.
  const cells = [notebook, ...listOf(fieldOf(notebook, "worksheets"))].flatMap((part) =>
    listOf(fieldOf(part, "cells")),
  );
  return {
    language: about("language_info", "name") || about("kernelspec", "language") || "python",
    code: cells
      .filter((cell) => fieldOf(cell, "cell_type") === "code")
      .map((cell) => textOf(fieldOf(cell, "source") ?? fieldOf(cell, "input"))),
  };
}

/** A notebook over the size limit for source, without its plots, outputs and prose. Any other text as it is. */
export function shrinkNotebook(source: string): string {
  const notebook = new TextEncoder().encode(source).length > MAX_SOURCE_BYTES && readNotebook(source);
  if (!notebook) return source;
  const cells = notebook.code.map((code) => ({
    cell_type: "code",
    source: code,
    metadata: {},
    outputs: [],
    execution_count: null,
  }));
  return JSON.stringify({
    cells,
    metadata: { language_info: { name: notebook.language } },
    nbformat: 4,
    nbformat_minor: 0,
  });
}

/** A notebook's code cells, numbered as if they stood one under another. Undefined if it is no notebook. */
export function notebookCells(source: string): Block[] | undefined {
  const notebook = readNotebook(source);
  if (notebook === undefined) return undefined;
  const tag = notebook.language.toLowerCase().replace(/\d+$/, "");
  let end = 0;
  return notebook.code.flatMap((code) => {
    const lines = code.split(/\r?\n/).map((line) => {
      const [, indent] = KERNEL_LINE.exec(line) ?? [];
      // Where it is indented it may be a block's only statement. In a language with "!" for "not", it is code.
      if (indent === undefined || (indent !== "" && tag !== "python")) return line;
      return indent && `${indent}pass`;
    });
    end += lines.length;
    const isCode = !code.trimStart().startsWith("%%") || MAGICS_OVER_CODE.test(code.trimStart());
    return isCode ? [{ tag, row: end - lines.length, lines }] : [];
  });
}

/** A file as a report lists it: a notebook by its code cells, so that a line has the number that an error gives. */
export function listedSource(source: string): { text: string; cellStarts: number[] } {
  const cells = readNotebook(source)?.code.map((code) => code.split(/\r?\n/));
  if (cells === undefined) return { text: source.replace(/\r\r\n|\r\n?/g, "\n"), cellStarts: [] };
  let line = 1;
  const cellStarts = cells.map(({ length }) => {
    line += length;
    return line - length;
  });
  return { text: cells.flat().join("\n"), cellStarts };
}
