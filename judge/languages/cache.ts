import { execFile } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, renameSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";
import envPaths from "env-paths";
import { createPrivateFolder } from "../sandbox/private-folder.js";
import { searchPaths } from "../sandbox/unconfined.js";
import { sha256 } from "../text/sha256.js";

const pending = new Map<string, Promise<string>>();
let spare: string | undefined;

export const cacheRoot = (): string => resolve(process.env.LBS_CACHE || envPaths("lbs-judge", { suffix: "" }).cache);

/** Where the user's cache folder cannot be written, one that lasts as long as this process will do. */
function createStaging(root: string): string {
  try {
    mkdirSync(root, { recursive: true, mode: 0o700 });
    return mkdtempSync(join(realpathSync(root), "making-"));
  } catch {
    spare ??= createPrivateFolder();
    return mkdtempSync(join(spare, "making-"));
  }
}

/** On Windows, a virus scanner holds new files for a moment, and nothing can rename their folder meanwhile. */
async function moveIntoPlace(staging: string, folder: string, triesLeft = 20): Promise<void> {
  try {
    renameSync(staging, folder);
  } catch (error) {
    if (process.platform !== "win32" || triesLeft === 0 || existsSync(folder)) throw error;
    await setTimeout(100);
    await moveIntoPlace(staging, folder, triesLeft - 1);
  }
}

async function findOrMake(name: string, make: (folder: string) => Promise<void>): Promise<string> {
  const root = cacheRoot();
  if (existsSync(join(root, name))) return realpathSync(join(root, name));
  const staging = createStaging(root);
  const folder = join(staging, "..", name);
  const discard = (): void => rmSync(staging, { recursive: true, force: true });
  process.on("exit", discard);
  try {
    await make(staging);
    // A sandbox may run under another id, and the user's umask may be strict.
    for (const path of ["", ...readdirSync(staging, { recursive: true, encoding: "utf8" })]) {
      chmodSync(join(staging, path), 0o755);
    }
    await moveIntoPlace(staging, folder);
  } catch (error) {
    // Another process may have made it first.
    if (!existsSync(folder)) throw error;
  } finally {
    process.off("exit", discard);
    discard();
  }
  return folder;
}

/**
 * A folder that `make` fills once for each `key`, whole or not at all.
 * Nothing that a submission made may go in, and sandboxes see it read-only.
 */
export function cachedFolder(label: string, key: unknown, make: (folder: string) => Promise<void>): Promise<string> {
  const name = `${label}-${sha256(JSON.stringify(key)).slice(0, 16)}`;
  const folder = pending.get(name) ?? findOrMake(name, make).finally(() => pending.delete(name));
  pending.set(name, folder);
  return folder;
}

/** Runs a tool on the judge's own files, to fill a cache. No submission's text may reach it. */
export async function runTrusted(argv: readonly string[], cwd: string, env: NodeJS.ProcessEnv = {}): Promise<string> {
  const options = { cwd, env: { ...searchPaths(), HOME: cwd, ...env } };
  return (await promisify(execFile)(argv[0] as string, argv.slice(1), options)).stdout;
}
