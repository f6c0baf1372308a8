// For JavaScript and TypeScript alike.

import {
  children,
  compactText,
  descendants,
  field,
  fieldText,
  hasToken,
  ownDescendants,
  type SyntaxNode,
  shallow,
} from "../../source/syntax.js";
import { isUsualName } from "../../source/usual-name.js";
import type { Callable, Outline } from "../language.js";
import { type Convention, conventionsOf, isListName, type Parameter, STRING_ALONE } from "../parameters.js";

export const FUNCTIONS = ["function_declaration", "function_expression", "arrow_function", "method_definition"];
const WRAPPERS = ["parenthesized_expression", "as_expression", "satisfies_expression"];
const NOT_NUMBERS = ["true", "false", "string", "template_string", "array", "object", "null", "undefined"];
const COMPARISONS = ["==", "===", "!=", "!==", "<", "<=", ">", ">=", "!"];

function unwrapped(wrapped: SyntaxNode | undefined): SyntaxNode | undefined {
  let node = wrapped;
  while (node && WRAPPERS.includes(node.type)) node = children(node)[0];
  return node;
}

function parameter(node: SyntaxNode): Parameter {
  const [name, type] = [/[\w$]*/.exec(node.text)?.[0] ?? "", fieldText(node, "type")];
  const isList = /\bstring\[\]|Array<string>/.test(type);
  return {
    name,
    optional: ["assignment_pattern", "optional_parameter", "rest_pattern"].includes(node.type) || hasToken(node, "="),
    asString: !isList && /^$|\b(string|any)\b(?!\[)/i.test(type) ? "s" : undefined,
    asList: isList || (type === "" && isListName(name)) ? "[...s]" : undefined,
    asLength: /^$|number/.test(type) ? "s.length" : undefined,
  };
}

/** Any function can be called with the string alone, and under the usual name LeetCode would. */
function conventionsFor(fn: SyntaxNode, usual: boolean): Convention[] {
  const only = field(fn, "parameter");
  const conventions = conventionsOf((only ? [only] : children(field(fn, "parameters"))).map(parameter));
  if (!usual || conventions.some(({ distance }) => distance < 2)) return conventions;
  return [...conventions, { ...STRING_ALONE, distance: 2 }];
}

function returnedBy(fn: SyntaxNode): SyntaxNode[] {
  const body = field(fn, "body");
  if (body?.type !== "statement_block") return body ? [body] : [];
  return ownDescendants(body, "return_statement", FUNCTIONS).flatMap((node) => children(node).slice(0, 1));
}

function returnKind(fn: SyntaxNode, values: readonly SyntaxNode[]): Callable["returns"] {
  if (values.length === 0) return "null";
  const declared = fieldText(fn, "return_type");
  if (/^:\s*(Promise<)?number\b(?!\[)/i.test(declared)) return "integer";
  if (/^:\s*boolean$/.test(declared)) return "boolean";
  if (declared !== "") return /any/.test(declared) ? "maybe" : "other";
  const mayBeNumber = (value: SyntaxNode | undefined): boolean =>
    value !== undefined && !NOT_NUMBERS.includes(value.type) && !COMPARISONS.includes(fieldText(value, "operator"));
  return values.map(unwrapped).some(mayBeNumber) ? "maybe" : "other";
}

/** What binding `path` to `value` makes callable. */
function bound(path: readonly string[], value: SyntaxNode | undefined, onInstance = false): Callable[] {
  const node = unwrapped(value);
  if (node === undefined) return [];
  const usual = isUsualName(path.at(-1) ?? "");
  if (FUNCTIONS.includes(node.type)) {
    const values = returnedBy(node);
    const awaited = hasToken(node, "async") || values.some(({ text }) => /^(new )?Promise\b/.test(text));
    return [
      { path, onInstance, conventions: conventionsFor(node, usual), awaited, returns: returnKind(node, values), node },
    ];
  }
  if (["class", "class_declaration", "object"].includes(node.type)) return members(path, node);
  // Another function under the usual name, or one wrapped in a call such as memoize(...).
  const mayBeFunction = ["identifier", "member_expression", "call_expression"].includes(node.type);
  const isExport = isUsualName(node.text);
  return usual && mayBeFunction && !isExport
    ? [{ path, onInstance, conventions: [STRING_ALONE], returns: "maybe", node }]
    : [];
}

const members: (path: readonly string[], owner: SyntaxNode) => Callable[] = shallow((path, owner) => {
  const isClass = owner.type !== "object";
  return children(isClass ? field(owner, "body") : owner).flatMap((member) => {
    const name = field(member, "name") ?? field(member, "key") ?? field(member, "property");
    if (name?.type !== "property_identifier" || name.text === "constructor" || hasToken(member, "set")) return [];
    const value = member.type === "method_definition" ? member : field(member, "value");
    return bound([...path, name.text], value, isClass && !hasToken(member, "static"));
  });
});

const assigned: (scope: readonly string[], assignment: SyntaxNode) => Callable[] = shallow((scope, assignment) => {
  const names = compactText(field(assignment, "left")).split(".");
  if (!names.every((name) => /^[\p{ID_Continue}$]+$/u.test(name))) return [];
  const right = field(assignment, "right");
  // In `module.exports = f = function`, the innermost name will do.
  if (right?.type === "assignment_expression") return assigned(scope, right);
  const path = [...scope, ...names.filter((name) => name !== "prototype")];
  return bound(path, right, names.includes("prototype"));
});

const declared: (scope: readonly string[], node: SyntaxNode) => Callable[] = shallow((scope, node) => {
  const within = (parent: SyntaxNode | undefined, inner = scope): Callable[] =>
    children(parent).flatMap((child) => declared(inner, child));
  switch (node.type) {
    case "function_declaration":
    case "class_declaration":
      return bound([...scope, fieldText(node, "name")], node);
    case "variable_declarator":
      return field(node, "name")?.type === "identifier"
        ? bound([...scope, fieldText(node, "name")], field(node, "value"))
        : [];
    case "assignment_expression":
      return assigned(scope, node);
    case "export_statement":
      return field(node, "value") ? bound(["exports", "default"], field(node, "value")) : within(node);
    case "internal_module":
    case "module":
      return within(field(node, "body"), [...scope, fieldText(node, "name")]);
    case "call_expression": {
      const body = field(unwrapped(field(node, "function")), "body");
      return body?.type === "statement_block" ? within(body) : [];
    }
    case "program":
    case "ERROR":
    case "expression_statement":
    case "parenthesized_expression":
    case "lexical_declaration":
    case "variable_declaration":
      return within(node);
    default:
      return [];
  }
});

function reads(node: SyntaxNode): boolean {
  if (node.type === "member_expression") return fieldText(node, "property") === "stdin";
  if (node.type === "string") return node.text.includes("/dev/stdin");
  const callee = field(node, "function");
  // Codeforces gives JavaScript `readline`, and a browser `prompt`.
  if (callee?.type === "identifier" && /^(readline|prompt)$/.test(callee.text)) return true;
  return (
    /^read(File)?Sync$/.test((field(callee, "property") ?? callee)?.text ?? "") &&
    children(field(node, "arguments"))[0]?.text === "0"
  );
}

export function outline(root: SyntaxNode): Outline {
  return {
    callables: declared([], root),
    readsInput: descendants(root, "member_expression", "call_expression", "string").some(reads),
  };
}
