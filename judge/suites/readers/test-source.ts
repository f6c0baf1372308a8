// Reads the cases out of an exported test file as text. The file is never run.
import { InputError } from "../../errors/input-error.js";
import type { RawCase } from "./raw-case.js";

const STRING = /"[^"\n]*"|'[^'\n]*'/g;
const COMMENT = /^[ \t]*(?:(?:\/\/|#).*|\/\*[\s\S]*?\*\/)/gm;
const CALL_START = /\bcheck\(\s*(?=["'])/g;
/** It allows for what a formatter does: other quotes, more lines, a last comma. */
const ARGUMENTS = new RegExp(
  String.raw`(${STRING.source})\s*,\s*([^\s,]+)((?:\s*,\s*(?:${STRING.source}))+)\s*,?\s*\)`,
  "y",
);

export function testSourceCases(source: string, path: string): RawCase[] {
  const text = source.replace(COMMENT, (comment) => comment.replace(/[^\n]/g, ""));
  return Array.from(text.matchAll(CALL_START), (start) => {
    ARGUMENTS.lastIndex = start.index + start[0].length;
    const [, name, answer, pieces] = ARGUMENTS.exec(text) ?? [];
    if (name === undefined || pieces === undefined) {
      const line = text.slice(0, start.index).split("\n").length;
      throw new InputError(`${path}, line ${line} is not of the form check("name", answer, "input")`);
    }
    const input = Array.from(pieces.matchAll(STRING), ([piece]) => piece.slice(1, -1)).join("");
    return { where: `${path}, case ${name.slice(1, -1)}`, input, answer };
  });
}
