import type { Grammar } from "../../source/grammar.js";

export const grammar: Grammar = {
  wasm: "@vscode/tree-sitter-wasm/wasm/tree-sitter-rust.wasm",
  nodes: {
    identifier: "identifier field_identifier type_identifier",
    comment: "line_comment block_comment",
    string: "string_literal raw_string_literal",
    block: "source_file declaration_list block match_block const_block unsafe_block async_block",
    declaration: `macro_definition mod_item struct_item union_item enum_item field_declaration
      extern_crate_declaration const_item static_item type_item function_item function_signature_item
      trait_item let_declaration`,
    container: "mod_item foreign_mod_item struct_item enum_item impl_item trait_item",
    local: "let_declaration",
    parameterList: "parameters",
    directive: "attribute_item inner_attribute_item use_declaration",
    mutation: "assignment_expression",
    countedLoop: "for_expression",
    otherLoop: "while_expression loop_expression",
  },
};
