import { existsSync, mkdirSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Fault, faultOf } from "../../failures/fault.js";
import { assetPath, readAsset } from "../../installation/assets.js";
import { KB, MB, STACK_BYTES } from "../../rules/limits.js";
import { findProgram } from "../../sandbox/find-program.js";
import { askToolchain } from "../ask-toolchain.js";
import { cachedFolder, runTrusted } from "../cache.js";
import type { BuildRequest, Executable, Recipe, Toolchain } from "../language.js";
import { heapMeter } from "../meters.js";
import { projectFiles, projectWord, withExtension } from "../project.js";
import { excuseOldToolchain, type Novelty } from "../too-old.js";
import { haskellUnit, SOURCE_FILE } from "./source.js";

/** The runtime, its nursery, and room for the collector to copy into. */
const OVERHEAD_BYTES = 96 * MB;
/** Linking against shared libraries takes a fraction of the time. No package environment of the user's is read. */
const FLAGS = ["-O", "-dynamic", "-w", "-package-env", "-"];
/**
 * Newer compilers, and most judges, have these on. Without ExtendedDefaultRules, the harness could not call a function
 * that gives any `Num`.
 */
const EXTENSIONS = ["BangPatterns", "FlexibleContexts", "FlexibleInstances", "ScopedTypeVariables", "TupleSections"]
  .concat("TypeApplications", "NumericUnderscores", "ExtendedDefaultRules")
  .map((name) => `-X${name}`);
/** The collector looks at the whole heap after each quarter of its size, and so sees a call's peak. */
const METER_OPTIONS = "-G1 -A32k -F0.25 -kc8k";
const HARNESS = [
  "haskell/assets/LbsHarness.hs",
  "haskell/assets/main.c",
  "c/assets/program.c",
  "c/assets/protocol.h",
].map((name) => `languages/${name}`);
const PACKAGE = "languages/haskell/assets/lbs.conf";
const NOVELTIES: readonly Novelty[] = [[/Unsupported extension: (GHC2021|OverloadedRecordDot)/, 2]];

interface Ghc {
  readonly compiler: string;
  readonly packageTool: string;
  readonly version: string;
}

/** Holds the compiled harnesses. A program's is C's, which forks before Haskell's runtime starts. */
function prepared({ compiler, packageTool, version }: Ghc): Promise<string> {
  return cachedFolder("haskell", [compiler, version, FLAGS, HARNESS.map(readAsset)], async (folder) => {
    const [module, main, program] = HARNESS.map(assetPath) as [string, string, string];
    const compile = (...rest: string[]): Promise<string> => runTrusted([compiler, ...FLAGS, "-c", ...rest], folder);
    await Promise.all([
      compile(module, "-outputdir", ".", "-this-unit-id", "lbs", "-hisuf", "dyn_hi"),
      compile(main, "-fPIC", "-o", "main.o").then(() => compile(program, "-fPIC", "-o", "program.o")),
    ]);
    // As a package, the harness is found by its interface alone. A package's list is a folder of such files.
    mkdirSync(join(folder, "packages"));
    writeFileSync(join(folder, "packages/lbs.conf"), readAsset(PACKAGE));
    await runTrusted([packageTool, "recache", "--package-db", "packages"], folder);
  });
}

/** The runtime reports an uncaught exception after the program's name. */
function explain(stderr: string): Fault | undefined {
  const detail = /^timed: ([\s\S]*)/m.exec(stderr)?.[1];
  if (detail === undefined) return undefined;
  if (detail.startsWith("Heap exhausted")) return faultOf("allocation_failed", { detail: "the heap is exhausted" });
  if (/^Stack space overflow|^stack overflow/.test(detail))
    return faultOf("exception", { detail: "the stack overflowed" });
  const line = Number(/solution\.hs:\(?(\d+)/.exec(detail)?.[1]) || undefined;
  return faultOf("exception", { detail: detail.split(/\n+(?:HasCallStack|CallStack)/)[0]?.trim(), line });
}

/** GHC speaks in its own name only of itself, as when a package or the linker is missing. */
function excuseInstallation(fault: Fault): Fault {
  const isOwn =
    fault.code === "does_not_compile" && /^(ghc[\w.-]*|<command line>): |failed in phase/m.test(fault.detail);
  return isOwn && fault.line === undefined ? faultOf("judge_failed", fault) : fault;
}

/** The end of an unfinished file is past its last line. */
function atLastLine(fault: Fault, source: string): Fault {
  const last = source.trimEnd().split("\n").length;
  return (fault.line ?? 0) > last ? { ...fault, line: last } : fault;
}

function recipe({ compiler, version }: Ghc, cache: string, request: BuildRequest): Recipe {
  const { text, main } = haskellUnit(request);
  const isProgram = request.target.kind === "program";
  // These are for the linker alone. Template Haskell would try to load them.
  const objects = ["main.o", isProgram ? "program.o" : "LbsHarness.o"]
    .map((name) => `-optl "$CACHE/${name}"`)
    .join(" ");
  const packages = isProgram ? "" : "-package text -package bytestring";
  const others = withExtension(request.files, /\.hs$/);
  const script = `"$GHC" ${[...FLAGS, ...EXTENSIONS].join(" ")} -v0 -main-is "$MAIN" -no-hs-main -outputdir "$TMPDIR" \
    -package-db "$CACHE/packages" ${packages} ${["unit.hs", ...others.map(projectWord)].join(" ")} ${objects} -o "$TMPDIR/out" >&2 && cat "$TMPDIR/out"`;
  const executable = (options: string): Executable => ({
    argv: (codeFolder) => [join(codeFolder, "timed")],
    // With no timer the runtime is one thread, and ends at once.
    env: { GHCRTS: `-V0 -K${STACK_BYTES} -M${request.limits.memoryBytes + 16 * MB} ${options}`, LC_ALL: "C.UTF-8" },
    overheadBytes: OVERHEAD_BYTES,
    repeats: true,
  });
  const [major, minor] = version.split(".").map(Number) as [number, number];
  const excuseOld = excuseOldToolchain(`GHC ${major}.`, minor, major === 9 ? NOVELTIES : []);
  return {
    files: { ...projectFiles(others), [SOURCE_FILE]: request.source, "unit.hs": text },
    timed: { ...executable(isProgram ? "-A1m" : "-A4m"), compile: { script, artifact: "timed" } },
    meter: heapMeter(executable(METER_OPTIONS), { noiseBytes: 10 * KB }),
    reads: [cache],
    env: { GHC: compiler, CACHE: cache, MAIN: main, LC_ALL: "C.UTF-8" },
    notes: [],
    explain,
    review: (fault) => excuseOld(atLastLine(excuseInstallation(fault), request.source)),
  };
}

export async function ghc(): Promise<Toolchain | undefined> {
  const found = findProgram("ghc");
  const info = found && (await askToolchain(found, ["--info"]));
  const setting = (name: string): string | undefined => new RegExp(`"${name}","(.*?)"`).exec(info || "")?.[1];
  const [version, library, packages] = ["Project version", "LibDir", "Global Package DB"].map(setting);
  if (!found || !version || !library || !packages) return undefined;
  const installed = { compiler: realpathSync(found), packageTool: join(dirname(found), "ghc-pkg"), version };
  // Debian keeps the list of packages under /var, and ghcup the compiler beside its libraries.
  const reads = [installed.compiler, library, join(dirname(library), "bin"), packages].filter(existsSync);
  return {
    name: `GHC ${version}`,
    reads: [...new Set(reads.map((path) => realpathSync(path)))],
    recipes: async (request) => [recipe(installed, await prepared(installed), request)],
  };
}
