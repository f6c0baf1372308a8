import { children, field, fieldText, mentions, type SyntaxNode, shallow } from "../../source/syntax.js";
import { isUsualName } from "../../source/usual-name.js";
import type { Callable, Outline } from "../language.js";
import { conventionsOf, type Parameter } from "../parameters.js";

/** The argument for each type of parameter, made from the String `s`. */
const STRINGS: ReadonlyMap<string, string> = new Map([
  ["String", "s"],
  ["&str", "&s"],
  ["&String", "&s"],
]);
const LISTS: ReadonlyMap<string, string> = new Map([
  ["u8", "s.into_bytes()"],
  ["char", "s.chars().collect::<Vec<_>>()"],
  ["String", "s.chars().map(String::from).collect::<Vec<_>>()"],
  ["&str", "(0..s.len()).map(|i| &s[i..=i]).collect::<Vec<_>>()"],
]);

function parameter(node: SyntaxNode, usual: boolean): Parameter {
  const type = fieldText(node, "type").replace(/'\w+|\s/g, "");
  const [, borrowed = "", mutably = "", item = ""] = /^(?:(&)(mut)?)?(?:Vec<|\[)(.+)[>\]]$/.exec(type) ?? [];
  const isInteger = /^[iu](\d+|size)$/.test(type);
  return {
    name: fieldText(node, "pattern"),
    // A generic parameter is taken to accept a String.
    asString: STRINGS.get(type) ?? (usual && item === "" && !isInteger ? "s" : undefined),
    asList: LISTS.has(item) ? `${borrowed}${mutably} ${LISTS.get(item)}` : undefined,
    asLength: isInteger ? `lbs_length as ${type}` : undefined,
  };
}

function callable(scope: readonly string[], node: SyntaxNode): Callable {
  const name = fieldText(node, "name");
  const all = children(field(node, "parameters"));
  const parameters = all.filter(({ type }) => type !== "self_parameter");
  const type = fieldText(node, "return_type");
  return {
    path: [...scope, name],
    onInstance: all[0]?.type === "self_parameter",
    conventions: conventionsOf(parameters.map((one) => parameter(one, isUsualName(name)))),
    awaited: children(node).some((one) => one.type === "function_modifiers" && one.text.includes("async")),
    returns: /^[iu](\d+|size)$/.test(type)
      ? "integer"
      : type === ""
        ? "nothing"
        : type === "bool"
          ? "boolean"
          : "other",
    node,
  };
}

function withoutTests(items: readonly SyntaxNode[]): SyntaxNode[] {
  let isTestOnly = false;
  return items.filter(({ type, text }) => {
    const isKept = !isTestOnly;
    isTestOnly = type === "attribute_item" && (isTestOnly || /^#\[(cfg\(test\)|test)\]/.test(text));
    return isKept;
  });
}

const declared: (scope: readonly string[], parent?: SyntaxNode) => Callable[] = shallow((scope, parent) => {
  const items = withoutTests(children(parent));
  const within = (node: SyntaxNode): Callable[] => {
    if (node.type === "function_item") return [callable(scope, node)];
    if (node.type === "mod_item") return declared([...scope, fieldText(node, "name")], field(node, "body"));
    if (node.type !== "impl_item") return node.type === "ERROR" ? declared(scope, node) : [];
    return declared([...scope, fieldText(node, "type").split("::").at(-1) ?? ""], field(node, "body"));
  };
  // A type's own function hides a trait's of the same name, which mostly just calls it.
  const own = items.filter((item) => !field(item, "trait")).flatMap(within);
  const taken = new Set(own.map(({ path }) => path.join()));
  const ofTraits = items.filter((item) => field(item, "trait")).flatMap(within);
  return [...own, ...ofTraits.filter(({ path }) => !taken.has(path.join()))];
});

export function outline(root: SyntaxNode): Outline {
  const callables = declared([], root);
  return { callables, readsInput: callables.some(({ path }) => path.join() === "main") && mentions(root, ["stdin"]) };
}
