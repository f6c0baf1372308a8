// Tells a harness's replies from what the submission prints. The protocol is in docs/architecture.md.
import { randomBytes } from "node:crypto";
import { MB } from "../rules/limits.js";

/** Room for an answer as long as the longest input that is timed. */
const MAX_FRAME_BYTES = 2 * MB;
const NEWLINE = 0x0a;

export interface Frame {
  readonly tag: string;
  readonly payload: string;
}

export interface FrameReader {
  /** What the harness must start each reply with. */
  readonly nonce: string;
  read(chunk: Buffer): void;
  /** Gives up what was held back as the possible start of a reply. */
  end(): void;
}

/** How many bytes at the end of `bytes` could be the start of `nonce`. */
function overlap(bytes: Buffer, nonce: string): number {
  const tail = bytes.toString("latin1", Math.max(0, bytes.length - nonce.length + 1));
  let start = 0;
  while (!nonce.startsWith(tail.slice(start))) start++;
  return tail.length - start;
}

export function createFrameReader(onFrame: (frame: Frame) => void, onText: (bytes: Buffer) => void): FrameReader {
  const nonce = `~${randomBytes(8).toString("hex")}`;
  const mark = Buffer.from(nonce);
  let held: Buffer = Buffer.alloc(0);

  function read(chunk: Buffer): void {
    const bytes = held.length === 0 ? chunk : Buffer.concat([held, chunk]);
    let at = 0;
    for (;;) {
      const start = bytes.indexOf(mark, at);
      const textEnd = start >= 0 ? start : bytes.length - overlap(bytes.subarray(at), nonce);
      if (textEnd > at) onText(bytes.subarray(at, textEnd));
      const end = start >= 0 ? bytes.indexOf(NEWLINE, start) : -1;
      if (end < 0) {
        held = bytes.subarray(textEnd);
        if (held.length > MAX_FRAME_BYTES) release();
        return;
      }
      const line = bytes.toString("utf8", start + mark.length, Math.min(end, start + MAX_FRAME_BYTES));
      onFrame({ tag: line.charAt(0), payload: line.slice(2).replaceAll("\v", "\n") });
      at = end + 1;
    }
  }

  function release(): void {
    if (held.length > 0) onText(held);
    held = Buffer.alloc(0);
  }

  return { nonce, read, end: release };
}
