import { execFile } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, isAbsolute, join, parse } from "node:path";
import { promisify } from "node:util";

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Searches PATH, but never a relative entry: the working folder may hold a candidate's files. */
export function findProgram(name: string, folders = (process.env.PATH ?? "").split(delimiter)): string | undefined {
  return folders
    .filter(isAbsolute)
    .map((folder) => join(folder, process.platform === "win32" ? `${name}.exe` : name))
    .find(isExecutable);
}

/**
 * Asks an installed tool about itself, outside any sandbox; undefined if it is missing or fails.
 * It runs in the root folder, since version managers obey files in the working one.
 */
export async function askProgram(name: string, args: readonly string[]): Promise<string | undefined> {
  const path = isAbsolute(name) ? name : findProgram(name);
  if (path === undefined) return undefined;
  try {
    const { stdout, stderr } = await promisify(execFile)(path, args, { cwd: parse(path).root, timeout: 30_000 });
    return (stdout || stderr).trim();
  } catch {
    return undefined;
  }
}
