import { type FileHandle, open } from "node:fs/promises";
import { InputError } from "../judge/errors/input-error.js";
import { MB } from "../judge/rules/limits.js";
import { fileProblem } from "../judge/text/file-problem.js";

/** A file's bytes through one buffer, so each chunk lasts only until the next is asked for. */
export async function* fileChunks(path: string): AsyncGenerator<Uint8Array> {
  const buffer = new Uint8Array(MB);
  let file: FileHandle | undefined;
  try {
    file = await open(path);
    for (
      let read = await file.read(buffer, 0, MB, null);
      read.bytesRead > 0;
      read = await file.read(buffer, 0, MB, null)
    ) {
      yield buffer.subarray(0, read.bytesRead);
    }
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${fileProblem(error)}`);
  } finally {
    await file?.close();
  }
}
