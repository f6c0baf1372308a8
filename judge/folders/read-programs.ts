// The submissions of a round that one command is to run.

import { basename, extname } from "node:path";
import { InputError, messageOf } from "../errors/input-error.js";
import { OTHER } from "../languages/other.js";
import { readSource } from "../source/read-source.js";
import { type Entrants, entrantsOf, type ReadFile } from "./entrants.js";
import { type FindOptions, findFiles } from "./find-files.js";

/** What lies beside programs in a folder. */
const DOCUMENT =
  /^(readme|licen[cs]e|makefile)\b|\.(txt|md|pdf|docx?|html?|csv|tsv|json|ya?ml|xml|png|jpe?g|in|out|ans|log)$/i;

/** Each file that is named is taken. A folder must hold programs of one kind, or the wrong tool would judge some. */
export async function readPrograms(paths: readonly string[], options?: FindOptions): Promise<Entrants> {
  const { files, passedOver, warnings } = await findFiles(paths, options);
  const read: ReadFile[] = [];
  for (const found of files) {
    const { file, root } = found;
    try {
      if (root === undefined || !DOCUMENT.test(basename(file)))
        read.push({ ...found, language: OTHER, source: await readSource(file, found.read) });
      else passedOver.push({ file, kind: "skipped", reason: "it seems no program; name it to have it graded" });
    } catch (error) {
      passedOver.push({ file, kind: "refused", reason: messageOf(error) });
    }
  }
  const kinds = new Set(
    read.filter(({ root }) => root !== undefined).map(({ file }) => `*${extname(file).toLowerCase()}`),
  );
  if (kinds.size > 1) {
    throw new InputError(`found files of several kinds (${[...kinds].join(", ")}); name those that --run is for`);
  }
  return entrantsOf(read, { files, passedOver, warnings });
}
