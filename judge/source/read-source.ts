import { constants } from "node:fs";
import { open } from "node:fs/promises";
import { InputError } from "../errors/input-error.js";
import { MAX_SOURCE_BYTES, MB } from "../rules/limits.js";
import { decodeText } from "../text/decode.js";
import { fileProblem } from "../text/file-problem.js";
import { formatBytes, formatCount } from "../text/quantities.js";
import { shrinkNotebook } from "./notebook.js";

const SOURCE_FILE = "a source file";
/** With its plots. Its code has the limit of any source. */
export const MAX_NOTEBOOK_BYTES = 32 * MB;

export function tooLarge(bytes: number, most = MAX_SOURCE_BYTES, what = SOURCE_FILE): string {
  return `it is ${formatCount(bytes)} bytes, over the limit of ${formatBytes(most)} for ${what}`;
}

export async function readBounded(path: string | Buffer, most: number, what: string): Promise<Buffer> {
  // Without O_NONBLOCK, opening a named pipe would wait for ever.
  const file = await open(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = await file.stat();
    if (!stats.isFile()) throw new Error("it is not a regular file");
    if (stats.size > most) throw new Error(tooLarge(stats.size, most, what));
    return await file.readFile();
  } finally {
    await file.close();
  }
}

/** A candidate's file as text. The InputError says what is wrong with it, and leaves naming it to the caller. */
export async function readSource(
  name: string,
  read: (most: number, what: string) => Promise<Uint8Array>,
): Promise<string> {
  const isNotebook = /\.ipynb(\.txt|\.json)?$/i.test(name);
  const reading = isNotebook ? read(MAX_NOTEBOOK_BYTES, "a notebook") : read(MAX_SOURCE_BYTES, SOURCE_FILE);
  const { text } = decodeText(
    await reading.catch((error) => {
      throw new InputError(fileProblem(error));
    }),
  );
  if (text.includes("\0")) throw new InputError("it is not a text file");
  if (text.startsWith("{\\rtf")) throw new InputError("it is rich text; save it as plain text");
  if (text.trim() === "") throw new InputError("it is empty");
  const source = shrinkNotebook(text);
  const bytes = Buffer.byteLength(source);
  if (isNotebook && bytes > MAX_SOURCE_BYTES)
    throw new InputError(tooLarge(bytes, MAX_SOURCE_BYTES, "a notebook's code"));
  return source;
}
