// A file or a pipe with one string on each line, in memory that depends on neither the lines' number nor their length.
import { StrayCharacterError, validate } from "../../core/validate.js";
import { InputError } from "../errors/input-error.js";
import { decodeText } from "../text/decode.js";
import { unwrapPasted } from "../text/pasted-input.js";
import { narrowed } from "../text/pasted-stream.js";

const NEWLINE = 0x0a;

export interface LineHandlers {
  /** A line of more bytes than this is not held in memory. */
  readonly longestBytes: number;
  /** Is given the next lines, as strings of parentheses alone. It answers false to stop the reading. */
  onLines(strings: string[]): Promise<boolean>;
  /** Is given the bytes of a longer line, which it must read to their end. */
  onLongLine(pieces: AsyncIterable<Uint8Array>): Promise<unknown>;
}

/** `line` has a character for each byte. It may be quoted or padded, like the one string of `lbs solve`. */
function stringOf(line: string): string {
  if (/^[()]*\r?$/.test(line)) return line.trimEnd();
  const s = unwrapPasted(decodeText(Buffer.from(line, "latin1")).text);
  validate(s);
  return s;
}

/** Hands over the lines in order. A bad one is an InputError with its number, once all before it were handed over. */
export async function readLines(source: AsyncIterable<Uint8Array>, handlers: LineHandlers): Promise<void> {
  const chunks = narrowed(source);
  /** What has been read and not handed over, with a character for each byte. */
  let pending = "";
  let lineNumber = 1;

  async function read(): Promise<Buffer | undefined> {
    const { done, value } = await chunks.next();
    return done ? undefined : Buffer.from(value.buffer, value.byteOffset, value.length);
  }

  async function* restOfLine(start: string): AsyncGenerator<Uint8Array> {
    yield Buffer.from(start, "latin1");
    for (let bytes = await read(); bytes !== undefined; bytes = await read()) {
      const end = bytes.indexOf(NEWLINE);
      if (end >= 0) pending = bytes.toString("latin1", end + 1);
      yield end < 0 ? bytes : bytes.subarray(0, end);
      if (end >= 0) return;
    }
  }

  async function handOver(lines: readonly string[]): Promise<boolean> {
    const strings: string[] = [];
    try {
      for (const line of lines) {
        strings.push(stringOf(line));
        lineNumber++;
      }
    } catch (error) {
      await handlers.onLines(strings);
      throw error;
    }
    return handlers.onLines(strings);
  }

  try {
    for (let isLast = false; !isLast; ) {
      if (pending.length > handlers.longestBytes) {
        const start = pending;
        pending = "";
        await handlers.onLongLine(restOfLine(start));
        lineNumber++;
      } else {
        const bytes = await read();
        isLast = bytes === undefined;
        pending += bytes?.toString("latin1") ?? "";
        if (bytes?.includes(NEWLINE) === false) continue;
      }
      const lines = pending.split("\n");
      pending = lines.pop() as string;
      // The last line may lack its newline, and old Windows tools end a file with Ctrl-Z.
      if (isLast && pending !== "" && pending !== "\x1a") lines.push(pending);
      if (!(await handOver(lines))) return;
    }
  } catch (error) {
    throw error instanceof StrayCharacterError ? new InputError(`line ${lineNumber}: ${error.message}`) : error;
  } finally {
    await chunks.return(undefined);
  }
}
