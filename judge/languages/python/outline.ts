import {
  children,
  descendants,
  field,
  fieldText,
  hasToken,
  mentions,
  ownDescendants,
  type SyntaxNode,
  shallow,
} from "../../source/syntax.js";
import { isUsualName } from "../../source/usual-name.js";
import type { Callable, Outline } from "../language.js";
import { conventionsOf, isListName, type Parameter, STRING_ALONE } from "../parameters.js";

const NOT_NUMBERS = ["true", "false", "none", "string", "list", "tuple", "expression_list", "dictionary", "set"];
const NOT_NUMBER_EXPRESSIONS = ["comparison_operator", "not_operator", "list_comprehension"];

function returnKind(fn: SyntaxNode): Callable["returns"] {
  const returns = ownDescendants(field(fn, "body"), "return_statement", ["function_definition"]);
  const values = fn.type === "lambda" ? [field(fn, "body")] : returns.flatMap((node) => children(node).slice(0, 1));
  if (values.length === 0) return "null";
  const declared = fieldText(fn, "return_type");
  if (declared === "bool") return "boolean";
  if (declared !== "") return /^["']?int["']?$/.test(declared) ? "integer" : "other";
  const mayBeNumber = values.some(
    (value) => value && ![...NOT_NUMBERS, ...NOT_NUMBER_EXPRESSIONS].includes(value.type),
  );
  return mayBeNumber ? "maybe" : "other";
}

function parameter(node: SyntaxNode, usual: boolean): Parameter {
  const [name, type] = [/\w*/.exec(node.text)?.[0] ?? "", fieldText(node, "type")];
  const isList = /^["']?(typing\.)?(list|sequence)(\[str\])?["']?$/i.test(type);
  return {
    name,
    optional: node.type.endsWith("default_parameter") || node.text.startsWith("*"),
    asString: !isList && (usual || /^$|^["']?str/.test(type)) ? "s" : undefined,
    asList: isList || (type === "" && isListName(name)) ? "list(s)" : undefined,
    asLength: /^(int)?$/.test(type) ? "len(s)" : undefined,
  };
}

function callable(path: readonly string[], fn: SyntaxNode, decorators: readonly string[]): Callable {
  const parameters = children(field(fn, "parameters")).filter(({ type }) => !type.endsWith("_separator"));
  // A method with one parameter that is not `self` is called on its class.
  const forgotSelf = parameters.length === 1 && !/^(self|cls)\b/.test(parameters[0]?.text ?? "");
  // One pasted without its class still takes `self`.
  const isMethod = path.length > 1 || parameters[0]?.text === "self";
  const hasReceiver = isMethod && !decorators.includes("@staticmethod") && !forgotSelf;
  const usual = isUsualName(path.at(-1) ?? "");
  return {
    path,
    onInstance: hasReceiver && !decorators.includes("@classmethod"),
    conventions: conventionsOf(parameters.slice(hasReceiver ? 1 : 0).map((one) => parameter(one, usual))),
    awaited: hasToken(fn, "async"),
    returns: returnKind(fn),
    node: fn,
  };
}

function assigned(scope: readonly string[], assignment: SyntaxNode): Callable[] {
  const [left, right] = [field(assignment, "left"), field(assignment, "right")];
  if (left?.type !== "identifier" || right === undefined) return [];
  const path = [...scope, left.text];
  if (right.type === "lambda") return [callable(path, right, [])];
  const isAlias = isUsualName(left.text) && ["identifier", "attribute", "call"].includes(right.type);
  return isAlias
    ? [{ path, onInstance: scope.length > 0, conventions: [STRING_ALONE], returns: "maybe", node: right }]
    : [];
}

function members(path: readonly string[], definition: SyntaxNode): Callable[] {
  const all = children(field(definition, "body")).flatMap((child) => declared(path, child));
  const isTestCase = /TestCase/.test(fieldText(definition, "superclasses"));
  return isTestCase ? all.filter((member) => isUsualName(member.path.at(-1) ?? "")) : all;
}

const declared: (scope: readonly string[], node: SyntaxNode) => Callable[] = shallow((scope, node) => {
  const definition = field(node, "definition") ?? node;
  const path = [...scope, fieldText(definition, "name")];
  switch (definition.type) {
    case "function_definition": {
      const decorators = children(node).filter(({ type }) => type === "decorator");
      return path.at(-1)?.startsWith("__")
        ? []
        : [
            callable(
              path,
              definition,
              decorators.map(({ text }) => text.trim()),
            ),
          ];
    }
    case "class_definition":
      return members(path, definition);
    case "assignment":
      return assigned(scope, node);
    case "module":
    case "ERROR":
    case "expression_statement":
      return children(node).flatMap((child) => declared(scope, child));
    default:
      return [];
  }
});

export function outline(root: SyntaxNode): Outline {
  const reads = ({ text }: SyntaxNode): boolean => /^((raw_)?input\s*\(|open\(\s*0|os\.read\(\s*0)/.test(text);
  const readsInput = mentions(root, ["stdin", "fileinput"]) || descendants(root, "call").some(reads);
  return { callables: declared([], root), readsInput };
}
