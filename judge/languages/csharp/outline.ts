import {
  children,
  compactText,
  descendants,
  field,
  fieldText,
  hasToken,
  type SyntaxNode,
  shallow,
} from "../../source/syntax.js";
import type { Callable, Outline } from "../language.js";
import { conventionsOf, type Parameter } from "../parameters.js";

export const TYPES = ["class_declaration", "struct_declaration", "record_declaration", "interface_declaration"];
const INTEGER = /^(u?(int|long|short)|U?Int(16|32|64))\??$/;

export const hasModifier = (node: SyntaxNode, pattern: RegExp): boolean =>
  children(node).some(({ type, text }) => type === "modifier" && pattern.test(text));

export const topLevelStatements = (root: SyntaxNode): SyntaxNode[] =>
  children(root).filter(({ type }) => type === "global_statement");

const typeIn = (node: SyntaxNode, name: string): string =>
  compactText(field(node, name)).replace(/\bSystem\.([A-Z][a-z]+\.)*/g, "");

/** Each argument names what assets/Entry.cs makes for it. */
function parameter(node: SyntaxNode): Parameter & { type: string } {
  const type = typeIn(node, "type").replace(/\?$/, "");
  const isList = /^(char\[\]|StringBuilder|I?(ReadOnly)?List<char>)$/.test(type);
  return {
    type,
    name: fieldText(node, "name"),
    optional: hasToken(node, "="),
    asString: /^([sS]tring|IEnumerable<char>|ReadOnlySpan<char>)$/.test(type) ? type : undefined,
    asList: isList ? type : undefined,
    asLength: /^(int|Int32)$/.test(type) ? "int" : undefined,
  };
}

function method(scope: readonly string[], node: SyntaxNode): Callable {
  const parameters = children(field(node, "parameters")).map(parameter);
  const declared = typeIn(node, "returns") || typeIn(node, "type");
  const type = declared.replace(/^(?:Value)?Task<(.*)>$/, "$1");
  return {
    // The judge knows every language's start as `main`.
    path: [...scope, fieldText(node, "name").replace(/^Main$/, "main")],
    onInstance: scope.length > 0 && !hasModifier(node, /static/),
    conventions: conventionsOf(parameters),
    signature: parameters.map((one) => one.type).join(),
    awaited: type !== declared,
    returns: INTEGER.test(type)
      ? "integer"
      : /^(void|Task)$/.test(type)
        ? "nothing"
        : type === "bool"
          ? "boolean"
          : "other",
    node,
  };
}

const declared: (scope: readonly string[], node: SyntaxNode) => Callable[] = shallow((scope, node) => {
  if (/^(method_declaration|local_function_statement)$/.test(node.type))
    return field(node, "body") ? [method(scope, node)] : [];
  const within = (parent: SyntaxNode | undefined, inner: readonly string[]): Callable[] =>
    children(parent).flatMap((child) => declared(inner, child));
  if (TYPES.includes(node.type) || node.type === "namespace_declaration") {
    return within(field(node, "body"), [...scope, ...compactText(field(node, "name")).split(".")]);
  }
  return /^(compilation_unit|global_statement|ERROR|preproc_(if|else))$/.test(node.type) ? within(node, scope) : [];
});

export const mainOf = (callables: readonly Callable[]): Callable | undefined =>
  callables.find(({ path }) => path.at(-1) === "main");

export function outline(root: SyntaxNode): Outline {
  const callables = declared([], root);
  const reads = descendants(root, "member_access_expression", "invocation_expression").some((node) =>
    /^((System\.)?Console\.(ReadLine|Read|In|OpenStandardInput)|ReadLine\(\))$/.test(
      node.text.length < 400 ? compactText(node) : "",
    ),
  );
  const hasStatements = topLevelStatements(root).some((one) => children(one)[0]?.type !== "local_function_statement");
  return { callables, readsInput: reads && (hasStatements || mainOf(callables) !== undefined) };
}
