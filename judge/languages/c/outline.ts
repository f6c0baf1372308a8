// For C and C++ alike.

import {
  children,
  descendants,
  field,
  fieldText,
  mentions,
  ownDescendants,
  type SyntaxNode,
  shallow,
} from "../../source/syntax.js";
import { isUsualName } from "../../source/usual-name.js";
import type { Callable, Outline } from "../language.js";
import { type Convention, conventionsOf, type Parameter } from "../parameters.js";

const INTEGER = /^(std::)?(int|long|short|signed|unsigned|s?size_t|ptrdiff_t|u?int\d+_t|u?ll|i64)\b/;
const CONTAINERS =
  /^(translation_unit|ERROR|declaration_list|linkage_specification|template_declaration|preproc_(if|el))/;
/** A macro may hide a `return`, and a function that exits, throws or never ends needs none. */
const OTHER_WAY_OUT =
  /\b([A-Z_]{3,}\(|re\w{0,3} |(_?exit|_Exit|abort|raise|throw)\b|while\s*\((1|true)\)|for\s*\(;;\))/;
const READERS = ["cin", "stdin", "scanf", "scanf_s", "getchar", "gets", "getchar_unlocked", "STDIN_FILENO"];

const LISTS: ReadonlyMap<string, string> = new Map([
  ["vector<char>", "lbs_vector"],
  ["vector<string>", "lbs_letters"],
]);

const typeOf = (node: SyntaxNode): string => fieldText(node, "type").replace(/std::|\s/g, "");

/** Its arguments have the names that link.h gives them. */
function parameter(node: SyntaxNode, usual: boolean): Parameter {
  const [type, shape] = [typeOf(node), fieldText(node, "declarator")];
  const [name, optional] = [/\w+/.exec(shape)?.[0] ?? "", node.type === "optional_parameter_declaration"];
  if (/[*[]/.test(shape)) {
    return { name, optional, asString: type === "char" && shape.split(/[*[]/).length === 2 ? "lbs_chars" : undefined };
  }
  // A parameter that is taken by value is the input itself, and not a copy of it.
  const isMoved = shape.startsWith("&&") || (/^(string|vector<.*)$/.test(type) && !shape.startsWith("&"));
  const passed = (value?: string): string | undefined => (value && isMoved ? `std::move(${value})` : value);
  const isString =
    /^string(_view)?$/.test(type) || (usual && !INTEGER.test(type) && !/^(void|char|vector<)/.test(type));
  return {
    name,
    optional,
    asString: passed(isString ? "lbs_string" : undefined),
    asList: passed(LISTS.get(type)),
    asLength: INTEGER.test(type) ? "lbs_length" : undefined,
  };
}

function conventionsFor(nodes: readonly SyntaxNode[], usual: boolean): Convention[] {
  const parameters = nodes.map((node) => parameter(node, usual));
  // Under the usual name, an integer after a pointer is its length, whatever it is called.
  const isLength = usual && parameters[0]?.asString === "lbs_chars";
  return conventionsOf(isLength ? parameters.map((one) => ({ ...one, name: "n" })) : parameters);
}

function returnKind(definition: SyntaxNode, declarator: SyntaxNode): Callable["returns"] {
  const trailing = children(declarator).find(({ type }) => type === "trailing_return_type");
  const type = trailing?.text.replace(/^->\s*/, "") ?? fieldText(definition, "type");
  if (field(definition, "declarator")?.type === "pointer_declarator") return "other";
  const returns = ownDescendants(field(definition, "body"), "return_statement", ["lambda_expression"]);
  const mayReturn = returns.length > 0 || definition.hasError || OTHER_WAY_OUT.test(definition.text);
  if (type === "void" || type === "" || !mayReturn) return "nothing";
  return INTEGER.test(type) ? "integer" : type === "auto" ? "maybe" : /^_?[bB]ool$/.test(type) ? "boolean" : "other";
}

function defined(
  scope: readonly string[],
  inClass: boolean,
  node: SyntaxNode,
  classes: ReadonlySet<string>,
): Callable[] {
  const [declarator] = descendants(field(node, "declarator"), "function_declarator");
  const names = fieldText(declarator, "declarator").split(/\s*::\s*/);
  if (declarator === undefined || !names.every((name) => /^\w+$/.test(name))) return [];
  const isStatic = children(node).some(({ text }) => text === "static");
  const onInstance = inClass ? !isStatic : classes.has(names.at(-2) ?? "");
  const parameters = children(field(declarator, "parameters"));
  const conventions = conventionsFor(parameters, isUsualName(names.at(-1) ?? ""));
  const signature = parameters
    .map((one) => typeOf(one) + fieldText(one, "declarator").replace(/[^*[]/g, "").replaceAll("[", "*"))
    .join();
  return [
    { path: [...scope, ...names], onInstance, conventions, signature, returns: returnKind(node, declarator), node },
  ];
}

const declared: (
  scope: readonly string[],
  node: SyntaxNode,
  classes: ReadonlySet<string>,
  inClass?: boolean,
) => Callable[] = shallow((scope, node, classes, inClass = false) => {
  const within = (nodes: SyntaxNode[], inner = scope, member = inClass): Callable[] =>
    nodes.flatMap((child) => declared(inner, child, classes, member));
  const named = [...scope, ...fieldText(node, "name").split("::").filter(Boolean)];
  switch (node.type) {
    case "function_definition":
      return defined(scope, inClass, node, classes);
    case "namespace_definition":
      return within(children(field(node, "body")), named);
    case "class_specifier":
    case "struct_specifier":
      return within(children(field(node, "body")), named, true);
    case "declaration":
    case "field_declaration":
      return within(children(node).filter(({ type }) => type.endsWith("_specifier")));
    default:
      if (node.type === "preproc_if" && fieldText(node, "condition") === "0") {
        return within(children(node).filter(({ id }) => id === field(node, "alternative")?.id));
      }
      return CONTAINERS.test(node.type) ? within(children(node)) : [];
  }
});

export function outline(root: SyntaxNode): Outline {
  const classes = descendants(root, "class_specifier", "struct_specifier").map((node) => fieldText(node, "name"));
  const callables = declared([], root, new Set(classes.filter(Boolean)));
  return { callables, readsInput: callables.some(({ path }) => path.join() === "main") && mentions(root, READERS) };
}
