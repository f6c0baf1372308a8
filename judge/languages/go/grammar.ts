import type { Grammar } from "../../source/grammar.js";

export const grammar: Grammar = {
  wasm: "@vscode/tree-sitter-wasm/wasm/tree-sitter-go.wasm",
  nodes: {
    identifier: "identifier field_identifier type_identifier",
    comment: "comment",
    string: "raw_string_literal",
    block: "source_file block statement_list",
    declaration: `import_spec const_spec var_spec type_spec function_declaration method_declaration
      parameter_declaration variadic_parameter_declaration field_declaration short_var_declaration`,
    container: "struct_type interface_type",
    local: "short_var_declaration",
    parameterList: "parameter_list",
    directive: "package_clause import_declaration",
    countedLoop: "for_statement",
  },
};
