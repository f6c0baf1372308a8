import { join } from "node:path";
import { readAsset } from "../../installation/assets.js";
import { KB, MB } from "../../rules/limits.js";
import { askToolchain } from "../ask-toolchain.js";
import type { Executable, Toolchain } from "../language.js";
import { HARNESS, harnessJob, LOADING, meterOf } from "./harness.js";
import { excuseSortedContainers } from "./supplied.js";

const OVERHEAD_BYTES = 32 * MB;
/** The process that forks a program for each case. */
const PARENT_BYTES = 16 * MB;
/** The first numbers and frames of a long call fall on pages all over the heap. */
const FLOOR_BYTES = 28 * KB;
/** No site packages, no settings from the environment, and UTF-8 whatever the locale. */
const FLAGS = ["-I", "-S", "-B", "-X", "utf8", "-W", "ignore"];
/** `python3` may be a version manager's shim, so it is asked where it really is. The harness needs 3.8. */
const ASK = [
  "import os, sys",
  "assert sys.version_info >= (3, 8)",
  "print(sys.version.split()[0], os.path.realpath(sys.executable), sys.base_prefix, sep='\\n')",
].join("; ");

export async function cpython(): Promise<Toolchain | undefined> {
  const [version, executable, prefix] = (await askToolchain("python3", [...FLAGS, "-c", ASK]))?.split("\n") ?? [];
  if (executable === undefined || prefix === undefined) return undefined;
  return {
    name: `CPython ${version}`,
    reads: [executable, join(prefix, "lib"), join(prefix, "lib64")],
    recipes: async (request) => {
      const timed: Executable = {
        argv: (codeFolder) => [executable, ...FLAGS, join(codeFolder, "harness.py")],
        job: await harnessJob(request),
        overheadBytes: OVERHEAD_BYTES + (request.target.kind === "program" ? PARENT_BYTES : 0),
        repeats: true,
      };
      return [
        {
          files: { "harness.py": readAsset(HARNESS), "lbs_loading.py": readAsset(LOADING) },
          timed,
          meter: meterOf(timed, { floorBytes: FLOOR_BYTES }),
          reads: [],
          notes: [],
          review: excuseSortedContainers,
        },
      ];
    },
  };
}
