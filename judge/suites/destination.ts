// A suite is written under a hidden name and renamed when whole, so that no failure leaves half of one.
import { lstat, mkdir, mkdtemp, readdir, rename, rm } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { InputError } from "../errors/input-error.js";

const STAGING_PREFIX = ".lbs-partial-";

export interface Destination {
  readonly path: string;
  readonly kind: "folder" | "file";
}

async function exists(path: string): Promise<boolean> {
  try {
    await lstat(path);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return false;
    throw error;
  }
}

async function nearestExisting(path: string): Promise<string> {
  return dirname(path) === path || (await exists(path)) ? path : nearestExisting(dirname(path));
}

/** Throws unless writing there would replace nothing. `staging` is our own folder, which may be inside. */
async function requireFree({ path, kind }: Destination, staging?: string): Promise<void> {
  if (!(await exists(path))) return;
  if (kind === "file") throw new InputError(`${path} exists already; name another file, or remove it`);
  const entries = await readdir(path).catch((error: NodeJS.ErrnoException) => {
    throw error.code === "ENOTDIR" ? new InputError(`${path} is a file; name a new or empty folder`) : error;
  });
  const entry = entries.find((name) => resolve(path, name) !== staging);
  if (entry === undefined) return;
  const origin = entry.startsWith(STAGING_PREFIX) ? ", from an export that is running or was killed" : "";
  throw new InputError(`${path} is not empty (it holds ${entry}${origin}); name a new or empty folder`);
}

async function publish(draft: string, target: string): Promise<void> {
  if (await exists(target)) {
    // The user's own empty folder stays: it may be a mount point, a link or a shell's working directory.
    await Promise.all((await readdir(draft)).map((name) => rename(join(draft, name), join(target, name))));
  } else {
    await mkdir(dirname(target), { recursive: true });
    await rename(draft, target);
  }
}

/** Has `write` make the file or folder at a path of ours, and moves it into place only if that succeeds. */
export async function writeWhole<T>(destination: Destination, write: (draft: string) => Promise<T>): Promise<T> {
  await requireFree(destination);
  const target = resolve(destination.path);
  // A rename cannot cross file systems, which rules out the system's temporary folder.
  const staging = await mkdtemp(join(await nearestExisting(target), STAGING_PREFIX));
  try {
    const draft = join(staging, "suite");
    const result = await write(draft);
    await requireFree(destination, staging);
    await publish(draft, target);
    return result;
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}
