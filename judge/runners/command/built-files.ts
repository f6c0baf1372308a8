// Brings what a build made out of its sandbox, through a pipe: for each plain file its name, its size and its bytes.
// The judge writes them into a new folder, so no link that a build plants is ever followed.
import { chmodSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { MAX_SCRATCH_FILES } from "../../rules/limits.js";

/** A shell command that prints the files under its working folder. */
export const PRINT_FILES = String.raw`find . -type f -exec /bin/sh -c 'for f; do printf "%s\000%s\000" "$f" $(wc -c <"$f"); cat "$f"; done' sh {} +`;

function* entries(printed: Buffer): Generator<{ parts: string[]; bytes: Buffer }> {
  for (let at = 0, count = 1; at < printed.length; count++) {
    const nameEnd = printed.indexOf(0, at);
    const sizeEnd = printed.indexOf(0, nameEnd + 1);
    const [dot, ...parts] = printed.toString("utf8", at, nameEnd).split("/");
    const size = printed.toString("latin1", nameEnd + 1, sizeEnd);
    at = sizeEnd + 1 + Number(size);
    const isInside = dot === "." && parts.length > 0 && parts.every((part) => !/^\.{0,2}$|\\/.test(part));
    if (sizeEnd < 0 || !isInside || !/^\d+$/.test(size) || at > printed.length || count > MAX_SCRATCH_FILES) {
      throw new Error("the files that the build made could not be read");
    }
    yield { parts, bytes: printed.subarray(sizeEnd + 1, at) };
  }
}

/** `folder` must be new. Modes are set apart, since the user's umask may be strict. */
export function writeFiles(folder: string, printed: Buffer): void {
  const made = new Set<string>();
  const make = (path: string): string => {
    if (!made.has(path)) mkdirSync(path);
    if (made.add(path).size > MAX_SCRATCH_FILES) throw new Error("the build made too many folders");
    chmodSync(path, 0o755);
    return path;
  };
  make(folder);
  for (const { parts, bytes } of entries(printed)) {
    const parent = parts.slice(0, -1).reduce((path, part) => make(join(path, part)), folder);
    const path = join(parent, parts.at(-1) as string);
    writeFileSync(path, bytes, { flag: "wx" });
    chmodSync(path, 0o755);
  }
}
