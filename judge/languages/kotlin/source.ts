// The file as it is compiled: with what LeetCode imports, and below it an object through which the harness calls.

import { applyEdits, type Edit, insert, replace } from "../../source/edits.js";
import {
  children,
  compactText,
  descendants,
  enclosing,
  fieldText,
  identifiers,
  type SyntaxNode,
} from "../../source/syntax.js";
import type { BuildRequest, Callable } from "../language.js";
import { isInSentPackage } from "../project.js";
import { childOf, isExtension, mainOf, OWNERS, outline, parametersOf } from "./outline.js";

const BRIDGE = "LbsBridge";
export const BRIDGE_METHOD = "lbsCall";

/** One by one, since `java.util.*` would hide Kotlin's own ArrayDeque. */
const SUPPLIED = {
  "java.util":
    "Stack LinkedList Deque Queue PriorityQueue TreeMap TreeSet BitSet Vector Arrays Collections Scanner StringTokenizer",
  "java.io": "BufferedReader InputStreamReader",
  "kotlin.math": "max min abs",
};
const AT_HAND = /^(javax?|kotlin(?!\.test\b))\./;

const importsOf = (root: SyntaxNode): SyntaxNode[] => children(root).filter(({ type }) => type === "import");
const importedName = (node: SyntaxNode): string => compactText(children(node)[0]);

function declaredNames(root: SyntaxNode): Set<string> {
  const declarations = descendants(root, ...OWNERS, "function_declaration", "type_alias");
  return new Set(declarations.map((one) => fieldText(one, "name") || fieldText(one, "type")));
}

function foreignImports({ root, files }: BuildRequest): SyntaxNode[] {
  const types = new Set(descendants(root, ...OWNERS).map((one) => fieldText(one, "name")));
  const prefix = packagePrefix(root);
  const isOwn = (name: string): boolean =>
    name.startsWith(prefix) && types.has(name.slice(prefix.length).split(".")[0] ?? "");
  return importsOf(root).filter(
    (node) =>
      !AT_HAND.test(importedName(node)) && !isOwn(importedName(node)) && !isInSentPackage(importedName(node), files),
  );
}

export const notSent = (request: BuildRequest): string[] => foreignImports(request).map(importedName);

export function packagePrefix(root: SyntaxNode): string {
  const name = children(childOf(root, "package_header"))[0]?.text;
  return name === undefined ? "" : `${name}.`;
}

/** The name that the JVM knows the bridge by. */
export const bridgeClass = (root: SyntaxNode): string => (packagePrefix(root) + BRIDGE).replace(/[`\s]/g, "");

/** Adds imports without moving a line. */
export function importing(root: SyntaxNode, names: readonly string[]): Edit {
  const header = children(root).findLast(({ type }) => type === "package_header" || type === "file_annotation");
  const text = names.map((name) => `import ${name};`).join("");
  if (header === undefined || text === "") return insert(0, text);
  const needsEnd = header.type === "package_header" && !header.text.trimEnd().endsWith(";");
  return insert(header.startIndex + header.text.trimEnd().length, `${needsEnd ? ";" : " "}${text}`);
}

function suppliedImports({ root, files }: BuildRequest): string[] {
  const elsewhere = files.flatMap(
    ({ source }) => source.match(/(?<=\b(class|interface|object|typealias|fun) )\w+/g) ?? [],
  );
  const used = new Set(identifiers(root).map(({ text }) => text));
  const kept = importsOf(root).filter((node) => AT_HAND.test(importedName(node)));
  const taken = new Set([...declaredNames(root), ...elsewhere, ...kept.map((node) => identifiers(node).at(-1)?.text)]);
  return Object.entries(SUPPLIED).flatMap(([from, names]) =>
    names.split(" ").flatMap((name) => (used.has(name) && !taken.has(name) ? [`${from}.${name}`] : [])),
  );
}

/** The classes and objects around a function, outermost first. */
function ownersOf(node: SyntaxNode): SyntaxNode[] {
  const owner = enclosing(node, OWNERS);
  return owner ? [...ownersOf(owner), owner] : [];
}

const hasModifier = (node: SyntaxNode | undefined, word: string): boolean =>
  children(childOf(node, "modifiers")).some(({ text }) => text === word);

/** An expression for what holds the function. An inner class needs an instance of the class around it. */
function receiverOf({ node }: Callable): string {
  const owners = ownersOf(node);
  const steps = owners.map((owner, i) => {
    const isMade =
      owner.type === "class_declaration" && (i === owners.length - 1 || hasModifier(owners[i + 1], "inner"));
    return (fieldText(owner, "name") || "Companion") + (isMade ? "()" : "");
  });
  return steps.join(".");
}

function callOf(callable: Callable, values: readonly string[]): string {
  const [name, receiver] = [fieldText(callable.node, "name"), receiverOf(callable)];
  const call = isExtension(callable.node) ? `${values[0]}.${name}(${values.slice(1)})` : `${name}(${values})`;
  if (receiver === "") return call;
  return isExtension(callable.node) ? `kotlin.with(${receiver}) { ${call} }` : `${receiver}.${call}`;
}

/** Without kotlinx.coroutines, nothing can really suspend. */
function awaited(call: string): string {
  const start = `kotlin.coroutines.Continuation<Any?>(kotlin.coroutines.EmptyCoroutineContext) { it.getOrThrow() }`;
  return `(suspend { ${call} } as kotlin.jvm.functions.Function1<Any, Any?>)(${start})`;
}

function bridgeOf(callable: Callable, { target }: BuildRequest): string {
  const types = target.kind === "function" ? target.convention.arguments : ["Array<String>"];
  const values = types.map((_, i) => `lbs${i}`);
  const parameters = types.map((type, i) => `${values[i]}: ${type}`);
  const call = callOf(callable, target.kind === "program" && parametersOf(callable.node).length === 0 ? [] : values);
  const method = target.kind === "function" ? `${BRIDGE_METHOD}(${parameters}): Any? = ` : `main(${parameters}) `;
  const body = target.kind === "function" ? `lbsEnter(${values})` : `{ lbsEnter(${values}) }`;
  // The call is outside the object, whose `main` would hide the file's.
  const enter = `private fun lbsEnter(${parameters}): Any? = ${callable.awaited ? awaited(call) : call}`;
  return `\n;${enter}\nobject ${BRIDGE} {\n@JvmStatic fun ${method}${body}\n}\n`;
}

export function kotlinSource(request: BuildRequest): string {
  const { source, root, target } = request;
  const callable =
    target.kind === "function" ? target.callable : target.kind === "program" && mainOf(outline(root).callables);
  // What is private at the top of the file is within reach already.
  const members = callable ? [...ownersOf(callable.node), callable.node].slice(1) : [];
  const hidden = members.flatMap((one) =>
    children(childOf(one, "modifiers")).filter(({ text }) => /^(private|protected)$/.test(text)),
  );
  const edits = [
    // What an older Kotlin allowed, such as toUpperCase, still works.
    insert(0, source.includes("@file:") ? "" : '@file:Suppress("DEPRECATION_ERROR") '),
    importing(root, suppliedImports(request)),
    ...foreignImports(request).map((node) => replace(node, "")),
    ...hidden.map((node) => replace(node, "internal")),
  ];
  return applyEdits(source, edits) + (callable ? bridgeOf(callable, request) : "");
}
