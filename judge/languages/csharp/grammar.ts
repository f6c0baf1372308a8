import type { Grammar } from "../../source/grammar.js";

export const grammar: Grammar = {
  wasm: "@vscode/tree-sitter-wasm/wasm/tree-sitter-c-sharp.wasm",
  nodes: {
    identifier: "identifier",
    comment: "comment",
    string: "string_literal raw_string_literal verbatim_string_literal",
    block: "compilation_unit declaration_list block switch_body",
    declaration: `namespace_declaration class_declaration struct_declaration record_declaration interface_declaration
      enum_declaration delegate_declaration method_declaration constructor_declaration property_declaration
      local_function_statement variable_declarator`,
    container: "namespace_declaration class_declaration struct_declaration record_declaration interface_declaration",
    local: "variable_declarator",
    parameterList: "parameter_list",
    directive: `using_directive file_scoped_namespace_declaration preproc_if preproc_region preproc_endregion
      preproc_pragma preproc_nullable preproc_define`,
    mutation: "assignment_expression postfix_unary_expression",
    countedLoop: "for_statement foreach_statement",
    otherLoop: "while_statement do_statement",
  },
};
