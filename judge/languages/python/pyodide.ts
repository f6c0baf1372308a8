import { dirname, join, sep } from "node:path";
import type { Fault } from "../../failures/fault.js";
import { faultOf } from "../../failures/fault.js";
import { assetPath, readAsset } from "../../installation/assets.js";
import { loadPackage, packageFile } from "../../installation/packages.js";
import { KB, MB } from "../../rules/limits.js";
import { cachedFolder, runTrusted } from "../cache.js";
import { type Engine, explainV8, stdioModule } from "../javascript/engine.js";
import type { Toolchain } from "../language.js";
import { HARNESS, harnessJob, LOADING, meterOf } from "./harness.js";
import { excuseSortedContainers } from "./supplied.js";

/** The engine, the compiled interpreter and the meter's two copies of its memory. */
const OVERHEAD_BYTES = 320 * MB;
/** Its meter counts lines of 64 bytes, not pages. */
const METER_PRECISION = { noiseBytes: 2 * KB };
/** Optimising the interpreter takes seconds on other threads, in each process, and changes its speed as it is timed. */
const ENGINE_FLAGS = ["--liftoff-only"];
const MAKE_SNAPSHOT = "languages/python/assets/make-snapshot.mjs";

/** Starting from a snapshot of memory takes a tenth of the time. It is a private option, hence the pinned version. */
function snapshotOf(folder: string, version: string): Promise<string> {
  return cachedFolder("pyodide", [version, ...[HARNESS, LOADING, MAKE_SNAPSHOT].map(readAsset)], async (into) => {
    const script = [assetPath(MAKE_SNAPSHOT), folder + sep, assetPath(HARNESS), assetPath(LOADING)];
    await runTrusted([process.execPath, ...script], into);
  });
}

function excuseShallowStack(fault: Fault): Fault {
  if (!fault.detail.startsWith("RecursionError: Stack overflow")) return fault;
  return faultOf("sandbox_lacks", { ...fault, subject: "a C stack that is deep enough for its recursion" });
}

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
          review: (fault) => excuseSortedContainers(excuseShallowStack(fault)),
        },
      ];
    },
  };
}
