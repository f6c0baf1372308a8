import { MAX_UPLOAD_BYTES } from "../../../client/api/limits.js";
import type { LanguageId } from "../../../judge/languages/catalogue.js";
import { languageLabels } from "../../../judge/languages/catalogue.js";
import { notebookCells } from "../../../judge/source/notebook.js";
import { formatBytes } from "../../../judge/text/quantities.js";
import { judge } from "../api.js";
import { replaceSource } from "./form.js";
import { startRound } from "./upload-round.js";

export interface ChosenFile {
  /** From the folder that was chosen or dropped, if any. */
  readonly path: string;
  readonly file: File;
}

/** The judge reads the files. One solution goes into the editor, and more are graded as a round. A failure changes nothing. */
export async function loadFiles(chosen: readonly ChosenFile[]): Promise<void> {
  if (chosen.length === 0) throw new Error("There is no file in it.");
  if (chosen.reduce((sum, { file }) => sum + file.size, 0) > MAX_UPLOAD_BYTES) {
    throw new Error(`The page takes ${formatBytes(MAX_UPLOAD_BYTES)} at a time. Run lbs judge on anything larger.`);
  }
  const files = await Promise.all(
    chosen.map(async ({ path, file }) => ({ path, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
  const upload = await judge().readUploads(files);
  const {
    entrants: [first],
    passedOver,
  } = upload;
  if (first === undefined) {
    const reasons = passedOver.slice(0, 3).map(({ file, reason }) => `${file}: ${reason}`);
    throw new Error(`No solution was found. ${reasons.join("; ")}`);
  }
  const isOneFile = files.length === 1 && first.file === files[0]?.path.normalize() && !first.file.includes("/");
  if (!isOneFile) return startRound(upload);
  const language = first.language as LanguageId;
  const source = first.source.replace(/\r\r\n|\r\n?/g, "\n");
  const asNotebook = notebookCells(source) ? " This is the notebook’s JSON. Its report will show the cells." : "";
  replaceSource(
    { source, file: first.file, language },
    `Loaded ${first.file} as ${languageLabels[language]}.${asNotebook}`,
    first.candidate,
  );
}
