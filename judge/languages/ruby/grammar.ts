import type { Grammar } from "../../source/grammar.js";

export const grammar: Grammar = {
  wasm: "@vscode/tree-sitter-wasm/wasm/tree-sitter-ruby.wasm",
  nodes: {
    identifier: "identifier constant",
    comment: "comment",
    string: "string",
    block: "program module body_statement block block_body do_block begin_block end_block do then else",
    declaration: "method singleton_method class module assignment operator_assignment",
    container: "class singleton_class module",
    local: "assignment",
  },
};
