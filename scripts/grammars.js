import { readdirSync, readFileSync } from "node:fs";

/** The parser and each language's grammar, as paths within node_modules. The judge reads them by path. */
export function parserFiles() {
  const grammars = readdirSync("judge/languages", { recursive: true })
    .filter((path) => /[\\/]grammar\.ts$/.test(path))
    .map((path) => /wasm: "(.*)"/.exec(readFileSync(`judge/languages/${path}`, "utf8"))[1]);
  return [...["js", "wasm"].map((extension) => `@vscode/tree-sitter-wasm/wasm/tree-sitter.${extension}`), ...grammars];
}
