import type { Grammar } from "../../source/grammar.js";

export const grammar: Grammar = {
  wasm: "@vscode/tree-sitter-wasm/wasm/tree-sitter-javascript.wasm",
  nodes: {
    identifier: "identifier property_identifier type_identifier",
    comment: "comment",
    string: "string",
    block: `program statement_block switch_body class_body class_static_block module enum_body interface_body`,
    declaration: `export_specifier import_specifier variable_declarator class class_declaration function_declaration
      generator_function_declaration method_definition public_field_definition
      abstract_class_declaration module interface_declaration enum_declaration enum_assignment
      type_alias_declaration`,
    container: `class class_declaration abstract_class_declaration module internal_module interface_declaration
      enum_declaration`,
    local: "variable_declarator",
    parameterList: "formal_parameters",
    directive: "import_statement import_alias",
    mutation: "assignment_expression augmented_assignment_expression update_expression",
    countedLoop: "for_statement for_in_statement",
    otherLoop: "while_statement do_statement",
  },
};
