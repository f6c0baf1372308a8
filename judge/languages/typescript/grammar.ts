import type { Grammar } from "../../source/grammar.js";
import { grammar as javascript } from "../javascript/grammar.js";

export const grammar: Grammar = {
  wasm: "@vscode/tree-sitter-wasm/wasm/tree-sitter-typescript.wasm",
  nodes: javascript.nodes,
};
