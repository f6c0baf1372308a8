import { groupBy } from "../../lists/group-by.js";
import {
  children,
  compactText,
  descendants,
  field,
  fieldText,
  mentions,
  type SyntaxNode,
} from "../../source/syntax.js";
import type { Callable, Outline } from "../language.js";
import type { Convention } from "../parameters.js";

const READERS = ["getLine", "getContents", "interact", "readLn", "stdin"];
const INTEGER = /^(Int|Integer|Natural|(Int|Word)\d*)$/;

/** Each argument is the harness's function that makes it from the input. */
const AS_STRING: Convention = { arguments: ["string"], distance: 0 };
/** The compiler works out whether that is a strict or a lazy Text or ByteString. */
const AS_PACKED: Convention = { arguments: ["packed"], distance: 0 };

/** The top-level declarations. A syntax error may have scattered them. */
export function declarationsOf(root: SyntaxNode): SyntaxNode[] {
  const opened = (node: SyntaxNode): SyntaxNode[] =>
    /^(declarations|ERROR)$/.test(node.type) ? children(node) : [node];
  return children(root).flatMap(opened).flatMap(opened);
}

/** The names that an equation defines, or that a signature describes. */
export function namesOf(node: SyntaxNode): string[] {
  if (!["function", "bind", "signature"].includes(node.type)) return [];
  const first = children(node)[0];
  const named = field(node, "name") ?? field(node, "names") ?? field(node, "pattern") ?? field(first, "operator");
  return descendants(named, "variable", "operator").map(({ text }) => text);
}

/** Every name that it mentions. */
export const usesOf = (node: SyntaxNode): string[] => descendants(node, "variable", "operator").map(({ text }) => text);

/** The parameters' types and then the result's, with the file's synonyms spelled out. */
function typesIn(signature: SyntaxNode, synonyms: ReadonlyMap<string, string>): string[] {
  const types: SyntaxNode[] = [];
  for (let rest = field(signature, "type"); rest !== undefined; ) {
    if (rest.type === "function") types.push(field(rest, "parameter") as SyntaxNode);
    else if (rest.type !== "context" && rest.type !== "forall") types.push(rest);
    rest =
      rest.type === "function"
        ? field(rest, "result")
        : /^(context|forall)$/.test(rest.type)
          ? field(rest, "type")
          : undefined;
  }
  return types.map(compactText).map((type) => synonyms.get(type) ?? type);
}

function conventionsFor(parameter: string): Convention[] {
  if (/^(String|\[Char\]|[a-z]\w*Char)$/.test(parameter)) return [AS_STRING];
  return /^(\w+\.)*(Text|ByteString)$/.test(parameter) ? [AS_PACKED] : [];
}

function returnKind(type: string): Callable["returns"] {
  if (type.startsWith("IO")) return "nothing";
  if (type === "Bool") return "boolean";
  return INTEGER.test(type) ? "integer" : /^[a-z]\w?$/.test(type) ? "maybe" : "other";
}

/** With no signature, any function of one parameter or none may take the string. */
function untyped(node: SyntaxNode, usesPacked: boolean): Pick<Callable, "conventions" | "returns"> {
  const body = field(field(node, "match"), "expression");
  const isValue =
    /^(literal|list|tuple|do|negation)$/.test(body?.type ?? "") ||
    (body?.type === "apply" && field(body, "argument")?.type === "literal");
  const count = children(field(node, "patterns")).length;
  const fits = count === 1 || (count === 0 && !isValue);
  return { conventions: fits ? [AS_STRING, ...(usesPacked ? [AS_PACKED] : [])] : [], returns: "maybe" };
}

export function outline(root: SyntaxNode): Outline {
  const declarations = declarationsOf(root);
  const ofType = (type: string): SyntaxNode[] => declarations.filter((one) => one.type === type);
  // The grammar spells it so.
  const synonyms = new Map(
    ofType("type_synomym").map((one) => [fieldText(one, "name"), compactText(field(one, "type"))]),
  );
  const signatures = new Map(ofType("signature").flatMap((one) => namesOf(one).map((name) => [name, one] as const)));
  const usesPacked = /\bData\.(Text|ByteString)/.test(fieldText(root, "imports"));
  const equations = groupBy(
    declarations.filter((one) => /^(function|bind)$/.test(one.type) && field(one, "name")),
    (node) => fieldText(node, "name"),
  );
  const callables = [...equations].map(([name, all]): Callable => {
    const node = all[0] as SyntaxNode;
    const isTest = /^(prop|test|example|ex\d|check|bench)/.test(name);
    const known = { path: [name], onInstance: false, node, calls: isTest ? [] : all.flatMap(usesOf) };
    const signature = signatures.get(name);
    if (name === "main" || (isTest && !signature)) return { ...known, conventions: [], returns: "nothing" };
    if (signature === undefined) return { ...known, ...untyped(node, usesPacked) };
    const types = typesIn(signature, synonyms);
    const conventions = types.length === 2 ? conventionsFor(types[0] as string) : [];
    return { ...known, conventions, returns: returnKind(types.at(-1) ?? "") };
  });
  return { callables, readsInput: equations.has("main") && mentions(root, READERS) };
}
