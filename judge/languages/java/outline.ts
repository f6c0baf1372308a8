import { children, compactText, descendants, field, fieldText, type SyntaxNode, shallow } from "../../source/syntax.js";
import type { Callable, Outline } from "../language.js";
import { conventionsOf, type Parameter } from "../parameters.js";

/** What a method written with no class around it is put in. */
export const SUPPLIED_CLASS = "Solution";

export const TYPES = ["class_declaration", "interface_declaration", "enum_declaration", "record_declaration"];

export function modifiersOf(node: SyntaxNode): SyntaxNode | undefined {
  return children(node).find(({ type }) => type === "modifiers");
}

export function hasBareMethods(root: SyntaxNode): boolean {
  return !root.hasError && children(root).some(({ type }) => type === "method_declaration");
}

function parameter(node: SyntaxNode): Parameter & { type: string } {
  const type = (fieldText(node, "type") + fieldText(node, "dimensions")).replace(/java\.(lang|util)\.|\s/g, "");
  const when = (types: RegExp): string | undefined => (types.test(type) ? type : undefined);
  return {
    type,
    name: fieldText(node, "name"),
    asString: when(/^(String|CharSequence)$/),
    asList: when(/^(StringBuilder|(char|Character|String)\[\]|(Array)?List<(Character|String)>)$/),
    asLength: when(/^(int|long|Integer)$/),
  };
}

/** Its arguments are its parameters' types, from which assets/Entry.java makes the values. */
function method(scope: readonly string[], node: SyntaxNode): Callable {
  const parameters = children(field(node, "parameters")).map(parameter);
  const type = fieldText(node, "type");
  return {
    path: [...scope, fieldText(node, "name")],
    onInstance: !/\bstatic\b/.test(modifiersOf(node)?.text ?? ""),
    conventions: conventionsOf(parameters),
    signature: parameters.map((one) => one.type).join(),
    returns: /^(int|long|short|Integer|Long)$/.test(type)
      ? "integer"
      : type === "void"
        ? "nothing"
        : /^[bB]oolean$/.test(type)
          ? "boolean"
          : "other",
    node,
  };
}

const declared: (scope: readonly string[], node: SyntaxNode) => Callable[] = shallow((scope, node) => {
  if (node.type === "method_declaration") return field(node, "body") ? [method(scope, node)] : [];
  if (TYPES.includes(node.type)) {
    return children(field(node, "body")).flatMap((child) => declared([...scope, fieldText(node, "name")], child));
  }
  const holdsMore = ["program", "ERROR", "enum_body_declarations"].includes(node.type);
  return holdsMore ? children(node).flatMap((child) => declared(scope, child)) : [];
});

export function mainOf(callables: readonly Callable[]): Callable | undefined {
  return callables.find(({ path }) => path.at(-1) === "main");
}

export function outline(root: SyntaxNode): Outline {
  const callables = declared(hasBareMethods(root) ? [SUPPLIED_CLASS] : [], root);
  const reads = descendants(root, "field_access").some((node) =>
    /^(System|FileDescriptor)\.in$/.test(compactText(node)),
  );
  return { callables, readsInput: reads && mainOf(callables) !== undefined };
}
