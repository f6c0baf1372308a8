import { randomUUID } from "node:crypto";
import { closeSync, openSync, readSync, unlinkSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BLOCK_OCTETS } from "../../core/tuned/memory.js";
import { type BlockStore, memoryStore } from "../../core/tuned/stream.js";
import { InputError } from "../errors/input-error.js";
import { MB } from "../rules/limits.js";
import { fileProblem } from "../text/file-problem.js";

/** Enough that no input of up to 67 million characters touches the disk. */
const MEMORY_BYTES = 8 * MB;

/** It has no name, so nothing is left of it however the process ends. */
function openScratchFile(): number {
  const path = join(tmpdir(), `lbs-solve-${randomUUID()}`);
  const file = openSync(path, "wx+", 0o600);
  unlinkSync(path);
  return file;
}

/** A store that goes on in a temporary file once it has filled `memoryBytes`. */
export function spillingStore(memoryBytes = MEMORY_BYTES): BlockStore & { close(): void } {
  const memory = memoryStore();
  const block = new Uint8Array(BLOCK_OCTETS);
  const offsetOf = (slot: number): number => (slot - Math.floor(memoryBytes / BLOCK_OCTETS)) * BLOCK_OCTETS;
  let file: number | undefined;
  return {
    put(slot, octets) {
      const offset = offsetOf(slot);
      if (offset < 0) return memory.put(slot, octets);
      try {
        file ??= openScratchFile();
        for (let at = 0; at < octets.length; ) at += writeSync(file, octets, at, octets.length - at, offset + at);
      } catch (error) {
        throw new InputError(
          `this input needs a temporary file of up to an eighth of its size in ${tmpdir()}, ` +
            `but ${fileProblem(error)}; set TMPDIR to another folder`,
        );
      }
    },
    get(slot) {
      if (offsetOf(slot) < 0) return memory.get(slot);
      if (readSync(file as number, block, 0, block.length, offsetOf(slot)) === block.length) return block;
      throw new Error("the temporary file was cut short");
    },
    close() {
      if (file !== undefined) closeSync(file);
      file = undefined;
    },
  };
}
