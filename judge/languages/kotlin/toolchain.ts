import { delimiter } from "node:path";
import { KB } from "../../rules/limits.js";
import { findJdk, type Jdk } from "../java/jdk.js";
import { explain, launches } from "../java/launch.js";
import type { BuildRequest, Recipe, Toolchain } from "../language.js";
import { excuseNotSent, notSentNotes } from "../not-sent.js";
import { projectFiles, projectWord, withExtension } from "../project.js";
import { withOwnLines } from "../quoted-lines.js";
import { type Compiler, compileScript, findCompiler, standardLibrary, warmedUp } from "./compiler.js";
import { javaTypeOf } from "./outline.js";
import { UNKNOWN_NAME } from "./repairs.js";
import { BRIDGE_METHOD, bridgeClass, kotlinSource, notSent, packagePrefix } from "./source.js";

/** Most of the 26 KB that stay on the heap once a few classes of Kotlin's library are loaded. */
const LIBRARY_BYTES = 20 * KB;

function mainArguments({ root, target }: BuildRequest): string[] {
  if (target.kind === "syntax") return ["lbs.Harness"];
  if (target.kind === "program") return [bridgeClass(root)];
  return ["lbs.Harness", bridgeClass(root), BRIDGE_METHOD, target.convention.arguments.map(javaTypeOf).join()];
}

async function recipe(compiler: Compiler, jdk: Jdk, request: BuildRequest): Promise<Recipe> {
  const [harness, cache] = await Promise.all([jdk.harness(), warmedUp(compiler, jdk)]);
  // The library comes first, so that it is open before the meter starts, and its index is not taken for the solution's space.
  const classPath = [standardLibrary(compiler), harness].join(delimiter);
  const { timed, meter } = launches(jdk.home, classPath, request, mainArguments(request));
  const missing = notSent(request);
  const others = withExtension(request.files, /\.kt$/);
  const compiled = kotlinSource(request);
  const excuse = excuseNotSent(
    request.source,
    others.length + missing.length > 0 || packagePrefix(request.root) !== "",
    UNKNOWN_NAME,
  );
  return {
    files: { ...projectFiles(others), "Solution.kt": compiled },
    timed: { ...timed, compile: { script: compileScript(others.map(projectWord)), artifact: "solution.jar" } },
    meter: { ...meter, precision: { ...meter.precision, floorBytes: LIBRARY_BYTES } },
    reads: [harness, cache],
    env: { ...timed.env, JDK: jdk.home, KOTLIN_LIB: compiler.lib, KOTLIN_CACHE: cache },
    notes: notSentNotes(missing),
    explain,
    review: (fault) => excuse(withOwnLines(fault, request.source, compiled)),
  };
}

export async function kotlinc(): Promise<Toolchain | undefined> {
  const compiler = findCompiler();
  const jdk = compiler && (await findJdk());
  if (compiler === undefined || jdk === undefined) return undefined;
  return {
    name: `Kotlin ${compiler.version}, Java ${jdk.version}`,
    reads: [compiler.lib, ...jdk.reads],
    recipes: async (request) => [await recipe(compiler, jdk, request)],
  };
}
