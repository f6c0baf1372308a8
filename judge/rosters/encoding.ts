// A roster's text. Unlike in source code, a wrongly guessed code page would misspell someone's name.
import { InputError } from "../errors/input-error.js";
import { decodeText, decodeWith } from "../text/decode.js";
import { quoted } from "./people.js";

/** Excel's plain CSV in western Europe and the Americas, in central Europe, and in Turkey. */
const CODE_PAGES = ["windows-1252", "windows-1250", "windows-1254"];
const REMEDY = 'save the list as "CSV UTF-8"';

/** Letters that were lost in an earlier save, or UTF-8 that was read as Windows-1252 and saved again. */
const DAMAGED = /\ufffd|\?[?\p{L}]|[ÃÂÅÄ][\u0080-\u00bf‚„…†‡‰‹›‘“”•™ˆ˜]/u;
/** What another script, or a Mac's code page, gives when it is read as Windows-1252. */
const UNLIKE_A_NAME =
  /[^\p{ASCII}\p{Script=Latin}’–\s]|[^\p{ASCII}\s]{3}|\p{Ll}[^\P{Lu}A-Z]|(?<!\p{L})[’–]\p{Ll}|’(?!\p{L})/u;

/** The text under each encoding that the bytes may be in, the likeliest first. */
export function possibleTexts(bytes: Uint8Array): { texts: string[]; guessed: boolean } {
  const { text, guessed } = decodeText(bytes);
  if (text.includes("\0") || /^(\{\\rtf|%PDF|\s*<(\?xml|!doctype|html|table))/i.test(text)) {
    throw new InputError(`it is a document or a workbook, not plain text: ${REMEDY}`);
  }
  return {
    texts: guessed ? CODE_PAGES.map((page) => decodeWith(page, bytes)) : [text],
    guessed: guessed !== undefined,
  };
}

/** Throws unless a name is surely spelled as it was typed. `spellings` has it under each possible encoding. */
export function checkSpelling(spellings: readonly string[], guessed: boolean): void {
  const [name = ""] = spellings;
  if (DAMAGED.test(name)) {
    throw new InputError(`${quoted(name)} has lost letters in an earlier save: correct it, and ${REMEDY}`);
  }
  const other = spellings.find((spelling) => spelling !== name);
  if (guessed && (other !== undefined || UNLIKE_A_NAME.test(name))) {
    const doubt = `${quoted(name)} may be ${other === undefined ? "misread" : quoted(other)}`;
    throw new InputError(`its encoding is in doubt, so ${doubt}: ${REMEDY}`);
  }
}
