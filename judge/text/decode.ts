// The one place where a user's bytes become text. It runs in a browser too.
import { InputError } from "../errors/input-error.js";

/** V8's longest string is just under 512 MB, and Node aborts on decoding a longer one. */
const MAX_MEGABYTES = 500;
/** A multiple of four, and few enough characters to pass as arguments. */
const BLOCK_BYTES = 65_536;
/** Enough of a text's start to tell UTF-16 by. */
export const SAMPLE_BYTES = 4096;
/** Roughly, in any of the languages: it only chooses between code pages. An unclosed one matches too, to stay linear. */
const COMMENT_OR_STRING =
  /(?:\/\/|#).*|\/\*[\s\S]*?(?:\*\/|$)|("""|''')[\s\S]*?(?:\1|$)|"[^"\n]*"?|'[^'\n]*'?|“[^”\n]*”?/g;

export interface Decoded {
  /** Without a byte-order mark. */
  readonly text: string;
  /** The code page that was assumed, if the bytes were no form of Unicode. */
  readonly guessed?: string;
}

function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function inBlocks(bytes: Uint8Array, decodeBlock: (block: Uint8Array) => string): string {
  const blocks = { length: Math.ceil(bytes.length / BLOCK_BYTES) };
  return Array.from(blocks, (_, i) => decodeBlock(bytes.subarray(i * BLOCK_BYTES, (i + 1) * BLOCK_BYTES))).join("");
}

/** Gives the text of the next bytes. Called with none at the end, it gives what was left. */
type PieceDecoder = (bytes?: Uint8Array) => string;

/** In one call, Node fails on long UTF-16, and some of its versions read Windows-1252 as Latin-1. */
function pieceDecoder(encoding: string): PieceDecoder {
  const decoder = new TextDecoder(encoding);
  return (bytes) => (bytes ? inBlocks(bytes, (block) => decoder.decode(block, { stream: true })) : decoder.decode());
}

function whole(decode: PieceDecoder, bytes: Uint8Array): string {
  return decode(bytes) + decode();
}

export function decodeWith(encoding: string, bytes: Uint8Array): string {
  return whole(pieceDecoder(encoding), bytes);
}

function utf32Decoder(littleEndian: boolean): PieceDecoder {
  let [point, count] = [0, 0];
  return (bytes = new Uint8Array()) =>
    inBlocks(bytes, (block) => {
      const points: number[] = [];
      for (const byte of block) {
        point = (littleEndian ? (point >>> 8) | (byte << 24) : (point << 8) | byte) >>> 0;
        // The first is the mark.
        if (++count % 4 === 0 && count > 4) points.push(point > 0x10ffff ? 0xfffd : point);
      }
      return String.fromCodePoint(...points);
    });
}

/** Without a mark, UTF-16 shows by the zero bytes of its ASCII characters, all on one side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = (side: number): number => sample.filter((byte, i) => byte === 0 && i % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (bytes.length % 2 === 1 || Math.max(even, odd) <= sample.length / 4) return undefined;
  if (odd > 8 * even) return "utf-16le";
  return even > 8 * odd ? "utf-16be" : undefined;
}

/** Whether all that is not ASCII, outside comments and strings, could be a name or a space. */
function readsAsCode(text: string): boolean {
  return !/[^\p{ASCII}\p{XID_Continue}\s]/u.test(text.replace(COMMENT_OR_STRING, ""));
}

/**
 * ASCII is the same in every code page, so a wrong guess only garbles the rest, with two exceptions. A double-byte
 * character that ends in a backslash's byte would swallow the next line or quote, and a name must stay letters.
 */
function legacy(bytes: Uint8Array): Decoded {
  const western = { text: decodeWith("windows-1252", bytes), guessed: "windows-1252" };
  const hasBackslash = bytes.some((byte, i) => byte >= 0x81 && bytes[i + 1] === 0x5c);
  if (!hasBackslash && readsAsCode(western.text)) return western;
  const readings = (encodings: readonly string[]): Decoded[] =>
    encodings.flatMap((guessed) => {
      const text = strictly(guessed, bytes);
      return text === undefined ? [] : [{ text, guessed }];
    });
  // Shift JIS takes the first byte of the others' characters for half-width katakana, so such a reading goes last.
  const rank = ({ text }: Decoded): number => Number(/[\uff61-\uff9f]/.test(text));
  const doubleByte = readings(["shift_jis", "gbk", "big5", "euc-kr"]).sort((a, b) => rank(a) - rank(b));
  const fallback = (hasBackslash && doubleByte[0]) || western;
  const all = [...doubleByte, fallback, ...readings(["windows-1251", "windows-1250", "windows-1253"])];
  return all.find(({ text }) => readsAsCode(text)) ?? fallback;
}

function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, i) => bytes[i] === byte);
}

/** A decoder for the text that starts with `head`, if it is UTF-16 or UTF-32. */
export function wideDecoder(head: Uint8Array): PieceDecoder | undefined {
  if (startsWith(head, 0xff, 0xfe, 0, 0)) return utf32Decoder(true);
  if (startsWith(head, 0, 0, 0xfe, 0xff)) return utf32Decoder(false);
  const encoding =
    (startsWith(head, 0xff, 0xfe) && "utf-16le") || (startsWith(head, 0xfe, 0xff) && "utf-16be") || unmarkedUtf16(head);
  return encoding ? pieceDecoder(encoding) : undefined;
}

export function decodeText(bytes: Uint8Array): Decoded {
  if (bytes.length > MAX_MEGABYTES * 2 ** 20) {
    throw new InputError(`the input is over ${MAX_MEGABYTES} MB, more than a JavaScript string holds`);
  }
  const decode = startsWith(bytes, 0xef, 0xbb, 0xbf) ? pieceDecoder("utf-8") : wideDecoder(bytes);
  const text = decode ? whole(decode, bytes) : strictly("utf-8", bytes);
  // A file that was saved with a mark twice has two.
  return text === undefined ? legacy(bytes) : { text: text.replace(/^\uFEFF+/, "") };
}
