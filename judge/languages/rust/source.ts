import { type Fault, faultOf } from "../../failures/fault.js";
import { applyEdits, insert, replace } from "../../source/edits.js";
import { children, descendants, enclosing, field, fieldText, type SyntaxNode } from "../../source/syntax.js";
import type { BuildRequest, Callable } from "../language.js";
import type { Convention } from "../parameters.js";
import { PROJECT, projectFiles, withExtension } from "../project.js";

const DEFINITIONS = ["struct_item", "enum_item", "type_item", "trait_item", "mod_item", "function_item", "const_item"];
const SUPPLIED = "use crate::lbs_supplied::*;";

function definedNames(root: SyntaxNode): string[] {
  const definitions = descendants(root, ...DEFINITIONS).filter(
    (node) => node.type !== "mod_item" || field(node, "body"),
  );
  return definitions.map((node) => fieldText(node, "name"));
}

export function definesSolution(root: SyntaxNode): boolean {
  return definedNames(root).includes("Solution");
}

/** The other files that are no part of another module, by their modules' names. */
function topModules({ files }: BuildRequest): Map<string, string> {
  const all = withExtension(files, /\.rs$/).map(({ path }) => ({ path, module: path.replace(/(\/mod)?\.rs$/, "") }));
  const top = all.filter(({ module }) => !all.some((other) => module.startsWith(`${other.module}/`)));
  return new Map(
    top.map(({ path, module }) => [module.replace(/.*\//, ""), path] as const).filter(([name]) => /^\w+$/.test(name)),
  );
}

/** A module that is declared with a path looks for its parts beside it, so one that has parts goes into their folder. */
function placeOf(path: string, { files }: BuildRequest): string {
  const folder = path.replace(/\.rs$/, "/");
  return files.some((other) => other.path.startsWith(folder)) ? `${folder}mod.rs` : path;
}

/** The fault, with each file that was moved under the path that it came with. */
export function withSentPaths(fault: Fault, request: BuildRequest): Fault {
  const detail = request.files.reduce((text, { path }) => text.replaceAll(placeOf(path, request), path), fault.detail);
  return faultOf(fault.code, { ...fault, detail });
}

export function moduleFiles(request: BuildRequest): Record<string, string> {
  return projectFiles(
    withExtension(request.files, /\.rs$/).map(({ path, source }) => ({ path: placeOf(path, request), source })),
  );
}

/** The file's `use`, `mod` and `extern crate` lines that name something outside it and outside std. */
export function foreignItems(request: BuildRequest): SyntaxNode[] {
  const { root } = request;
  const sent = topModules(request);
  const known = new Set(["std", "core", "alloc", ...definedNames(root), ...sent.keys()]);
  const imports = descendants(root, "use_declaration").filter(({ text }) => /\b(std|core)\s*::/.test(text));
  const imported = new Set(imports.flatMap(({ text }) => text.split(/\W+/)));
  const isKnown = (name: string): boolean => known.has(name) || imported.has(name);
  return children(root).filter((item) => {
    if (item.type === "mod_item") return !field(item, "body") && !sent.has(fieldText(item, "name"));
    if (item.type === "extern_crate_declaration") return !known.has(fieldText(item, "name"));
    if (item.type !== "use_declaration") return false;
    const [, relative, first = ""] =
      /^(?:::)?((?:(?:crate|self|super)::)*)(\w*)/.exec(fieldText(item, "argument").replace(/\s*::\s*/g, "::")) ?? [];
    if (sent.has(first)) return false;
    return relative
      ? relative.includes("super") || first === "Solution" || !known.has(first)
      : first !== "" && !isKnown(first);
  });
}

function ownMain(root: SyntaxNode): SyntaxNode[] {
  return children(root).filter((item) => item.type === "function_item" && fieldText(item, "name") === "main");
}

function callee({ node, path, onInstance }: Callable): string {
  const impl = enclosing(node, ["impl_item"]);
  const type = fieldText(impl, "type");
  if (impl === undefined) return `${path.at(-1)}`;
  if (!onInstance) return `${type}::${path.at(-1)}`;
  const hasNew = children(field(impl, "body")).some((item) => fieldText(item, "name") === "new");
  return `(${hasNew ? `${type}::new()` : `${type} {}`}).${path.at(-1)}`;
}

function call(callable: Callable, convention: Convention): string {
  const names = convention.arguments.map((_, i) => `lbs_${i}`);
  const called = `${callee(callable)}(${names})`;
  const value = callable.awaited ? `lbs_block_on(${called})` : called;
  return `::lbs_harness::call((${convention.arguments},), |(${names},)| ${value})`;
}

export function rustSource(request: BuildRequest): string {
  const { source, root, target } = request;
  const sent = topModules(request);
  const declared = children(root).filter((item) => item.type === "mod_item" && sent.has(fieldText(item, "name")));
  const edits = [...foreignItems(request), ...declared].map((item) => replace(item, "const _: () = ();"));
  // The solution is the crate's root here, whatever it was in its project.
  for (const item of children(root)) {
    const [, name = ""] = /^use super::(\w+)/.exec(item.text) ?? [];
    if (sent.has(name)) edits.push(replace(item, item.text.replace("super", "crate")));
  }
  const modules = [...sent].map(([name, path]) => `#[path = "${PROJECT}${placeOf(path, request)}"] mod ${name}; `);
  let ending = `${modules.join("")}mod lbs_supplied; ${target.kind === "program" ? "mod lbs_protocol; mod lbs_program;" : ""} ${SUPPLIED}`;
  if (target.kind !== "program") {
    const value = target.kind === "function" ? call(target.callable, target.convention) : "0";
    const link = `#[no_mangle] fn lbs_call(s: String, lbs_report: &mut dyn FnMut(&dyn std::fmt::Debug)) { let lbs_length = s.len(); lbs_report(&${value}); }`;
    const module = target.kind === "function" && field(enclosing(target.callable.node, ["mod_item"]), "body");
    if (module) edits.push(insert(module.endIndex - 1, `${SUPPLIED} ${link}`));
    ending += ` ${module ? "" : link} fn main() { lbs_harness::serve() }`;
    edits.push(...ownMain(root).map((main) => replace(field(main, "name") ?? main, "lbs_own_main")));
  }
  return `${applyEdits(source, edits)}\n${ending}\n`;
}
