import { join } from "node:path";
import { type Fault, faultOf } from "../../failures/fault.js";
import { readAsset } from "../../installation/assets.js";
import { KB, MB } from "../../rules/limits.js";
import type { BuildRequest, Executable, Recipe, Toolchain } from "../language.js";
import { heapMeter } from "../meters.js";
import { excuseNotSent, notSentNotes } from "../not-sent.js";
import { projectFiles, projectWord, withExtension } from "../project.js";
import { withOwnLines } from "../quoted-lines.js";
import { compilerOf, DOTNET_ENV, findSdk, hostOf, prepared, type Sdk } from "./sdk.js";
import { csharpUnit, isInNamespace, notSent } from "./source.js";

/** The runtime and a full stack. The heap has a limit of its own. */
const OVERHEAD_BYTES = 128 * MB;
/** What the heap may hold beyond the memory limit, so that there is always room for garbage. */
const GARBAGE_BYTES = 16 * MB;
/**
 * Each collection walks the whole stack. With a small young generation, a deep recursion that allocates in each frame
 * is collected so often that its time is quadratic.
 */
const YOUNG_BYTES = 128 * MB;
const UNKNOWN_NAME = /error CS(?:0246|0103|0234): [^'\n]*'(\w+)/g;
/** A program that reaches past `Console.In`, or leaves its work to a thread, needs a process to itself. */
const NEEDS_OWN_PROCESS = /OpenStandardInput|\/dev\/stdin|ProcessExit|InputEncoding|\bThread\s*\(/;

/** A build is over before it could pay to collect garbage, or to optimise the compiler again. */
const COMPILER_ENV = {
  ...DOTNET_ENV,
  DOTNET_TC_CallCountingDelayMs: (20_000).toString(16),
  DOTNET_GCgen0size: (64 * MB).toString(16),
  DOTNET_GCHeapHardLimit: (768 * MB).toString(16),
};

/**
 * The compiler prints its errors on standard output, and in a form of its own: `solution.cs(3,5)`. If it fails with none,
 * it did not run, which the shell's code 126 says.
 */
const compileScript = (kind: string, others: readonly string[]): string =>
  `"$DOTNET" "$CSC" -noconfig @"$CACHE/options.rsp" -target:${kind} -out:"$TMPDIR/solution.dll" solution.cs usings.cs ${others.join(" ")} >"$TMPDIR/said" ||
    { sed -E 's/^([^(]+)\\(([0-9]+),([0-9]+)\\)/\\1:\\2:\\3/' "$TMPDIR/said" >&2; grep -q 'error CS' "$TMPDIR/said" && exit 1; exit 126; }
  cat "$TMPDIR/solution.dll"`;

function explain(stderr: string): Fault | undefined {
  if (/^Stack overflow/m.test(stderr) || /^Repeated \d+ times/m.test(stderr))
    return faultOf("exception", { detail: "the stack overflowed" });
  if (/^Out of memory/m.test(stderr)) return faultOf("allocation_failed", { detail: "the heap is full" });
  const [trace, detail] = /^Unhandled exception\. (.*)[\s\S]*/m.exec(stderr) ?? [];
  if (trace === undefined || detail === undefined) return undefined;
  const line = Number(/solution\.cs:line (\d+)/.exec(trace)?.[1]) || undefined;
  return faultOf(/OutOfMemoryException/.test(detail) ? "allocation_failed" : "exception", { detail, line });
}

function recipe(sdk: Sdk, cache: string, request: BuildRequest): Recipe {
  const { source, root, target, limits } = request;
  const { text, isExecutable, entry } = csharpUnit(request);
  const mode = target.kind === "program" && NEEDS_OWN_PROCESS.test(source) ? "once" : target.kind;
  const timed: Executable = {
    argv: (codeFolder) => [hostOf(sdk), join(cache, "lbs.dll"), mode, join(codeFolder, "solution.dll"), ...entry],
    env: {
      ...DOTNET_ENV,
      // A method is optimised before its first call, so that its speed does not change as it is timed.
      DOTNET_TieredCompilation: "0",
      DOTNET_GCHeapHardLimit: (limits.memoryBytes + GARBAGE_BYTES).toString(16),
      DOTNET_GCgen0size: YOUNG_BYTES.toString(16),
    },
    overheadBytes: OVERHEAD_BYTES,
    repeats: mode !== "once",
  };
  const others = withExtension(request.files, /\.cs$/);
  const excuse = excuseNotSent(
    source,
    others.length > 0 || notSent(request).length > 0 || isInNamespace(root),
    UNKNOWN_NAME,
  );
  return {
    files: {
      ...projectFiles(others),
      "solution.cs": text,
      "usings.cs": readAsset("languages/csharp/assets/usings.cs"),
    },
    timed: {
      ...timed,
      compile: {
        script: compileScript(isExecutable ? "exe" : "library", others.map(projectWord)),
        artifact: "solution.dll",
      },
    },
    meter: heapMeter(timed, { noiseBytes: 4 * KB }),
    reads: [cache],
    env: { ...COMPILER_ENV, DOTNET: hostOf(sdk), CSC: compilerOf(sdk), CACHE: cache },
    notes: notSentNotes(notSent(request)),
    explain,
    review: (fault) => excuse(withOwnLines(fault, source, text)),
  };
}

export async function dotnet(): Promise<Toolchain | undefined> {
  const sdk = findSdk();
  return (
    sdk && {
      name: `.NET ${sdk.runtime}`,
      reads: sdk.reads,
      recipes: async (request) => [recipe(sdk, await prepared(sdk), request)],
    }
  );
}
