// The file as it is compiled, and what the harness is told to call in it.

import { applyEdits, type Edit, insert, replace } from "../../source/edits.js";
import {
  children,
  compactText,
  descendants,
  enclosing,
  field,
  fieldText,
  type SyntaxNode,
} from "../../source/syntax.js";
import type { BuildRequest, Callable } from "../language.js";
import { isInSentPackage } from "../project.js";
import { mainOf, outline, TYPES, topLevelStatements } from "./outline.js";

/** What methods that were pasted with no class around them are put in. */
const SUPPLIED_CLASS = "LbsSolution";

const usedName = (directive: SyntaxNode): string => compactText(children(directive).at(-1));

/** The `using` lines that name something outside the file and outside .NET. */
function foreignUsings({ root, files }: BuildRequest): SyntaxNode[] {
  const declarations = descendants(root, ...TYPES, "namespace_declaration", "file_scoped_namespace_declaration");
  const own = declarations.map((one) => compactText(field(one, "name")));
  const isOwn = (name: string): boolean =>
    own.some((one) => `${one}.`.startsWith(`${name}.`) || name.endsWith(`.${one}`));
  const isAtHand = (name: string): boolean =>
    /^(global::)?System\b(?!\.(Web|Windows)\.)/.test(name) || isOwn(name) || isInSentPackage(name, files);
  // An alias may stand for any type, such as a tuple.
  const isPlain = (directive: SyntaxNode): boolean => field(directive, "name") === undefined;
  return descendants(root, "using_directive").filter((one) => isPlain(one) && !isAtHand(usedName(one)));
}

export const notSent = (request: BuildRequest): string[] => foreignUsings(request).map(usedName);

export const isInNamespace = (root: SyntaxNode): boolean =>
  children(root).some(({ type }) => type.endsWith("namespace_declaration"));

/** Whether its top level has only functions, and fields for them. */
function isBareMembers(root: SyntaxNode): boolean {
  const all = topLevelStatements(root).flatMap(children);
  const others = all.filter(({ type }) => type !== "local_function_statement");
  const isField = ({ type, text }: SyntaxNode): boolean =>
    type === "local_declaration_statement" && !/^var\b|Console/.test(text);
  return others.length < all.length && others.every(isField);
}

/** The name of the class around a method, as reflection spells it. Empty for a function among top-level statements. */
function ownerOf(root: SyntaxNode, { node }: Callable): string {
  const names: string[] = [];
  const around = [...TYPES, "namespace_declaration"];
  for (let at = enclosing(node, around); at !== undefined; at = enclosing(at, around)) {
    names.unshift(
      at.type === "namespace_declaration" ? `${compactText(field(at, "name"))}.` : `${fieldText(at, "name")}+`,
    );
  }
  const fileWide = children(root).find(({ type }) => type === "file_scoped_namespace_declaration");
  if (names.length === 0) return isBareMembers(root) ? SUPPLIED_CLASS : "";
  return (fileWide ? `${compactText(field(fileWide, "name"))}.` : "") + names.join("").slice(0, -1);
}

export interface Unit {
  readonly text: string;
  /** Top-level statements compile only as a program. */
  readonly isExecutable: boolean;
  /** The class, the method and its arguments, for assets/Harness.cs. */
  readonly entry: readonly string[];
}

export function csharpUnit(request: BuildRequest): Unit {
  const { source, root, target } = request;
  const statements = topLevelStatements(root);
  const isBare = isBareMembers(root);
  const edits: Edit[] = foreignUsings(request).map((node) => replace(node, ""));
  if (isBare)
    edits.push(
      insert(statements[0]?.startIndex ?? 0, `class ${SUPPLIED_CLASS} {`),
      insert(statements.at(-1)?.endIndex ?? 0, "}"),
    );
  const isExecutable = statements.length > 0 && !isBare;
  const main = isExecutable ? undefined : mainOf(outline(root).callables);
  let entry = main ? [ownerOf(root, main), "Main"] : ["", ""];
  if (target.kind === "function") {
    const { callable, convention } = target;
    entry = [ownerOf(root, callable), callable.path.at(-1) ?? "", ...convention.arguments];
  }
  return { text: applyEdits(source, edits), isExecutable, entry };
}
