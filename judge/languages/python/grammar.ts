import type { Grammar } from "../../source/grammar.js";

export const grammar: Grammar = {
  wasm: "@vscode/tree-sitter-wasm/wasm/tree-sitter-python.wasm",
  nodes: {
    identifier: "identifier",
    comment: "comment",
    string: "string",
    block: "module block",
    declaration: "function_definition class_definition assignment augmented_assignment",
    container: "class_definition",
    local: "assignment",
    parameterList: "parameters",
    directive: "import_statement future_import_statement import_from_statement",
    mutation: "named_expression",
    countedLoop: "for_statement",
    otherLoop: "while_statement",
  },
};
