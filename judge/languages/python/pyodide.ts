import { dirname, join, sep } from "node:path";
import { assetPath, readAsset } from "../../installation/assets.js";
import { loadPackage, packageFile } from "../../installation/packages.js";
import { KB, MB } from "../../rules/limits.js";
import { cachedFolder, runTrusted } from "../cache.js";
import { type Engine, explainV8, stdioModule } from "../javascript/engine.js";
import type { Toolchain } from "../language.js";
import { excuseSandbox, type Lack } from "../sandbox-lacks.js";
import { HARNESS, harnessJob, LOADING, meterOf } from "./harness.js";
import { excuseSortedContainers } from "./supplied.js";

/** The engine, the compiled interpreter and the meter's two copies of its memory. */
const OVERHEAD_BYTES = 320 * MB;
/** Its meter counts lines of 64 bytes, not pages. */
const METER_PRECISION = { noiseBytes: 2 * KB };
/** Optimising the interpreter takes seconds on other threads, in each process, and changes its speed as it is timed. */
const ENGINE_FLAGS = ["--liftoff-only"];
const MAKE_SNAPSHOT = "languages/python/assets/make-snapshot.mjs";
const IN_SNAPSHOT = [HARNESS, LOADING, "languages/python/assets/stand_ins.py"];

/** Starting from a snapshot of memory takes a tenth of the time. It is a private option, hence the pinned version. */
function snapshotOf(folder: string, version: string): Promise<string> {
  return cachedFolder("pyodide", [version, ...[...IN_SNAPSHOT, MAKE_SNAPSHOT].map(readAsset)], async (into) => {
    const script = [assetPath(MAKE_SNAPSHOT), folder + sep, ...IN_SNAPSHOT.map(assetPath)];
    await runTrusted([process.execPath, ...script], into);
  });
}

/** Errors that CPython would not give. assets/stand_ins.py raises some of them. */
const LACKS: readonly Lack[] = [
  [/^RecursionError: Stack overflow/, "a C stack that is deep enough for its recursion"],
  [/Pyodide has no threads|can't start new thread/, "threads that run side by side"],
  [/Pyodide has no /, "a part of Python's standard library"],
  [/^OSError: \[Errno (52|138)\]|^AttributeError: module '(os|signal)' has no/, "a call to the operating system"],
];

export function pyodide(engine: Engine): Toolchain {
  const folder = dirname(packageFile("pyodide/package.json"));
  const { version } = loadPackage<{ version: string }>("pyodide/package.json");
  return {
    name: `Pyodide ${version} on ${engine.name}`,
    reads: [...engine.reads, folder],
    recipes: async (request) => {
      const snapshot = await snapshotOf(folder, version);
      const argv = (codeFolder: string): string[] => [
        ...engine.argv(request.limits.memoryBytes + OVERHEAD_BYTES, ENGINE_FLAGS),
        ...[join(codeFolder, "host.mjs"), folder + sep, snapshot],
      ];
      const timed = { argv, job: await harnessJob(request), overheadBytes: OVERHEAD_BYTES, repeats: true };
      return [
        {
          files: {
            "host.mjs": readAsset("languages/python/assets/pyodide-host.mjs"),
            "pyodide-state.mjs": readAsset("languages/python/assets/pyodide-state.mjs"),
            ...stdioModule(),
          },
          timed,
          meter: meterOf(timed, METER_PRECISION),
          reads: [snapshot],
          notes: [],
          explain: explainV8,
          review: (fault) => excuseSortedContainers(excuseSandbox([...LACKS, ...engine.lacks], fault)),
        },
      ];
    },
  };
}
