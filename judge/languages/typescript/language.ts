import { SourceMap } from "node:module";
import type * as Swc from "@swc/wasm-typescript";
import type { Fault } from "../../failures/fault.js";
import { faultOf } from "../../failures/fault.js";
import { placeInOtherFile, placeText } from "../../failures/other-file.js";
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

/** The candidate's line for one of the JavaScript that was made from their file. */
function originalLine(map: string | undefined, line: number): number | undefined {
  const entry = new SourceMap(JSON.parse(map ?? "{}")).findEntry(line - 1, Number.MAX_SAFE_INTEGER);
  return "originalLine" in entry ? entry.originalLine + 1 : undefined;
}

async function recipes(engine: Engine, request: BuildRequest): ReturnType<Toolchain["recipes"]> {
  const output = transpile(linked(request));
  if ("kind" in output) return output;
  const files = [];
  const maps = new Map<string, string | undefined>();
  for (const { path, source } of request.files) {
    const other = transpile(source);
    if ("kind" in other) return faultOf(other.code, { detail: `${path}, line ${other.line}: ${other.detail}` });
    files.push({ path, source: other.code });
    maps.set(path, other.map);
  }
  function withOriginalPlace(detail: string): string {
    const place = placeInOtherFile(detail, [...maps.keys()]);
    const line = place && originalLine(maps.get(place.path), place.line);
    return place && line ? detail.replace(placeText(place), placeText({ ...place, line })) : detail;
  }
  return scriptRecipe(engine, output.code, { ...request, files }, (fault) =>
    faultOf(fault.code, {
      ...fault,
      detail: withOriginalPlace(fault.detail),
      line: fault.line && originalLine(output.map, fault.line),
    }),
  );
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
