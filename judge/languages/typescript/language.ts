import { SourceMap } from "node:module";
import type * as Swc from "@swc/wasm-typescript";
import type { Fault } from "../../failures/fault.js";
import { faultOf } from "../../failures/fault.js";
import { loadPackage } from "../../installation/packages.js";
import { type Engine, engineFor } from "../javascript/engine.js";
import { outline } from "../javascript/outline.js";
import { scriptRecipe } from "../javascript/recipe.js";
import { idioms, repairs } from "../javascript/repairs.js";
import { linked } from "../javascript/script.js";
import type { BuildRequest, Language, Toolchain } from "../language.js";
import { grammar } from "./grammar.js";

/** Types are removed, not checked: a type error changes no answer. */
function transpile(source: string): { code: string; map?: string } | Fault {
  const swc = loadPackage<typeof Swc>("@swc/wasm-typescript");
  try {
    return swc.transformSync(source, { mode: "transform", sourceMap: true });
  } catch (error) {
    if (error instanceof Error) throw error;
    const { message, startLine } = error as { message: string; startLine: number };
    return faultOf("does_not_compile", { detail: `SyntaxError: ${message}`, line: startLine });
  }
}

async function recipes(engine: Engine, request: BuildRequest): ReturnType<Toolchain["recipes"]> {
  const output = transpile(linked(request));
  if ("kind" in output) return output;
  const map = new SourceMap(JSON.parse(output.map ?? "{}"));
  const files = [];
  for (const { path, source } of request.files) {
    const other = transpile(source);
    if ("kind" in other) return faultOf(other.code, { detail: `${path}, line ${other.line}: ${other.detail}` });
    files.push({ path, source: other.code });
  }
  return scriptRecipe(engine, output.code, { ...request, files }, (fault) => {
    if (fault.line === undefined) return fault;
    const entry = map.findEntry(fault.line - 1, Number.MAX_SAFE_INTEGER);
    return { ...fault, line: "originalLine" in entry ? entry.originalLine + 1 : undefined };
  });
}

export const language: Language = {
  grammar,
  usualEntry: ["longestValidParentheses"],
  idioms,
  repairs,
  outline,
  toolchain: async (sandbox) => {
    const engine = engineFor(sandbox);
    return engine && { ...engine, recipes: (request) => recipes(engine, request) };
  },
};
