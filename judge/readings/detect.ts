// Which language a text is in, where its file's name does not say.
import { type LoadedLanguage, languageIds, languageNamed, languages, loadLanguage } from "../languages/catalogue.js";
import { hasFence, markdownBlocks } from "../source/markdown.js";
import { notebookCells } from "../source/notebook.js";
import { hasSomethingToCall, type Reading, withReading } from "./reading.js";
import { tidy } from "./texts.js";

/** As many as there are repairs of the text itself. */
const TEXT_REPAIRS = 3;

/** Whether it holds of the text after that many repairs. */
function holdsAfter(language: LoadedLanguage, source: string, repairs: number, test: (one: Reading) => boolean) {
  const troubles = Array.from({ length: repairs }, () => ({ kind: "compile", detail: "" }) as const);
  return withReading(language, { source, troubles }, (reading) => reading !== undefined && test(reading));
}

export async function definesSomething(language: LoadedLanguage, text: string): Promise<boolean> {
  for (let repairs = 0; repairs <= TEXT_REPAIRS; repairs++) {
    if (await holdsAfter(language, text, repairs, hasSomethingToCall)) return true;
  }
  return false;
}

/** By a `#!` line, a kernel or a fence's tag, else the first in which the text parses and defines something to call. */
export async function languageOfText(submitted: string): Promise<LoadedLanguage | undefined> {
  const text = tidy(submitted);
  const interpreter = /^#!(?:\S*\/)?(?:env +)?([a-z]+)/.exec(text.replace(/^#! +/, "#!"))?.[1] ?? "";
  const blocks = notebookCells(text) ?? (hasFence(text) ? await markdownBlocks(text) : []);
  const tags = [interpreter, ...blocks.map(({ tag }) => tag)];
  const declared = await Promise.all(
    [...new Set(tags.map(languageNamed))].flatMap((id) => (id ? [loadLanguage(id)] : [])),
  );
  for (const language of declared) if (await definesSomething(language, text)) return language;

  const readsWell = (reading: Reading): boolean => !reading.root.hasError && hasSomethingToCall(reading);
  const likely = languageIds.filter((id) => !languages[id].isUnlike?.(text));
  for (let repairs = 0; repairs <= TEXT_REPAIRS; repairs++) {
    for (const id of likely) {
      const language = await loadLanguage(id);
      if (await holdsAfter(language, text, repairs, readsWell)) return language;
    }
  }
  return declared[0];
}
