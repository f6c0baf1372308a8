// The other files of a submission. Their paths are untrusted, and are written into a folder, so all are checked first.

import { InputError } from "../errors/input-error.js";
import { MAX_OTHER_FILES, MAX_SOURCE_BYTES } from "../rules/limits.js";
import { clipped } from "../text/printable.js";
import { formatBytes } from "../text/quantities.js";

/** A file that a solution needs. */
export interface SourceFile {
  /** From the project's folder, with slashes. */
  readonly path: string;
  readonly source: string;
}

const MAX_PATH_BYTES = 200;
/** No dot first, so none is ".." or hidden. No character that a shell, a compiler's list of files or Windows reads as more. */
const PATH_PART = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N} _.+()-]*$/u;

function isSafePath(path: string): boolean {
  return Buffer.byteLength(path) <= MAX_PATH_BYTES && path.split("/").every((part) => PATH_PART.test(part));
}

export function checkFiles({ source, files = [] }: { source: string; files?: readonly SourceFile[] }): void {
  if (files.length === 0) return;
  if (files.length > MAX_OTHER_FILES)
    throw new InputError(`it needs ${files.length} other files, and a submission may have ${MAX_OTHER_FILES}`);
  const bytes = files.reduce((sum, file) => sum + Buffer.byteLength(file.source), Buffer.byteLength(source));
  if (bytes > MAX_SOURCE_BYTES)
    throw new InputError(`its files take ${formatBytes(bytes)} in all, and may take ${formatBytes(MAX_SOURCE_BYTES)}`);
  const folded = files.map(({ path }) => `${path.toLowerCase()}/`);
  for (const [i, { path }] of files.entries()) {
    const shown = JSON.stringify(clipped(path, 80));
    if (!isSafePath(path))
      throw new InputError(
        `the path ${shown} must be relative, with no "..", and only of letters, digits and / _ . + - ( )`,
      );
    if (folded.some((other, j) => j !== i && other.startsWith(folded[i] as string)))
      throw new InputError(`the path ${shown} is that of another file too, or of a folder`);
  }
}
