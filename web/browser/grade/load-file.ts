import type { UploadView } from "../../../client/views.js";
import { ARCHIVE_EXTENSION } from "../../../judge/folders/archive-extension.js";
import type { LanguageId } from "../../../judge/languages/catalogue.js";
import { languageLabels } from "../../../judge/languages/catalogue.js";
import { notebookCells } from "../../../judge/source/notebook.js";
import { changing, filled } from "../api.js";
import { failureText } from "../failure.js";
import { sendFiles } from "../rounds/add-files.js";
import { roundAddress } from "../route.js";
import { form, replaceSource } from "./form.js";
import { type ChosenFile, readFiles } from "./read-files.js";

/** The round is named after the one folder or archive that was chosen. */
async function startRound(chosen: readonly ChosenFile[], upload: UploadView): Promise<void> {
  const { seed, suiteVersion, task, allowSlow } = form.get();
  const [top = "", ...others] = new Set(chosen.map(({ path }) => path.split("/")[0]));
  const suggestedName = others.length === 0 ? top.replace(ARCHIVE_EXTENSION, "").trim() : "";
  const { id, name } = await changing().openRound({
    ...filled({ suggestedName, seed: seed.trim() }),
    suiteVersion,
    task,
    allowSlow,
  });
  await sendFiles(id, upload).catch((error) => {
    throw new Error(
      `The round ${name} was made, but may not have everyone. Add the same files to it again, under Rounds. ${failureText(error)}`,
    );
  });
  location.hash = roundAddress(id);
}

/** One solution goes into the editor, and more are graded as a round. */
export async function loadFiles(chosen: readonly ChosenFile[]): Promise<void> {
  const upload = await readFiles(chosen);
  const [first] = upload.entrants;
  const isOneFile = chosen.length === 1 && first?.file === chosen[0]?.path.normalize() && !first?.file.includes("/");
  if (!first || !isOneFile) return startRound(chosen, upload);
  const before = form.get();
  const isPickedAhead = first.languageGuessed && before.typedAhead?.includes("language");
  const language = isPickedAhead ? before.language : (first.language as LanguageId);
  const source = first.source.replace(/\r\r\n|\r\n?/g, "\n");
  const asNotebook = notebookCells(source) ? " This is the notebook’s JSON. Its report will show the cells." : "";
  replaceSource(
    { source, file: first.file, language, isLanguagePicked: isPickedAhead || !first.languageGuessed },
    `Loaded ${first.file} as ${languageLabels[language]}.${asNotebook}`,
    first.candidate,
  );
}
