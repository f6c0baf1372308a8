// The two ways in which a harness measures a call's space. docs/architecture.md has the protocol.
import { KB, MAX_LENGTH, MB } from "../rules/limits.js";
import type { Executable, Meter } from "./language.js";
import type { Precision } from "./precision.js";

/** Tells a harness to measure space. */
const ASKED = { LBS_METER: "1" };
/** Memory that glibc gave back would be counted again each time that it was taken. */
const KEEP_FREED_MEMORY = { MALLOC_MMAP_MAX_: "0", MALLOC_TRIM_THRESHOLD_: String(1024 * MB) };

/**
 * Counts the pages that a call is the first to touch in a new process: its heap, its stack, and the used part of any
 * buffer. Freed memory is used again, so garbage adds little.
 */
export function pageMeter(timed: Executable, precision: Partial<Precision> = {}): Meter {
  return {
    executable: { ...timed, env: { ...timed.env, ...ASKED, ...KEEP_FREED_MEMORY } },
    // At this length, even one bit for each character shows.
    precision: { noiseBytes: 14 * KB, floorBytes: 0, longest: 16 * MAX_LENGTH, ...precision },
  };
}

/** Collects the garbage several times during a call, and adds the stack to the most that was left. */
export function heapMeter(interpreted: Executable, precision: Partial<Precision> = {}): Meter {
  return {
    executable: { ...interpreted, env: { ...interpreted.env, ...ASKED } },
    precision: { noiseBytes: 2 * KB, floorBytes: 0, longest: MAX_LENGTH, ...precision },
  };
}
