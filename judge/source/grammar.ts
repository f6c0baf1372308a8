// A language's tree-sitter grammar, and what that grammar calls the things that every language has.

/** For each role, the types of node that play it, with spaces between. A language may have none. */
export interface NodeTypes {
  /** Every name that code declares or uses. */
  readonly identifier: string;
  readonly comment: string;
  readonly string: string;
  /** Its children are statements or declarations. */
  readonly block: string;
  /** It declares the names in its field `name`, `declarator`, `left` or `pattern`. */
  readonly declaration: string;
  /** A name that is declared by standing first in this node, with no field. */
  readonly bareDeclaration?: string;
  /** A class or a namespace: its field `body` declares members. */
  readonly container: string;
  /** It declares a variable inside a function. */
  readonly local: string;
  readonly parameterList?: string;
  /** An import, a directive or a label, which is never left out as unused. */
  readonly directive?: string;
  /** An expression that changes a variable. */
  readonly mutation?: string;
  /** A loop that ends by itself, unlike a `while`. */
  readonly countedLoop?: string;
  readonly otherLoop?: string;
}

export type NodeRole = keyof NodeTypes;

export interface Grammar {
  /** Its `.wasm` file, in the package that it comes from. The build finds it by this field's name. */
  readonly wasm: string;
  readonly nodes: NodeTypes;
  /** Processor time that parsing may still take. Several grammars may share it: see `withParseTime`. */
  readonly allowance?: { leftMs: number };
  /** Respells what it stumbles over, and moves no character. The tree still gives the code as it was written. */
  masked?(source: string): string;
}
