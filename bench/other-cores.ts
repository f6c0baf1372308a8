// Other builds of core/, each with its own buffers and its own compiled code, to race in one process.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { transformSync } from "esbuild";
import type * as core from "../core/index.js";

export type Core = Pick<typeof core, "lbsl" | "lbsSpan">;

const FIRST_RELEASE = "dfc3912";

async function imported(write: (folder: string) => void): Promise<Core> {
  const folder = mkdtempSync(join(tmpdir(), "lbs-bench-"));
  try {
    writeFileSync(join(folder, "package.json"), '{"type": "module"}');
    write(folder);
    return await import(pathToFileURL(join(folder, "index.js")).href);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Release 1, from git's history. */
export function releasedCore(): Promise<Core> {
  const git = (...args: string[]): string => execFileSync("git", args, { encoding: "utf8" });
  return imported((folder) => {
    for (const path of git("ls-tree", "--name-only", FIRST_RELEASE, "core/").trim().split("\n")) {
      const { code } = transformSync(git("show", `${FIRST_RELEASE}:${path}`), { loader: "ts" });
      writeFileSync(join(folder, `${basename(path, ".ts")}.js`), code);
    }
  });
}

/** Today's, as it runs without WebAssembly. */
export async function portableCore(): Promise<Core> {
  const real: unknown = Reflect.get(globalThis, "WebAssembly");
  Reflect.set(globalThis, "WebAssembly", undefined);
  const source = fileURLToPath(new URL("../core", import.meta.url));
  const portable = await imported((folder) => cpSync(source, folder, { recursive: true }));
  // The kernel is chosen at its first use.
  portable.lbsl("()".repeat(1000));
  Reflect.set(globalThis, "WebAssembly", real);
  return portable;
}
