// Carries out a recipe: writes its files into a code folder, and compiles them inside the sandbox.

import { chmodSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { faultOf } from "../failures/fault.js";
import { cachedFolder } from "../languages/cache.js";
import type { Executable, Recipe } from "../languages/language.js";
import { PROJECT } from "../languages/project.js";
import { BUILD_LIMITS, BUILD_SCRATCH_BYTES, type Limits } from "../rules/limits.js";
import { createPrivateFolder, removeFolder } from "../sandbox/private-folder.js";
import { runToEnd } from "../sandbox/run-to-end.js";
import { WRAPPER_ERROR } from "../sandbox/sandbox.js";
import { faultOfBreach, faultOfCompiler } from "./faults.js";
import type { Placement } from "./placement.js";
import { recentBuild } from "./recent-builds.js";
import type { Fault, Job } from "./runner.js";

/** One executable, with all that is needed to start it. */
export interface Runnable {
  readonly placement: Placement;
  readonly recipe: Recipe;
  readonly executable: Executable;
  readonly codeFolder: string;
  readonly limits: Limits;
}

export interface Built {
  readonly timed: Runnable;
  readonly checked?: Runnable;
  readonly notes: readonly string[];
  dispose(): void;
}

/** An error names one of the other files by the path that it came with. */
const IN_PROJECT = new RegExp(`(?<=^|\\s)(\\./)?${PROJECT}`, "gm");

const NO_SANITIZER = "The address sanitizer could not be built in, so memory errors may have gone unseen.";

/** Only the judge writes to a code folder. The mode is set apart, since the user's umask may be strict. */
function put(codeFolder: string, name: string, content: string | Buffer): void {
  let folder = codeFolder;
  for (const part of name.split("/").slice(0, -1)) {
    folder = join(folder, part);
    mkdirSync(folder, { recursive: true });
    chmodSync(folder, 0o755);
  }
  writeFileSync(join(codeFolder, name), content);
  chmodSync(join(codeFolder, name), 0o755);
}

/** The artifact comes back through a pipe, so the judge never opens a path that the compiler could write to. */
async function compile(
  { placement, recipe, executable, codeFolder }: Runnable,
  timeMs = BUILD_LIMITS.timeMs,
): Promise<Fault | undefined> {
  if (executable.compile === undefined) return undefined;
  const recent = recentBuild([
    placement.sandbox.name,
    placement.toolchain.name,
    recipe.files,
    executable.compile,
    recipe.env,
  ]);
  if (recent.artifact !== undefined) return void put(codeFolder, executable.compile.artifact, recent.artifact);
  const limits = { ...BUILD_LIMITS, timeMs };
  const command = {
    argv: ["/bin/sh", "-c", `cd "$CODE_FOLDER" && ${executable.compile.script}`],
    env: { ...recipe.env, CODE_FOLDER: codeFolder },
    reads: [...placement.toolchain.reads, ...recipe.reads],
    codeFolder,
    scratchBytes: BUILD_SCRATCH_BYTES,
  };
  const { exit, stdout, stderr } = await runToEnd(placement.sandbox, command, limits);
  if (exit.breach !== undefined) {
    const { message } = faultOfBreach(exit.breach, limits, BUILD_SCRATCH_BYTES);
    const start = exit.breach === "output" ? `\n${faultOfCompiler(stderr).message}` : "";
    return faultOf("compiler_stopped", { detail: message + start });
  }
  // The shell's codes for a command that it cannot run; the others are a failure to start or an outside signal.
  if (exit.code === null || exit.code === 126 || exit.code === 127 || WRAPPER_ERROR.test(stderr)) {
    throw new Error(`the compiler did not run: ${stderr.trim() || exit.signal || "it could not be started"}`);
  }
  if (exit.code !== 0) return faultOfCompiler(stderr.replaceAll(`${codeFolder}/`, ""));
  put(codeFolder, executable.compile.artifact, stdout);
  recent.keep(stdout);
  return undefined;
}

function fill(codeFolder: string, { files }: Recipe): void {
  for (const [name, content] of Object.entries(files)) put(codeFolder, name, content);
}

type BuildOptions = Pick<Job, "limits" | "sanitizes" | "buildMs">;

async function carryOut(placement: Placement, recipe: Recipe, options: BuildOptions): Promise<Built | Fault> {
  const { limits, sanitizes = true, buildMs } = options;
  const folder = createPrivateFolder();
  const dispose = (): void => removeFolder(folder);
  const codeFolder = join(folder, "code");
  const timed = { placement, recipe, executable: recipe.timed, codeFolder, limits };
  const checked = recipe.checked && sanitizes ? { ...timed, executable: recipe.checked } : undefined;
  try {
    mkdirSync(codeFolder);
    chmodSync(codeFolder, 0o755);
    fill(codeFolder, recipe);
    const [fault, checkedFault] = await Promise.all([compile(timed, buildMs), checked && compile(checked, buildMs)]);
    if (fault === undefined) {
      return checkedFault
        ? { timed, notes: [...recipe.notes, NO_SANITIZER], dispose }
        : { timed, checked, notes: recipe.notes, dispose };
    }
    dispose();
    const reviewed = recipe.review?.(fault) ?? fault;
    if (reviewed.code !== "does_not_compile") return reviewed;
    return faultOf(reviewed.code, { ...reviewed, detail: reviewed.detail.replace(IN_PROJECT, "") });
  } catch (error) {
    dispose();
    throw error;
  }
}

/** Builds the first recipe that can be built. */
export async function buildFirst(
  placement: Placement,
  [first, ...others]: readonly [Recipe, ...Recipe[]],
  options: BuildOptions,
): Promise<Built | Fault> {
  let result = await carryOut(placement, first, options);
  for (const recipe of others) {
    if ("timed" in result || result.code === "compiler_stopped") break;
    if (recipe.onlyAfter?.test(result.detail) === false) continue;
    const next = await carryOut(placement, recipe, options);
    if ("timed" in next || recipe.onlyAfter === undefined) result = next;
  }
  return result;
}

/** Builds a recipe of the judge's own, once for each toolchain. */
export async function buildCached(placement: Placement, recipe: Recipe, limits: Limits): Promise<Runnable> {
  const runnable = (codeFolder: string): Runnable => ({
    placement,
    recipe,
    executable: recipe.timed,
    codeFolder,
    limits,
  });
  const key = [placement.toolchain.name, recipe.files, recipe.timed.compile, recipe.env];
  const codeFolder = await cachedFolder("reference", key, async (folder) => {
    chmodSync(folder, 0o755);
    fill(folder, recipe);
    const fault = await compile(runnable(folder));
    if (fault !== undefined) throw new Error(`the reference solution did not build: ${fault.message}`);
  });
  return runnable(codeFolder);
}
