import type { Grammar } from "../../source/grammar.js";

export const grammar: Grammar = {
  wasm: "@vscode/tree-sitter-wasm/wasm/tree-sitter-java.wasm",
  nodes: {
    identifier: "identifier type_identifier",
    comment: "line_comment block_comment",
    string: "string_literal",
    block: `program block switch_block class_body enum_body interface_body constructor_body
      annotation_type_body`,
    declaration: `class_declaration enum_declaration record_declaration interface_declaration
      annotation_type_declaration method_declaration constructor_declaration
      compact_constructor_declaration field_declaration constant_declaration local_variable_declaration
      variable_declarator`,
    container: `class_declaration enum_declaration record_declaration interface_declaration
      constructor_declaration`,
    local: "variable_declarator",
    parameterList: "formal_parameters",
    directive: "package_declaration import_declaration",
    mutation: "assignment_expression update_expression",
    countedLoop: "for_statement enhanced_for_statement",
    otherLoop: "while_statement do_statement",
  },
};
