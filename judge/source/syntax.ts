import type * as TreeSitter from "@vscode/tree-sitter-wasm";
import { loadPackage, readPackageFile } from "../installation/packages.js";
import type { Grammar, NodeRole } from "./grammar.js";

export type SyntaxNode = TreeSitter.Node;

/** The largest source parses in under a second, unless it is made to defeat error recovery. */
const PARSE_TIME_MS = 5000;
const MAX_NESTING = 64;

let ready: Promise<typeof TreeSitter> | undefined;
const grammars = new Map<string, Promise<TreeSitter.Language>>();

async function loadTreeSitter(): Promise<typeof TreeSitter> {
  const treeSitter = loadPackage<typeof TreeSitter>("@vscode/tree-sitter-wasm/wasm/tree-sitter.js");
  await treeSitter.Parser.init();
  return treeSitter;
}

type Parse = <T>(source: string, use: (root: SyntaxNode) => T) => T;

async function parserOf(grammar: Grammar): Promise<TreeSitter.Parser> {
  ready ??= loadTreeSitter();
  const { Parser, Language } = await ready;
  const loading = grammars.get(grammar.wasm) ?? Language.load(readPackageFile(grammar.wasm));
  grammars.set(grammar.wasm, loading);
  const language = await loading;
  return new Parser().setLanguage(language);
}

const typesByTree = new WeakMap<TreeSitter.Tree, Grammar["nodes"]>();

function typesFor(node: SyntaxNode, roles: readonly NodeRole[]): string[] {
  return roles.flatMap((role) => typesByTree.get(node.tree)?.[role]?.split(/\s+/) ?? []);
}

/** Whether its language's grammar gives the node that role. */
export function hasRole(node: SyntaxNode | null | undefined, role: NodeRole): boolean {
  return Boolean(node?.isNamed && typesFor(node, [role]).includes(node.type));
}

/** The nodes in `node`, itself included, that have one of those roles. */
export function withRole(node: SyntaxNode, ...roles: NodeRole[]): SyntaxNode[] {
  return descendants(node, ...typesFor(node, roles)).filter(({ isNamed }) => isNamed);
}

/** With spaces in their place, so that nothing moves. */
export function withoutComments(source: string, root: SyntaxNode): string {
  let [text, at] = ["", 0];
  for (const { startIndex, endIndex } of outermost(withRole(root, "comment"))) {
    text += source.slice(at, startIndex) + source.slice(startIndex, endIndex).replace(/[^\n]/g, " ");
    at = endIndex;
  }
  return text + source.slice(at);
}

function parsed(parser: TreeSitter.Parser, grammar: Grammar, source: string): TreeSitter.Tree {
  let text = grammar.masked?.(source) ?? source;
  // Processor time, so that a pause or a busy machine does not count.
  const start = process.cpuUsage();
  const usedMs = (): number => process.cpuUsage(start).user / 1000;
  const { allowance = { leftMs: PARSE_TIME_MS } } = grammar;
  const mostMs = Math.min(PARSE_TIME_MS, allowance.leftMs);
  const tree =
    mostMs > 0 ? parser.parse((at) => text.slice(at), null, { progressCallback: () => usedMs() > mostMs }) : null;
  allowance.leftMs -= usedMs();
  if (tree === null) throw new Error("parsing the source took too long, so the judge gave up");
  typesByTree.set(tree, grammar.nodes);
  // The tree reads the text of its nodes in the same way. No rule that looks at that text should meet a comment.
  text = withoutComments(source, tree.rootNode);
  return tree;
}

/** The same language, with all of its parsing taken from `allowance`. Once that is used up, parsing throws. */
export function withParseTime<Language extends { grammar: Grammar }>(
  language: Language,
  allowance: { leftMs: number },
): Language {
  return { ...language, grammar: { ...language.grammar, allowance } };
}

interface Kept {
  readonly wasm: string;
  readonly source: string;
  readonly tree: TreeSitter.Tree;
  /** Those who read it, and one more while it is the latest. */
  holders: number;
}

/** A grading asks for one text's tree some five times over, and a source that is full of errors takes seconds to parse. */
let latest: Kept | undefined;

function release(kept: Kept | undefined): void {
  if (kept && --kept.holders === 0) kept.tree.delete();
}

