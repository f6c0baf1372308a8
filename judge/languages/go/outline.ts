import { children, compactText, descendants, field, fieldText, type SyntaxNode } from "../../source/syntax.js";
import type { Callable, Outline } from "../language.js";
import { conventionsOf, type Parameter } from "../parameters.js";

const LISTS: ReadonlyMap<string, string> = new Map([
  ["[]byte", "[]byte(lbsInput)"],
  ["[]rune", "[]rune(lbsInput)"],
  ["[]string", 'lbsstrings.Split(lbsInput, "")'],
]);

/** `a, b int` declares two. */
function parametersOf(declaration: SyntaxNode): Parameter[] {
  const type = compactText(field(declaration, "type"));
  const names = declaration.childrenForFieldName("name").map((name) => name?.text ?? "");
  return (names.length > 0 ? names.filter((name) => name !== ",") : [""]).map((name) => ({
    name,
    asString: type === "string" ? "lbsInput" : undefined,
    asList: LISTS.get(type),
    asLength: /^u?int\d*$/.test(type) ? `${type}(len(lbsInput))` : undefined,
  }));
}

/** A result may be named, in brackets, and `start, end int` is two. */
export function resultTypes(fn: SyntaxNode): string[] {
  const result = field(fn, "result");
  if (result?.type !== "parameter_list") return result ? [result.text] : [];
  return children(result).flatMap((one) => parametersOf(one).map(() => fieldText(one, "type")));
}

function returnKind([first, ...rest]: readonly string[]): Callable["returns"] {
  if (first === undefined) return "nothing";
  if (rest.some((type) => type !== "error")) return "other";
  return /^u?int\d*$/.test(first) ? "integer" : first === "bool" ? "boolean" : "other";
}

function callable(node: SyntaxNode): Callable {
  const receiver = descendants(field(node, "receiver"), "type_identifier").map(({ text }) => text);
  const types = resultTypes(node);
  return {
    path: [...receiver.slice(0, 1), fieldText(node, "name")],
    onInstance: receiver.length > 0,
    conventions: conventionsOf(children(field(node, "parameters")).flatMap(parametersOf)),
    returns: returnKind(types),
    node,
  };
}

function functionsOf(root: SyntaxNode): SyntaxNode[] {
  return descendants(root, "function_declaration", "method_declaration");
}

export function outline(root: SyntaxNode): Outline {
  const callables = functionsOf(root).map(callable);
  const reads = descendants(root, "selector_expression").some((node) =>
    /^(os\.Stdin|fmt\.Scan(f|ln)?)$/.test(compactText(node)),
  );
  return { callables, readsInput: reads && callables.some(({ path }) => path.join() === "main") };
}
