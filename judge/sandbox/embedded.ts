// Deno, from the npm package, with no permissions. A command here is a script and its arguments.

import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { packageFile } from "../installation/packages.js";
import { askProgram } from "./find-program.js";
import type { Sandbox, SandboxProblem } from "./sandbox.js";
import { launchUnconfined } from "./unconfined.js";

const DENO_FLAGS = ["--quiet", "--no-prompt", "--no-config", "--no-lock", "--no-remote", "--no-npm", "--no-code-cache"];

/** Where Deno finds no `node`, as on Windows, its shim would link its own 97 MB binary into the scratch folder. */
const DENO_ENV = { DENO_NO_UPDATE_CHECK: "1", DENO_NO_PACKAGE_JSON: "1", DENO_DISABLE_NODE_SHIM: "1", NO_COLOR: "1" };

export interface Deno {
  readonly path: string;
  readonly version: string;
}

/** The binary in the package that Deno's makers publish for this platform. */
export function findDeno(): Deno | undefined {
  const { platform, arch } = process;
  try {
    const manifest = packageFile(`@deno/${platform}-${arch}${platform === "linux" ? "-glibc" : ""}/package.json`);
    const path = join(dirname(manifest), platform === "win32" ? "deno.exe" : "deno");
    return existsSync(path) ? { path, version: JSON.parse(readFileSync(manifest, "utf8")).version } : undefined;
  } catch {
    return undefined;
  }
}

let checked: Promise<SandboxProblem | undefined> | undefined;

async function check(): Promise<SandboxProblem | undefined> {
  const deno = findDeno();
  if (deno === undefined)
    return {
      code: "absent",
      message: `Deno's package for ${process.platform}-${process.arch} is not installed; install again without --omit=optional`,
    };
  const starts = (await askProgram(deno.path, ["--version"])) !== undefined;
  return starts ? undefined : { code: "broken", message: `${deno.path} does not start` };
}

export const embedded: Sandbox = {
  name: "embedded",
  problem: () => {
    checked ??= check();
    return checked;
  },
  wrap: (command) => {
    const [deno, ...script] = command.argv;
    if (deno === undefined || deno !== findDeno()?.path) throw new Error("the embedded sandbox runs only Deno");
    // A comma separates paths, and two stand for one. The harness gives up this right before it loads a submission.
    const reads = command.reads.map((path) => path.replaceAll(",", ",,")).join(",");
    const argv = [deno, "run", ...DENO_FLAGS, ...(reads === "" ? [] : [`--allow-read=${reads}`]), ...script];
    const env = { ...command.env, ...DENO_ENV };
    return launchUnconfined({ ...command, argv, env }, ["DENO_DIR"]);
  },
};
