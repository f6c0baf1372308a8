// `unwrapPasted(decodeText(bytes))` for bytes of any length. The first run of parentheses goes to the solver as it
// comes. What stands around it is kept, and is unwrapped with a short stand-in for that run.
import type { Chunk, StreamSolver } from "../../core/tuned/stream.js";
import { CLOSE, StrayCharacterError } from "../../core/validate.js";
import { decodeText, SAMPLE_BYTES, wideDecoder } from "./decode.js";
import { unwrapPasted } from "./pasted-input.js";

const STAND_IN = "()";
/** Far more than quotes and an assignment take. Past it, blank chunks are dropped, and a second such amount is stray. */
const MARGIN_BYTES = 65_536;
const CLOSINGS = ["", '"', "'", "`", "”", "’", "“"];

/** The same text in an encoding that has ASCII's bytes: UTF-16 and UTF-32 become UTF-8. */
export async function* narrowed(chunks: AsyncIterable<Chunk> | Iterable<Chunk>): AsyncGenerator<Uint8Array> {
  let head: Uint8Array | undefined = new Uint8Array();
  let decode: ReturnType<typeof wideDecoder>;
  const narrow = (bytes: Uint8Array): Uint8Array => (decode ? Buffer.from(decode(bytes)) : bytes);
  for await (const chunk of chunks) {
    const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
    if (head === undefined) {
      yield narrow(bytes);
      continue;
    }
    head = Buffer.concat([head, bytes]);
    // Whoever has sent a line may be waiting for its answer. In a wide encoding, a line would hold a zero byte.
    const isNarrowLine = head.length > 1 && head.at(-1) === 0x0a && !head.includes(0) && (head[0] as number) < 0xfe;
    if (head.length < SAMPLE_BYTES && !isNarrowLine) continue;
    decode = wideDecoder(head.subarray(0, SAMPLE_BYTES));
    yield narrow(head);
    head = undefined;
  }
  if (head !== undefined) {
    decode = wideDecoder(head);
    yield narrow(head);
  }
  if (decode) yield Buffer.from(decode());
}

function isBlank(byte: number): boolean {
  return byte === 0x20 || (byte >= 0x09 && byte <= 0x0d);
}

/** What stands on one side of the parentheses. */
function createMargin(): { add(bytes: Uint8Array): boolean; bytes(): Uint8Array } {
  const kept: Uint8Array[] = [];
  let size = 0;
  return {
    /** False once it is too much to be a wrapping. */
    add(bytes) {
      for (let at = 0; at < bytes.length; at += MARGIN_BYTES) {
        const piece = bytes.subarray(at, at + MARGIN_BYTES);
        if (size >= MARGIN_BYTES && piece.every(isBlank)) continue;
        kept.push(new Uint8Array(piece));
        size += piece.length;
        if (size > 8 * MARGIN_BYTES) return false;
      }
      return true;
    },
    bytes: () => Buffer.concat(kept),
  };
}

/** Writes the parentheses that `bytes` start with, and gives the rest. */
function writeRun(solver: StreamSolver, bytes: Uint8Array): Uint8Array {
  const before = solver.size;
  try {
    solver.write(bytes);
  } catch (error) {
    if (!(error instanceof StrayCharacterError)) throw error;
  }
  return bytes.subarray(solver.size - before);
}

/** Throws at the first stray character. If the text was `cut` short, an opening quote may yet have been closed. */
function checkWrapping(before: Uint8Array, size: number, after: Uint8Array, cut: boolean): void {
  const run = STAND_IN.slice(0, size);
  // A cut may split a character, and the rest would then pass for some code page.
  const whole = cut ? after.subarray(0, after.findLastIndex((byte) => byte < 0x80) + 1 || undefined) : after;
  const { text } = decodeText(Buffer.concat([before, Buffer.from(run), whole]));
  const readings = cut ? CLOSINGS.map((closing) => unwrapPasted(`${text}_${closing}`)) : [];
  const s = readings.find((reading) => size > 0 && reading.startsWith(run)) ?? unwrapPasted(cut ? `${text}_` : text);
  const stray = s.search(/[^()]/);
  if (stray >= 0) throw new StrayCharacterError(s, stray, stray > 0 ? size - run.length : 0);
}

/** Writes the string to `solver`, out of the ways that people save or paste one. */
export async function feedPasted(chunks: AsyncIterable<Chunk> | Iterable<Chunk>, solver: StreamSolver): Promise<void> {
  const [before, after] = [createMargin(), createMargin()];
  let ended = false;
  let cut = false;
  for await (let bytes of narrowed(chunks)) {
    if (solver.size === 0) {
      const start = bytes.findIndex((byte) => (byte | 1) === CLOSE);
      cut = !before.add(start < 0 ? bytes : bytes.subarray(0, start));
      if (cut) break;
      if (start < 0) continue;
      bytes = bytes.subarray(start);
    }
    if (!ended) bytes = writeRun(solver, bytes);
    ended ||= bytes.length > 0;
    cut = !after.add(bytes);
    if (cut) break;
  }
  checkWrapping(before.bytes(), solver.size, after.bytes(), cut);
}
