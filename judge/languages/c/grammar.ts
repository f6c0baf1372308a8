// For C and C++ alike.
import type { Grammar } from "../../source/grammar.js";

export const grammar: Grammar = {
  wasm: "@vscode/tree-sitter-wasm/wasm/tree-sitter-cpp.wasm",
  nodes: {
    identifier: "identifier field_identifier type_identifier",
    comment: "comment",
    string: "string_literal raw_string_literal",
    block: "translation_unit declaration_list compound_statement",
    declaration: `function_definition declaration type_definition field_declaration parameter_declaration
      optional_parameter_declaration variadic_parameter_declaration function_declarator
      pointer_declarator array_declarator init_declarator enum_specifier struct_specifier
      union_specifier class_specifier namespace_definition namespace_alias_definition alias_declaration
      concept_definition`,
    container: "enum_specifier struct_specifier class_specifier namespace_definition",
    local: "init_declarator",
    parameterList: "parameter_list",
    directive: `preproc_include preproc_def preproc_function_def preproc_call preproc_if preproc_ifdef
      import_declaration using_declaration access_specifier`,
    mutation: "assignment_expression update_expression",
    countedLoop: "for_statement for_range_loop",
    otherLoop: "while_statement do_statement",
  },
};