/** Parses `source`, errors and all. The tree lives until `use` has finished. */
export async function withSyntax<T>(
  grammar: Grammar,
  source: string,
  use: (root: SyntaxNode) => T,
): Promise<Awaited<T>> {
  const parser = await parserOf(grammar);
  try {
    if (latest?.wasm !== grammar.wasm || latest.source !== source) {
      const tree = parsed(parser, grammar, source);
      release(latest);
      latest = { wasm: grammar.wasm, source, tree, holders: 1 };
    }
  } finally {
    parser.delete();
  }
  const kept = latest;
  kept.holders++;
  try {
    return await use(kept.tree.rootNode);
  } finally {
    release(kept);
  }
}

/** For many small texts, one after another. */
export async function withParser<T>(grammar: Grammar, use: (parse: Parse) => T): Promise<T> {
  const parser = await parserOf(grammar);
  try {
    return use((source, read) => {
      const tree = parsed(parser, grammar, source);
      const result = read(tree.rootNode);
      tree.delete();
      return result;
    });
  } finally {
    parser.delete();
  }
}

/** Kotlin's grammar may give up on the rest of a text, and mark no error. */
export function isUnparsed(root: SyntaxNode): boolean {
  return root.hasError || root.text.slice((root.lastChild?.endIndex ?? root.endIndex) - root.startIndex).trim() !== "";
}

function present(nodes: readonly (SyntaxNode | null)[] | undefined): SyntaxNode[] {
  return (nodes ?? []).filter((node) => node !== null);
}

/** The named children, without comments. */
export function children(node: SyntaxNode | null | undefined): SyntaxNode[] {
  return present(node?.namedChildren).filter((child) => !hasRole(child, "comment"));
}

export function descendants(node: SyntaxNode | null | undefined, ...types: string[]): SyntaxNode[] {
  return present(node?.descendantsOfType(types));
}

export function field(node: SyntaxNode | null | undefined, name: string): SyntaxNode | undefined {
  return node?.childForFieldName(name) ?? undefined;
}

export function fieldText(node: SyntaxNode | null | undefined, name: string): string {
  return field(node, name)?.text ?? "";
}

/** Without white space, which may stand around any dot of a name such as `System.in`. */
export function compactText(node: SyntaxNode | null | undefined): string {
  return node?.text.replace(/\s/g, "") ?? "";
}

/** Whether a keyword or a mark stands directly in `node`. */
export function hasToken(node: SyntaxNode | null | undefined, token: string): boolean {
  return present(node?.children).some(({ type }) => type === token);
}

export function enclosing(node: SyntaxNode, types: readonly string[]): SyntaxNode | undefined {
  let around = node.parent;
  while (around !== null && !types.includes(around.type)) around = around.parent;
  return around ?? undefined;
}

/** Every name that the code uses. Comments and strings hold none. */
export function identifiers(node: SyntaxNode): SyntaxNode[] {
  return withRole(node, "identifier");
}

export function mentions(node: SyntaxNode, names: readonly string[]): boolean {
  return identifiers(node).some(({ text }) => names.includes(text));
}

export function lineOf(node: SyntaxNode): number {
  return node.startPosition.row + 1;
}

export function holds(outer: SyntaxNode, inner: SyntaxNode): boolean {
  return outer.startIndex <= inner.startIndex && inner.endIndex <= outer.endIndex;
}

/** Those of `nodes`, which are in the order of the file, that lie in none of the others. */
export function outermost(nodes: readonly SyntaxNode[]): SyntaxNode[] {
  let end = -1;
  return nodes.filter((node) => {
    const isInside = node.startIndex < end;
    if (!isInside) end = node.endIndex;
    return !isInside;
  });
}

/** The nodes of one type in `body`, but not those in a function within it. */
export function ownDescendants(body: SyntaxNode | undefined, type: string, functions: readonly string[]): SyntaxNode[] {
  return outermost(descendants(body, type, ...functions)).filter((node) => node.type === type);
}

/** Makes a recursive search find nothing below a depth that no solution is written at, and so spares the stack. */
export function shallow<Arguments extends unknown[], Found>(
  search: (...values: Arguments) => Found[],
): (...values: Arguments) => Found[] {
  let depth = 0;
  return (...values) => {
    try {
      return ++depth > MAX_NESTING ? [] : search(...values);
    } finally {
      depth--;
    }
  };
}
