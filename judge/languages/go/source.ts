import { applyEdits, insert, replace } from "../../source/edits.js";
import { children, descendants, field, fieldText, type SyntaxNode } from "../../source/syntax.js";
import type { BuildRequest, Target } from "../language.js";
import { resultTypes } from "./outline.js";

/** Imported when used, as on LeetCode. Each has a member to mention, in case the name was only a variable's. */
const SUPPLIED: Readonly<Record<string, string>> = {
  bufio: "NewReader",
  bytes: "Equal",
  "container/heap": "Init",
  "container/list": "New",
  errors: "New",
  fmt: "Sprint",
  math: "Abs",
  "math/bits": "Len",
  os: "Exit",
  regexp: "Compile",
  slices: "Max[[]int]",
  sort: "Ints",
  strconv: "Itoa",
  strings: "Repeat",
  unicode: "IsSpace",
};

const pathOf = (spec: SyntaxNode): string => fieldText(spec, "path").slice(1, -1);
const baseName = (path: string): string =>
  path
    .replace(/\/v\d+$/, "")
    .split("/")
    .at(-1) ?? "";
const nameOf = (spec: SyntaxNode): string => fieldText(spec, "name") || baseName(pathOf(spec));

export function topLevelNames(root: SyntaxNode): string[] {
  return children(root).flatMap((node) => {
    if (node.type === "function_declaration") return [fieldText(node, "name")];
    const specs = /^(var|const|type)_declaration$/.test(node.type)
      ? descendants(node, "var_spec", "const_spec", "type_spec")
      : [];
    return specs.flatMap((spec) => spec.childrenForFieldName("name").map((name) => name?.text ?? ""));
  });
}

/**
 * Whether `name` may be declared in another file of its package. A whole program is most often one file, so there only a
 * type or an exported name is taken for that, and any other unknown name is a slip.
 */
export function mayBeInPackage(root: SyntaxNode): (name: string) => boolean {
  const clause = children(root).find(({ type }) => type === "package_clause");
  const isProgram = children(clause)[0]?.text === "main" && topLevelNames(root).includes("main");
  const types = new Set(descendants(root, "type_identifier").map(({ text }) => text));
  return (name) => clause !== undefined && (!isProgram || types.has(name) || /^[A-Z]/.test(name));
}

export function missingImports(root: SyntaxNode, library: ReadonlySet<string>): string[] {
  return descendants(root, "import_spec")
    .map(pathOf)
    .filter((path) => !library.has(path));
}

/** The source as package main, importing just what it uses. `library` is the standard library's packages. */
export function goSource({ source, root }: BuildRequest, library: ReadonlySet<string>): string {
  const qualified = descendants(root, "selector_expression", "qualified_type");
  const used = new Set(qualified.map((node) => (field(node, "operand") ?? field(node, "package"))?.text));
  const imports = descendants(root, "import_spec");
  const taken = [...imports.filter((spec) => library.has(pathOf(spec))).map(nameOf), ...topLevelNames(root)];
  const isNeeded = (spec: SyntaxNode): boolean =>
    library.has(pathOf(spec)) && (used.has(nameOf(spec)) || nameOf(spec) === ".");
  const added = Object.keys(SUPPLIED).filter(
    (path) => library.has(path) && used.has(baseName(path)) && !taken.includes(baseName(path)),
  );

  const header = ["package main", ...added.map((path) => `import "${path}"`)].join("; ");
  const clause = children(root).find(({ type }) => type === "package_clause");
  const mains = children(root).filter(
    (node) => node.type === "function_declaration" && fieldText(node, "name") === "main",
  );
  const edits = [
    clause ? replace(clause, header) : insert(0, `${header}; `),
    ...imports.filter((spec) => !isNeeded(spec)).map((spec) => replace(spec, '_ "errors"')),
    ...mains.map((main) => replace(field(main, "name") ?? main, "lbsOwnMain")),
  ];
  return [applyEdits(source, edits), ...added.map((path) => `var _ = ${baseName(path)}.${SUPPLIED[path]}`), ""].join(
    "\n",
  );
}

function mainBody(target: Target): string {
  if (target.kind === "program") return "lbsharness.Run(lbsOwnMain)";
  let body = "return 0";
  if (target.kind === "function") {
    const { path, onInstance } = target.callable;
    const callee = onInstance ? `new(${path[0]}).${path[1]}` : path[0];
    const values = target.convention.arguments;
    const names = values.map((_, i) => `lbsArgument${i}`);
    const call = `${callee}(${names})`;
    const value = resultTypes(target.callable.node).length > 1 ? `lbsharness.Results(${call})` : call;
    body = `${names} := ${values}; lbsharness.Ready(); return ${value}`;
  }
  return `lbsharness.Serve(func(lbsInput string) interface{} { ${body} })`;
}

export function linkSource(target: Target): string {
  return `package main; import "lbsharness"; import lbsstrings "strings"; var _ = lbsstrings.Split; func main() { ${mainBody(target)} }\n`;
}
