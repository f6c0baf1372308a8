// Files that arrive in memory, read as the command line reads the same files on disk.
import { join, sep } from "node:path";
import { InputError } from "../errors/input-error.js";
import type { LanguageId } from "../languages/catalogue.js";
import { tooLarge } from "../source/read-source.js";
import { type Allowance, fullAllowance } from "./allowance.js";
import type { Entrants } from "./entrants.js";
import { addNamed, nothingFound } from "./find-files.js";
import { itemsOfPaths, type ListedFile, partsOfPath } from "./item.js";
import { MAX_PATH_PARTS } from "./limits.js";
import { readFound } from "./read-round.js";

export interface Upload {
  /** A name, or a path from the folder that was chosen: `round/alice/solution.py`. It is never opened. */
  readonly path: string;
  readonly bytes: Uint8Array;
}

function listed({ path, bytes }: Upload, allowance: Allowance): ListedFile {
  const parts = partsOfPath(path.normalize());
  if (parts.length === 0) throw new InputError("an uploaded file has no name");
  if (parts.length > MAX_PATH_PARTS) throw new InputError(`an uploaded file is over ${MAX_PATH_PARTS} folders deep`);
  async function read(most: number, what: string): Promise<Buffer> {
    if (bytes.length > most) throw new InputError(tooLarge(bytes.length, most, what));
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }
  return { parts, named: (name) => ({ kind: "file", name, read, allowance }) };
}

/** As `readRound`, given each file, folder and zip at the top of `uploads`. */
export async function readUploads(uploads: readonly Upload[], language?: LanguageId): Promise<Entrants> {
  const found = nothingFound();
  const allowance = fullAllowance();
  // They stand at the root, so that no folder of this machine can be taken for a candidate's name.
  for (const item of itemsOfPaths(uploads.map((one) => listed(one, allowance))))
    await addNamed(join(sep, item.name), item, found);
  const { entrants, passedOver, ...rest } = await readFound(found, language);
  const asUploaded = (file: string): string => partsOfPath(file).join("/");
  return {
    ...rest,
    entrants: entrants.map((one) => ({
      ...one,
      file: asUploaded(one.file),
      ...(one.earlierAttempts && { earlierAttempts: one.earlierAttempts.map(asUploaded) }),
    })),
    passedOver: passedOver.map((one) => ({ ...one, file: asUploaded(one.file) })),
  };
}
