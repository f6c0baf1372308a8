// The tuned form for input that arrives in pieces, and is read once.
import type { Span } from "../tree.js";
import { CLOSE, OPEN, StrayCharacterError } from "../validate.js";
import { packBytes, packString } from "./block.js";
import { BLOCK, views } from "./memory.js";
import { addBlock, endSearch, startSearch } from "./search.js";

export type Chunk = string | Uint8Array;

/** Holds blocks of input at one bit a character. All have one size, and slots are first used in order from 0. */
export interface BlockStore {
  /** Must copy `block`. */
  put(slot: number, block: Uint8Array): void;
  get(slot: number): Uint8Array;
}

export interface SolverOptions {
  /** Where blocks wait while they hold an unmatched "(". Default: in memory. */
  readonly blockStore?: BlockStore;
  /** @deprecated The earlier name of `blockStore`. */
  readonly shelf?: BlockStore;
  /** Stores every block, for `slice`. */
  readonly keepText?: boolean;
}

export interface StreamSolver {
  /** How many characters it has taken. */
  readonly size: number;
  /** Takes more input. At a stray character it takes all before it, and throws a StrayCharacterError. */
  write(chunk: Chunk): void;
  /** The answer. Nothing may be written afterwards. */
  end(): Span;
  /** Part of the input as ASCII, in pieces. It needs `keepText`, and comes after `end`. */
  slice(start: number, end: number): Generator<Uint8Array>;
}

export function memoryStore(): BlockStore {
  const blocks: Uint8Array[] = [];
  return {
    put(slot, block) {
      blocks[slot] ??= new Uint8Array(block.length);
      blocks[slot].set(block);
    },
    get: (slot) => blocks[slot] as Uint8Array,
  };
}

function part(chunk: Chunk, start: number, end: number): Chunk {
  return typeof chunk === "string" ? chunk.slice(start, end) : chunk.subarray(start, end);
}

function pack(chunk: Chunk): boolean {
  return typeof chunk === "string" ? packString(chunk) : packBytes(chunk);
}

function firstStray(chunk: Chunk): number {
  return typeof chunk === "string" ? chunk.search(/[^()]/) : chunk.findIndex((byte) => (byte | 1) !== CLOSE);
}

function asText(chunk: Chunk): string {
  return typeof chunk === "string" ? chunk : new TextDecoder("utf-8", { ignoreBOM: true }).decode(chunk);
}

function unpacked(octets: Uint8Array, start: number, end: number): Uint8Array {
  const text = new Uint8Array(end - start);
  for (let i = start; i < end; i++) text[i - start] = OPEN | (((octets[i >> 3] as number) >> (i & 7)) & 1);
  return text;
}

export function createSolver(options: SolverOptions = {}): StreamSolver {
  const { blockStore = options.shelf ?? memoryStore(), keepText = false } = options;
  const search = startSearch();
  // Whoever solves something between two writes overwrites the shared block, so an unfinished one waits here.
  const unfinished = new Uint8Array(BLOCK);
  let size = 0;
  let answer: Span | undefined;

  const slotOf = (position: number, index: number): number => (keepText ? position / BLOCK : index);
  const add = (length: number): void => {
    const position = search.end;
    const slot = slotOf(position, addBlock(search, length));
    if (slot >= 0) blockStore.put(slot, views.octets);
  };
  const addUnfinished = (length: number): void => {
    packBytes(unfinished.subarray(0, length));
    add(length);
  };

  function write(chunk: Chunk): void {
    if (typeof chunk !== "string" && !(ArrayBuffer.isView(chunk) && chunk.BYTES_PER_ELEMENT === 1)) {
      throw new TypeError(`expected a string or a Uint8Array, but got ${chunk === null ? "null" : typeof chunk}`);
    }
    if (answer !== undefined) throw new Error("this solver has ended; create another for more input");
    for (let at = 0; at < chunk.length; ) {
      const filled = size % BLOCK;
      const piece = part(chunk, at, at + BLOCK - filled);
      if (!pack(piece)) {
        const stray = at + firstStray(piece);
        write(part(chunk, at, stray));
        throw new StrayCharacterError(asText(part(chunk, stray, stray + 4)), 0, size);
      }
      at += piece.length;
      size += piece.length;
      if (piece.length === BLOCK) add(BLOCK);
      else {
        unfinished.set(views.text.subarray(0, piece.length), filled);
        if (size % BLOCK === 0) addUnfinished(BLOCK);
      }
    }
  }

  return {
    get size() {
      return size;
    },
    write,
    end() {
      if (answer === undefined && size % BLOCK > 0) addUnfinished(size % BLOCK);
      answer ??= endSearch(search, (position, index) => views.octets.set(blockStore.get(slotOf(position, index))));
      return answer;
    },
    *slice(start, end) {
      if (!keepText || answer === undefined) throw new Error("slice needs a solver with keepText that has ended");
      if (!(start >= 0 && end <= size)) throw new RangeError(`${start} to ${end} is outside the ${size} characters`);
      for (let position = start - (start % BLOCK); position < end; position += BLOCK) {
        yield unpacked(
          blockStore.get(position / BLOCK),
          Math.max(start - position, 0),
          Math.min(end - position, BLOCK),
        );
      }
    },
  };
}

/** `lbsSpan` of all the chunks in a row, which may be strings or ASCII bytes. */
export async function lbsSpanStream(chunks: AsyncIterable<Chunk> | Iterable<Chunk>): Promise<Span> {
  const solver = createSolver();
  for await (const chunk of chunks) solver.write(chunk);
  return solver.end();
}

/** `lbsl` of the same. */
export async function lbslStream(chunks: AsyncIterable<Chunk> | Iterable<Chunk>): Promise<number> {
  return (await lbsSpanStream(chunks)).length;
}
