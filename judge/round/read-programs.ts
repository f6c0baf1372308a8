// The submissions of a round that one command is to run.
import { basename, extname } from "node:path";
import { InputError, messageOf } from "../errors/input-error.js";
import { OTHER } from "../languages/other.js";
import type { PassedOver } from "../reports/round.js";
import type { Submission } from "../schema/submission.js";
import { readSource } from "../source/read-source.js";
import { candidateNames } from "./candidate-names.js";
import { readSenders } from "./course-tools.js";
import { type FoundFile, findFiles } from "./find-files.js";

/** What lies beside programs in a folder. */
const DOCUMENT =
  /^(readme|licen[cs]e|makefile)\b|\.(txt|md|pdf|docx?|html?|csv|tsv|json|ya?ml|xml|png|jpe?g|in|out|ans|log)$/i;

/** Each file that is named is taken. A folder must hold programs of one kind, or the wrong tool would judge some. */
export async function readPrograms(paths: readonly string[]): Promise<{
  entrants: Pick<Submission, "file" | "candidate" | "language" | "source">[];
  passedOver: PassedOver[];
}> {
  const { files, passedOver } = await findFiles(paths);
  const read: (FoundFile & { source: string })[] = [];
  for (const found of files) {
    const { file, root } = found;
    try {
      if (root === undefined || !DOCUMENT.test(basename(file)))
        read.push({ ...found, source: await readSource(file, found.read) });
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
  const names = candidateNames(read, await readSenders(files));
  const entrants = read.map(
    ({ file, source }, i) => ({ file, source, candidate: names[i] as string, language: OTHER }) as const,
  );
  return { entrants, passedOver };
}
