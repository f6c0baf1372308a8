import { existsSync } from "node:fs";
import { assetPath } from "../../installation/assets.js";
import { packageFile } from "../../installation/packages.js";
import type { Grammar } from "../../source/syntax.js";

/** The build copies it here, since its package brings native binaries that no user needs. */
const SHIPPED = assetPath("languages/kotlin/assets/grammar/tree-sitter-kotlin.wasm");

/** A modifier that is used as a name. The grammar loses the whole file at `open = 0`. */
const MODIFIER_AS_NAME =
  /\b(?:open|final|inner|data|value|actual|expect|operator|external|internal|const|out|get|set)(?=[ \t]{0,40}(?:[-+*/%=<>!.,:;?&|)[\]}]|$))/gm;

/** The grammar also wants a line break or a semicolon after a class's last member. */
function masked(source: string): string {
  return source.replace(MODIFIER_AS_NAME, (word) => `_${word.slice(1)}`).replace(/(?<=\}) (?=\})/g, ";");
}

export const grammar: Grammar = {
  file: () =>
    existsSync(SHIPPED) ? SHIPPED : packageFile("@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm"),
  masked,
};
