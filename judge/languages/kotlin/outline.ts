import { children, descendants, fieldText, hasToken, type SyntaxNode, shallow } from "../../source/syntax.js";
import type { Callable, Outline } from "../language.js";
import { conventionsOf, type Parameter } from "../parameters.js";

/** The types that the harness can make, as Java spells them. */
const TEXTS: Readonly<Record<string, string>> = {
  String: "String",
  CharSequence: "CharSequence",
  StringBuilder: "StringBuilder",
};
const LISTS: Readonly<Record<string, string>> = {
  CharArray: "char[]",
  "Array<Char>": "Character[]",
  "Array<String>": "String[]",
  "List<Char>": "List<Character>",
  "List<String>": "List<String>",
  "MutableList<Char>": "List<Character>",
  "ArrayList<Char>": "ArrayList<Character>",
};
const LENGTHS: Readonly<Record<string, string>> = { Int: "int", Long: "long" };

export const OWNERS = ["class_declaration", "object_declaration", "companion_object"];
const READS = /^(readLine|readln|readlnOrNull|`in`)$/;

export const javaTypeOf = (type: string): string | undefined => TEXTS[type] ?? LISTS[type] ?? LENGTHS[type];

export function childOf(node: SyntaxNode | undefined, type: string): SyntaxNode | undefined {
  return children(node).find((child) => child.type === type);
}

const isType = (node: SyntaxNode): boolean => /^(user|nullable)_type$/.test(node.type);
const plain = (type: SyntaxNode | undefined): string => type?.text.replace(/[\s?]|kotlin\./g, "") ?? "";

/** A convention's arguments are these types, since the judge's own function takes them and passes them on. */
function parameter(name: string, type: string, optional: boolean): Parameter {
  const among = (table: object): string | undefined => (Object.hasOwn(table, type) ? type : undefined);
  return { name, optional, asString: among(TEXTS), asList: among(LISTS), asLength: among(LENGTHS) };
}

function partsOf(node: SyntaxNode) {
  const list = childOf(node, "function_value_parameters");
  const types = children(node).filter(isType);
  const isBefore = (type: SyntaxNode): boolean => type.startIndex < (list?.startIndex ?? 0);
  return { list, receiver: types.find(isBefore), result: types.find((type) => !isBefore(type)) };
}

/** As in `fun String.longest()`. */
export const isExtension = (node: SyntaxNode): boolean => partsOf(node).receiver !== undefined;

export function parametersOf(node: SyntaxNode): SyntaxNode[] {
  return children(partsOf(node).list).filter(({ type }) => type === "parameter");
}

function returnsOf(result: SyntaxNode | undefined, body: SyntaxNode): Callable["returns"] {
  if (result === undefined) return hasToken(body, "=") ? "maybe" : "nothing";
  if (plain(result) === "Boolean") return "boolean";
  return /^(Int|Long|Short)$/.test(plain(result)) ? "integer" : plain(result) === "Unit" ? "nothing" : "other";
}

function callable(scope: readonly string[], node: SyntaxNode, body: SyntaxNode): Callable {
  const { receiver, result } = partsOf(node);
  const own = parametersOf(node).map((one) => {
    const [name, type] = children(one);
    return { name: name?.text ?? "", type: plain(type), optional: one.nextSibling?.type === "=" };
  });
  const all = [...(receiver ? [{ name: "this", type: plain(receiver), optional: false }] : []), ...own];
  return {
    path: [...scope, fieldText(node, "name").replaceAll("`", "")],
    onInstance: node.parent?.parent?.type === "class_declaration",
    conventions: conventionsOf(all.map(({ name, type, optional }) => parameter(name, type, optional))),
    signature: all.map(({ type }) => type).join(),
    awaited: /\bsuspend\b/.test(childOf(node, "modifiers")?.text ?? ""),
    returns: returnsOf(result, body),
    node,
  };
}

const declared: (scope: readonly string[], node: SyntaxNode) => Callable[] = shallow((scope, node) => {
  if (node.type === "function_declaration") {
    const body = childOf(node, "function_body");
    return body ? [callable(scope, node, body)] : [];
  }
  const name = node.type === "companion_object" ? [] : [fieldText(node, "name").replaceAll("`", "")];
  if (OWNERS.includes(node.type)) {
    return children(childOf(node, "class_body")).flatMap((child) => declared([...scope, ...name], child));
  }
  return ["source_file", "ERROR"].includes(node.type) ? children(node).flatMap((child) => declared(scope, child)) : [];
});

export function mainOf(callables: readonly Callable[]): Callable | undefined {
  return callables.find(({ path }) => path.at(-1) === "main");
}

export function outline(root: SyntaxNode): Outline {
  const callables = declared([], root);
  const reads = descendants(root, "identifier").some(({ text }) => READS.test(text));
  return { callables, readsInput: reads && mainOf(callables) !== undefined };
}
