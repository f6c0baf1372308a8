import type { Grammar } from "../../source/grammar.js";

export const grammar: Grammar = {
  wasm: "tree-sitter-haskell/tree-sitter-haskell.wasm",
  nodes: {
    identifier: "variable operator",
    comment: "comment haddock",
    string: "string",
    // One function is several declarations, which repairs.ts leaves out together or not at all.
    block: "local_binds",
    declaration: "function bind signature",
    container: "class instance",
    local: "bind",
  },
};
