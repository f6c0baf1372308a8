// What the judge reads from a source file without running it.
import type { Grammar } from "../source/grammar.js";
import type { SyntaxNode } from "../source/syntax.js";
import type { Convention } from "./parameters.js";

/** A function that a source file defines, and that code outside it could reach. */
export interface Callable {
  /** The namespaces and classes around it, then its own name. */
  readonly path: readonly string[];
  /** Whether it is called on a new instance of the class around it. */
  readonly onInstance: boolean;
  /** The ways to give it the string, likeliest first. None if it cannot be called with that alone. */
  readonly conventions: readonly Convention[];
  /** Its parameters' types, where a language tells overloads apart by them. */
  readonly signature?: string;
  /** The names that it uses, in a language where a call needs no bracket to show it. */
  readonly calls?: readonly string[];
  readonly awaited?: boolean;
  /** `maybe` is for a value whose type the source does not tell; `null` for the value of a function with no `return`. */
  readonly returns: "integer" | "boolean" | "maybe" | "other" | "null" | "nothing";
  readonly node: SyntaxNode;
}

export interface Outline {
  readonly callables: readonly Callable[];
  /** Whether the file can be run as a program, and reads standard input. */
  readonly readsInput: boolean;
}

/** What the repairs that serve every language need to know of one. */
export interface Idioms {
  /** How a statement that prints begins. */
  readonly prints: RegExp;
  /** How one begins that turns a program's input or output to a file, or waits for a key. */
  readonly ownConsole?: RegExp;
  /** How a line of code begins, where no keyword or bracket tells it from prose. What is indented under it goes on with it. */
  readonly codeLine?: RegExp;
  /** An expression that copies part of a string or a list. Absent where a slice of a string shares its memory. */
  readonly copies?: RegExp;
  /** A statement that does nothing. */
  readonly nothing: string;
}

export interface LanguageSyntax {
  readonly grammar: Grammar;
  /** What LeetCode calls. */
  readonly usualEntry: readonly string[];
  readonly idioms: Idioms;
  outline(root: SyntaxNode): Outline;
  /** The code of a file in the language's own literate style, with no line moved. Undefined for a plain file. */
  literateCode?(text: string): string | undefined;
}
