import { applyEdits, insert, replace } from "../../source/edits.js";
import { children, compactText, descendants, fieldText, type SyntaxNode } from "../../source/syntax.js";
import type { BuildRequest } from "../language.js";
import { isInSentPackage } from "../project.js";
import { hasBareMethods, modifiersOf, SUPPLIED_CLASS, TYPES } from "./outline.js";

const SUPPLIED = ["java.util", "java.util.function", "java.util.stream", "java.io", "java.math", "lbs.supplied"];

export function packageLine(root: SyntaxNode): SyntaxNode | undefined {
  return children(root).find(({ type }) => type === "package_declaration");
}

function importedName(declaration: SyntaxNode): string {
  return compactText(children(declaration)[0]);
}

function foreignImports({ root, files }: BuildRequest): SyntaxNode[] {
  const types = new Set(descendants(root, ...TYPES).map((type) => fieldText(type, "name")));
  const isOwn = (name: string): boolean => name.split(".").some((part) => types.has(part));
  const imports = children(root).filter(({ type }) => type === "import_declaration");
  return imports.filter(
    (node) =>
      !/^javax?\./.test(importedName(node)) &&
      !isInSentPackage(importedName(node), files) &&
      !(/\bstatic\b/.test(node.text) && isOwn(importedName(node))),
  );
}

export function notSent(request: BuildRequest): string[] {
  return foreignImports(request)
    .map(importedName)
    .filter((name) => !name.startsWith("javafx.util"));
}

/** The name that the JVM knows a class by. */
export function binaryName(root: SyntaxNode, classes: readonly string[]): string {
  return [compactText(children(packageLine(root)).at(-1)), classes.join("$")].filter(Boolean).join(".");
}

/** The source as a file that may have any name, with the imports that LeetCode supplies. */
export function javaSource(request: BuildRequest): string {
  const { source, root } = request;
  const publics = children(root)
    .filter(({ type }) => TYPES.includes(type))
    .flatMap((type) => descendants(modifiersOf(type), "public"));
  const firstMember = children(root).find(({ type }) => !/^(package|import)_declaration$/.test(type));
  // A second attempt often comes with imports of its own, which may only stand first.
  const late = children(root).filter(
    ({ type, startIndex }) => type === "import_declaration" && firstMember && startIndex > firstMember.startIndex,
  );
  const wrapped = firstMember !== undefined && hasBareMethods(root);
  const edits = [
    insert(packageLine(root)?.endIndex ?? 0, SUPPLIED.map((name) => `import ${name}.*;`).join("")),
    ...(wrapped ? [insert(firstMember.startIndex, `class ${SUPPLIED_CLASS} {`), insert(source.length, "}")] : []),
    ...[...foreignImports(request), ...late, ...publics].map((node) => replace(node, "")),
  ];
  return applyEdits(source, edits);
}
