// Which names a piece of code declares and uses, near enough, in any of the grammars.
import { children, field, hasRole, identifiers, type SyntaxNode, shallow, withRole } from "../source/syntax.js";

const NAMING_FIELDS = ["name", "declarator", "left", "pattern"];

function nameIn(node: SyntaxNode | undefined): string[] {
  if (node === undefined) return [];
  const inner = field(node, "declarator");
  return inner ? nameIn(inner) : identifiers(node).map(({ text }) => text);
}

function ownNames(node: SyntaxNode): string[] {
  const named = NAMING_FIELDS.flatMap((name) => node.childrenForFieldName(name));
  if (hasRole(node, "bareDeclaration") && hasRole(node.firstChild, "identifier")) named.push(node.firstChild);
  return named.flatMap((one) => nameIn(one ?? undefined));
}

/** Its own names and its members', but not what a function's body holds. */
export const declaredBy: (node: SyntaxNode) => string[] = shallow((node) => {
  const body = field(node, "body");
  const own = hasRole(node, "declaration") || hasRole(node, "bareDeclaration") ? ownNames(node) : [];
  if (body !== undefined) return [...own, ...(hasRole(node, "container") ? declaredBy(body) : [])];
  return own.length > 0 ? own : children(node).flatMap((child) => declaredBy(child));
});

/** The names that it uses, less its own name, parameters and variables. */
export function usedBy(node: SyntaxNode): string[] {
  const parameters = withRole(node, "parameterList").flatMap(children);
  const variables = withRole(node, "local").flatMap((local) =>
    NAMING_FIELDS.map((name) => field(local, name)).filter((one) => one?.type === "identifier"),
  );
  const bound = [
    ...parameters.flatMap((one) => (one.type === "identifier" ? [one.text] : ownNames(one))),
    ...variables.map((one) => one?.text),
  ];
  const local = new Set(field(node, "body") ? bound : []);
  const ownName = field(node, "name")?.id;
  return identifiers(node).flatMap(({ id, text }) => (id === ownName || local.has(text) ? [] : [text]));
}
