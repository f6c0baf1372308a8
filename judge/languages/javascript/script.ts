// Turns a file, in any module style or none, into one sloppy-mode script with every line in its place.
// Nothing is bundled: a bundler would follow the file's imports on the host.

import { applyEdits, type Edit, insert, replace } from "../../source/edits.js";
import {
  children,
  descendants,
  enclosing,
  field,
  fieldText,
  type SyntaxNode,
  withoutComments,
} from "../../source/syntax.js";
import type { BuildRequest, Callable } from "../language.js";

const DECLARATIONS = /_declaration$|^(import|export|empty)_statement$|^hash_bang_line$/;
const MAY_THROW = /^(call|new|member|subscript|await|binary|ternary|unary|parenthesized)_expression$|^identifier$/;

function entryLink({ path, onInstance, node }: Callable): Edit {
  const names = [...path];
  for (let around = node.parent; around !== null; around = around.parent) {
    if (["internal_module", "module"].includes(around.type)) names.shift();
  }
  const method = names.pop();
  const owner = onInstance ? [`new ${names.join(".")}()`] : names;
  // First in the function's own scope, so that it is there even if the code after it throws.
  const scope = enclosing(node, ["statement_block"]);
  return insert(scope ? scope.startIndex + 1 : 0, `__lbs.entry = (...__a) => ${[...owner, method].join(".")}(...__a);`);
}

/** The grammar takes an `export` at the end of a line for a name, so the line breaks after one are moved before it. */
function joinedExports(code: string): Edit[] {
  return [...code.matchAll(/(?<=^[ \t]*)export(\s+default)?[ \t]*\n\s*/gm)].map(({ 0: text, 1: isDefault, index }) => ({
    start: index,
    end: index + text.length,
    text: `${text.replace(/[^\n]/g, "")}export ${isDefault ? "default " : ""}`,
  }));
}

/** The source without comments, telling the harness what to call. */
export function linked({ source, root, target }: BuildRequest): string {
  const code = withoutComments(source, root).replace(/^#!/, "//");
  return applyEdits(code, [
    ...(target.kind === "function" ? [entryLink(target.callable)] : []),
    ...joinedExports(code),
  ]);
}

function importEdit(statement: SyntaxNode, require = "globalThis.require"): Edit {
  const clause = children(children(statement).find(({ type }) => type === "import_clause"));
  const bindings = clause.map((part) => {
    if (part.type !== "named_imports") return (children(part)[0] ?? part).text;
    return `{${children(part).map((name) => `${fieldText(name, "name")}: ${(field(name, "alias") ?? name).text}`)}}`;
  });
  const required = `${require}(${fieldText(statement, "source")})`;
  const values = clause.map(({ type }) => (type === "identifier" ? `__lbs.defaultOf(${required})` : required));
  return replace(statement, `;${bindings.map((binding, i) => `var ${binding} = ${values[i]};`).join("")}`);
}

function exportEdit(statement: SyntaxNode): Edit {
  const kept = field(statement, "declaration") ?? field(statement, "value");
  if (kept === undefined) return replace(statement, ";");
  const keywords = statement.text.slice(0, kept.startIndex - statement.startIndex);
  const text = (field(statement, "value") ? ";exports.default = " : ";") + keywords.replace(/[^\n]/g, "");
  return { start: statement.startIndex, end: kept.startIndex, text };
}

/** The parser counts a comment after a statement with no semicolon as part of it. */
function endOfCode(node: SyntaxNode): number {
  let last = node;
  for (let inner: SyntaxNode | null | undefined = node; inner; ) {
    last = inner;
    inner = last.children.findLast((child) => child?.type !== "comment");
  }
  return last.endIndex;
}

function around(node: SyntaxNode, before: string, after: string): Edit[] {
  return [insert(node.startIndex, before), insert(endOfCode(node), after)];
}

/** So that a top-level statement or initialiser that throws, such as the file's own test, does not stop the rest. */
function guards(statement: SyntaxNode): Edit[] {
  if (!DECLARATIONS.test(statement.type)) return around(statement, ";try {", "} catch (e) { __lbs.skipped(e); }");
  const values = children(field(statement, "declaration") ?? statement).flatMap((one) => field(one, "value") ?? []);
  return values
    .filter(({ type }) => MAY_THROW.test(type))
    .flatMap((value) =>
      descendants(value, "await_expression").length > 0
        ? around(value, "await (async () => (", "))().catch(__lbs.failed)")
        : around(value, "__lbs.attempt(() => (", "))"),
    );
}

export function toScript(code: string, root: SyntaxNode, tolerant: boolean): string {
  const edits = children(root).flatMap((statement): Edit[] => {
    if (statement.hasError) return [];
    if (statement.type === "import_statement") return [importEdit(statement)];
    const exported = statement.type === "export_statement" ? [exportEdit(statement)] : [];
    return [...exported, ...(tolerant && !root.hasError ? guards(statement) : [])];
  });
  const metas = descendants(root, "meta_property").filter(({ text }) => text.startsWith("import"));
  return `(async function () {${applyEdits(code, [...edits, ...metas.map((meta) => replace(meta, "__lbs.meta"))])}\n})`;
}

/** The statements that give `exports` what an export statement names. A default value is given by `exportEdit`. */
function exportsOf(statement: SyntaxNode): string[] {
  const from = field(statement, "source") ? `require(${fieldText(statement, "source")})` : undefined;
  const declaration = field(statement, "declaration");
  const clause = children(statement).find(({ type }) => type === "export_clause");
  const given = (name: string, value: string): string => `exports.${name} = ${value};`;
  if (clause) {
    const prefix = from ? `${from}.` : "";
    return children(clause).map((one) =>
      given(fieldText(one, "alias") || fieldText(one, "name"), prefix + fieldText(one, "name")),
    );
  }
  if (declaration === undefined) return from ? [`Object.assign(exports, ${from});`] : [];
  const names = (field(declaration, "name") ? [declaration] : children(declaration)).map((one) =>
    fieldText(one, "name"),
  );
  const isDefault = /^export\s+default\b/.test(statement.text);
  return names.filter((name) => /^[\w$]+$/.test(name)).map((name) => given(isDefault ? "default" : name, name));
}

/** One of the submission's other files, as a CommonJS module. */
export function toModule(code: string, root: SyntaxNode): string {
  const exported = children(root).filter(({ type }) => type === "export_statement");
  const imports = children(root).filter(({ type }) => type === "import_statement");
  const edits = [...imports.map((one) => importEdit(one, "require")), ...exported.map(exportEdit)];
  const ending = exported.length > 0 ? ["exports.__esModule = true;", ...exported.flatMap(exportsOf)] : [];
  return `${applyEdits(code, edits).replace(/^#!/, "//")}\n;${ending.join("")}`;
}
