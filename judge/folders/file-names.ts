// File names that are not UTF-8. Nothing says which code page they are in, so it is told by how they read in each.

import { isUtf8 } from "node:buffer";
import { decodeWith } from "../text/decode.js";
import { clipped } from "../text/printable.js";

interface CodePage {
  /** As a warning names it. */
  readonly label: string;
  /** Gives U+FFFD for bytes that it has no character for. */
  decode(bytes: Uint8Array): string;
  /** Whether a name that was decoded so looks like writing of the kind that the code page is for. */
  fits(name: string, bytes: Uint8Array): boolean;
}

/** The letters of DOS in western Europe and the Americas, from byte 0x80 on. `TextDecoder` lacks this code page. */
const DOS_LETTERS = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑ";
const LATER_DOS_LETTERS: Readonly<Record<number, string>> = { 181: "Á", 198: "ã", 214: "Í", 225: "ß", 228: "õ" };

function dosCharacter(byte: number): string {
  return byte < 0x80 ? String.fromCharCode(byte) : (DOS_LETTERS[byte - 0x80] ?? LATER_DOS_LETTERS[byte] ?? "\ufffd");
}

/** Accented letters come one or two at a time, beside plain ones, and are not capitals within a word. */
function isWestern(name: string): boolean {
  const unlike = /[^\p{ASCII}\p{Script=Latin}]|\P{ASCII}{3}|\p{Ll}[^\P{Lu}A-Z]|(?<!\p{L})\P{ASCII}+(?!\p{L})/u;
  return !unlike.test(name);
}

function page(writing: string, encoding: string, fits: CodePage["fits"]): CodePage {
  return { label: `${writing} (${encoding})`, decode: (bytes) => decodeWith(encoding, bytes), fits };
}

function only(letters: string): (name: string) => boolean {
  const pattern = new RegExp(`^[\\p{ASCII}${letters}]*$`, "u");
  return (name) => pattern.test(name);
}

const PUNCTUATION = "\\u3000-\\u303f\\uff01-\\uff5e\\u00b7\\u30fb";
const isChinese = only(`\\p{Script=Han}${PUNCTUATION}`);
const isCyrillic = only("а-яёА-ЯЁіїєІЇЄ№");
/** Both bytes of every common character in GBK are high ones. In Big5, many a second byte is ASCII. */
const hasOnlyHighPairs = (bytes: Uint8Array): boolean =>
  /^(?:\p{ASCII}|[\xa1-\xfe]{2})*$/u.test(Buffer.from(bytes).toString("latin1"));

/** Those that fit the fewest bytes come first. */
const CODE_PAGES: readonly CodePage[] = [
  { label: "western (DOS)", decode: (bytes) => Array.from(bytes, dosCharacter).join(""), fits: isWestern },
  page("western", "windows-1252", isWestern),
  page("Russian", "ibm866", (name) => isCyrillic(name) && !/[a-z][а-я]|[а-я][a-z]/i.test(name)),
  page("Korean", "euc-kr", (name, bytes) => only("가-힣")(name) && hasOnlyHighPairs(bytes)),
  page("Chinese", "gbk", (name, bytes) => isChinese(name) && hasOnlyHighPairs(bytes)),
  page("Japanese", "shift_jis", only(`\\p{Script=Han}\\u3041-\\u30ff${PUNCTUATION}`)),
  page("Chinese", "big5", isChinese),
  page("Chinese", "gbk", isChinese),
];

/** As in a URL. It shows that the name was not understood, and keeps two such names apart. */
export function escapedName(bytes: Uint8Array): string {
  const character = (byte: number): string =>
    byte < 0x80 ? String.fromCharCode(byte) : `%${byte.toString(16).toUpperCase()}`;
  return Array.from(bytes, character).join("");
}

/** Is told of a guess. Warnings with one `subject` say the same of different names, so one of them is enough. */
export type Warn = (subject: string, warning: string) => void;

/** For the names in one archive or folder. Those that are not UTF-8 get the code page that fits them all, or escapes. */
export function nameDecoder(names: readonly Buffer[], warn?: Warn): (bytes: Buffer) => string {
  const legacy = names.filter((bytes) => !isUtf8(bytes));
  const fitting = CODE_PAGES.find(({ decode, fits }) => legacy.every((bytes) => fits(decode(bytes), bytes)));
  const decode = fitting?.decode ?? escapedName;
  if (legacy[0]) {
    const outcome = fitting
      ? `were read as ${fitting.label}. That is a guess, so check people's names`
      : "fit no code page that the judge knows, and are shown by their bytes";
    warn?.(outcome, `File names that are not UTF-8, such as "${clipped(decode(legacy[0]), 60)}", ${outcome}.`);
  }
  return (bytes) => (isUtf8(bytes) ? bytes.toString() : decode(bytes));
}
