import type { Grammar } from "../../source/grammar.js";

/** A modifier that is used as a name. The grammar loses the whole file at `open = 0`. */
const MODIFIER_AS_NAME =
  /\b(?:open|final|inner|data|value|actual|expect|operator|external|internal|const|out|get|set)(?=[ \t]{0,40}(?:[-+*/%=<>!.,:;?&|)[\]}]|$))/gm;

/** The grammar also wants a line break or a semicolon after a class's last member. */
function masked(source: string): string {
  return source.replace(MODIFIER_AS_NAME, (word) => `_${word.slice(1)}`).replace(/(?<=\}) (?=\})/g, ";");
}

export const grammar: Grammar = {
  wasm: "@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm",
  nodes: {
    identifier: "identifier",
    comment: "line_comment block_comment",
    string: "string_literal",
    block: "source_file function_body block class_body enum_class_body catch_block finally_block",
    declaration: "class_declaration object_declaration function_declaration assignment",
    bareDeclaration: "variable_declaration",
    container: "class_declaration object_declaration companion_object",
    local: "assignment",
    directive: "package_header import",
    countedLoop: "for_statement",
    otherLoop: "while_statement",
  },
  masked,
};
