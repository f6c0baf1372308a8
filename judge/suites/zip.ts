// fflate deflates in JavaScript, and is pinned: Node's own zlib gives other bytes from one build to the next.
import { Zip, ZipDeflate } from "fflate";
import { InputError } from "../errors/input-error.js";
import type { SuiteFile } from "./formats/format.js";
import { PIECE } from "./input-pieces.js";
import { MAX_ZIPPED_CHARACTERS } from "./limits.js";

/** With only two characters nearly everything matches, so a higher level searches long and saves little. */
const LEVEL = 1;

export function requireZippable(characters: number): void {
  if (characters <= MAX_ZIPPED_CHARACTERS) return;
  throw new InputError("this suite is over the 4 GB that a zip holds; write it to a folder, or ask for less");
}

/** An archive of `files`, in pieces. Nothing in it depends on the clock, the time zone or the system. */
export function* zipped(files: readonly SuiteFile[]): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  const encoder = new TextEncoder();
  for (const { path, text } of files) {
    const entry = new ZipDeflate(path, { level: LEVEL });
    // A zip records local time, so this date is in local time too.
    entry.mtime = new Date(2000, 0, 1, 12);
    zip.add(entry);
    for (const piece of text) {
      const bytes = encoder.encode(piece);
      for (let at = 0; at < bytes.length; at += PIECE) {
        entry.push(bytes.subarray(at, at + PIECE));
        yield* ready.splice(0);
      }
    }
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}
