// The module as it is compiled: under a header that exports only the judge's entry, which stands at its end.
import { children, compactText, field, lineOf } from "../../source/syntax.js";
import type { BuildRequest, Target } from "../language.js";

/** What errors cite, and quote from. */
export const SOURCE_FILE = "solution.hs";

function entryOf(target: Target): string {
  if (target.kind === "program") return "main";
  if (target.kind === "syntax") return "LbsHarness.serve LbsHarness.string (\\_ -> ())";
  return `LbsHarness.serve LbsHarness.${target.convention.arguments[0]} ${target.callable.path[0]}`;
}

export function haskellUnit({ source, root, target }: BuildRequest): { text: string; main: string } {
  const header = children(root).find(({ type }) => type === "header");
  const parts = children(root).filter(({ type }) => !/^(pragma|header|cpp)$/.test(type));
  const first = children(parts[0]).find(({ type }) => type !== "pragma") ?? parts[0];
  const name = compactText(field(header, "module")) || "Main";
  // What is added must line up with the file's own declarations.
  const start = first?.startIndex ?? source.length;
  const margin = source.slice(source.lastIndexOf("\n", start - 1) + 1, start).replace(/\S/g, " ");
  const lineAt = (line: number, file: string): string => `{-# LINE ${line} "${file}" #-}\n`;
  const text = [
    lineAt(1, SOURCE_FILE) + source.slice(0, header?.startIndex ?? start).replace(/^#!.*/, ""),
    `module ${name} (lbsMain) where`,
    target.kind === "program" ? "" : `${margin}import qualified LbsHarness`,
    lineAt(first ? lineOf(first) : 1, SOURCE_FILE) + margin + source.slice(start),
    // It closes no comment and no bracket, so an error at the end of the file is still the file's.
    `${margin}lbsMain =\n${lineAt(1, "judge")}${margin}  ${entryOf(target)}\n`,
  ].join("\n");
  return { text, main: `${name}.lbsMain` };
}
