import { languageLabels, languageOfFile } from "../../../judge/languages/catalogue.js";
import { MAX_SOURCE_BYTES } from "../../../judge/rules/limits.js";
import { decodeText } from "../../../judge/text/decode.js";
import { formatBytes } from "../../../judge/text/quantities.js";
import { form, replaceSource } from "./form.js";
import { guessLanguage } from "./guess-language.js";

/** Puts a dropped or chosen file in the editor, or throws and leaves the form as it was. */
export async function loadFile([file, ...others]: readonly File[]): Promise<void> {
  if (file === undefined) return;
  if (others.length > 0) throw new Error("Give one file at a time, or run lbs judge on their folder.");
  const { name, size } = file;
  if (size > MAX_SOURCE_BYTES) throw new Error(`${name} is over the limit of ${formatBytes(MAX_SOURCE_BYTES)}.`);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(`${name} cannot be read. If it is a folder, run lbs judge on it.`);
  });
  const { text, guessed } = decodeText(new Uint8Array(bytes));
  if (text.includes("\0")) throw new Error(`${name} is not a text file.`);
  if (text.startsWith("{\\rtf")) throw new Error(`${name} is rich text. Save it as plain text.`);
  if (text.trim() === "") throw new Error(`${name} is empty.`);

  const before = form.get();
  const language = languageOfFile(name) ?? guessLanguage(text, before.language);
  const message = [
    language
      ? `Loaded ${name} as ${languageLabels[language]}.`
      : `Loaded ${name}. Check the language: its name gives none.`,
    guessed && `It is not Unicode, so it was read as ${guessed}.`,
  ];
  replaceSource(
    {
      source: text.replace(/\r\n?/g, "\n"),
      file: name,
      language: language ?? before.language,
    },
    message.filter(Boolean).join(" "),
  );
}
