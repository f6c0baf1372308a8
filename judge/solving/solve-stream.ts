import type { Span } from "../../core/tree.js";
import { type Chunk, createSolver } from "../../core/tuned/stream.js";
import { feedPasted } from "../text/pasted-stream.js";
import { spillingStore } from "./spilling-store.js";

export interface SolveStreamOptions {
  /** Is given the segment as ASCII, in pieces that last until its promise settles. */
  readonly onSegment?: (pieces: Iterable<Uint8Array>, span: Span) => void | Promise<void>;
}

/**
 * What `lbs solve` does with a file or a pipe: any length, in the encodings, quotes and newlines that people save.
 * No chunk is used after the next is asked for, so the source may fill one buffer again and again.
 */
export async function solveStream(
  chunks: AsyncIterable<Chunk> | Iterable<Chunk>,
  { onSegment }: SolveStreamOptions = {},
): Promise<Span> {
  const blockStore = spillingStore();
  try {
    const solver = createSolver({ blockStore, keepText: onSegment !== undefined });
    await feedPasted(chunks, solver);
    const span = solver.end();
    await onSegment?.(solver.slice(span.start, span.end), span);
    return span;
  } finally {
    blockStore.close();
  }
}
