export const KB = 1024;
export const MB = 1024 * KB;

/** The problem's own bound. No longer input counts toward a verdict. */
export const MAX_LENGTH = 30_000;

/** The limits that a user may change. */
export interface Limits {
  /** For one call, on the host's clock. */
  readonly timeMs: number;
  /** Resident memory, beyond what the language's runtime needs for itself. */
  readonly memoryBytes: number;
  /** Printed during one call. */
  readonly outputBytes: number;
}

export const DEFAULT_LIMITS: Limits = {
  // Some hundred times what a linear solution needs in the slowest language.
  timeMs: 2000,
  memoryBytes: 256 * MB,
  // Room for a debugging line for each of 30,000 characters.
  outputBytes: 8 * MB,
};

/**
 * What one grading may take, from parsing to explaining, and how much of that is for the calls of one solution: two
 * minutes and 100 s. A right solution needs a few seconds. Both grow with a time limit that is over the default.
 */
export function budgetOf({ timeMs }: Limits): { readonly wholeMs: number; readonly callsMs: number } {
  const scale = Math.max(1, timeMs / DEFAULT_LIMITS.timeMs);
  return { wholeMs: 120_000 * scale, callsMs: 100_000 * scale };
}

/** The most of a grading's budget that its parser may take. A plain source of the largest size needs under a second. */
export const PARSING_MS = 20_000;

/** Far above any real solution, and small enough for one DynamoDB item with its report. */
export const MAX_SOURCE_BYTES = 256 * KB;
/** How much of a submission's printed output a report keeps. */
export const KEPT_OUTPUT_BYTES = 8 * KB;
/** How much of a compiler's or a runtime's message a report keeps. */
export const KEPT_MESSAGE_LENGTH = 4000;

/** The calls of one group of short cases get this many time limits, so that a sleep in each cannot add up to hours. */
export const TIME_LIMITS_PER_GROUP = 30;
/** A run of calls gets one time limit, and this much more for each call answered: ample for a short input. */
export const MS_PER_ANSWER = 10;
/** Likewise for each character answered: 100 times what linear Python needs. */
export const MS_PER_CHARACTER = 0.01;
/** The unit in which Linux reports processor time, and so the finest that a program's time is known. */
export const PROCESSOR_TICK_MS = 10;
/** For a runtime to start, before any of the submission's code runs. Missing it is the judge's failure. */
export const START_TIME_MS = 60_000;

/** For making a failing input shorter, which helps the reader and decides nothing. */
export const SHRINK_MS = 3000;

/** For the file to load, on top of one time limit: Pyodide takes seconds to import unittest. */
export const LOAD_TIME_MS = 5000;

/** A build takes a few seconds at most, even on a busy machine. */
export const BUILD_LIMITS: Limits = { timeMs: 20_000, memoryBytes: 1024 * MB, outputBytes: 1 * MB };
/** A statically linked Go or Rust program is under 10 MB. */
export const MAX_ARTIFACT_BYTES = 64 * MB;

/** The scratch folder of a running submission, which has no need of one. */
export const SCRATCH_BYTES = 16 * MB;
/** The scratch folder of a build. */
export const BUILD_SCRATCH_BYTES = 256 * MB;
/** Empty files take no space, but each takes the kernel's memory. */
export const MAX_SCRATCH_FILES = 2000;
/** A compiler is a handful of processes; a solution is one. */
export const MAX_PROCESSES = 16;
/** The kernel's own cap, which counts threads too: runtimes start a few for each core. */
export const MAX_THREADS = 256;
/** Pipes and sockets hold memory that no process is charged for. */
export const MAX_OPEN_FILES = 256;
/** Over 4 KB a frame for a recursion as deep as the longest input, and half the default memory limit. */
export const STACK_BYTES = 128 * MB;

/** Besides the solution itself. All of them together may take MAX_SOURCE_BYTES. */
export const MAX_OTHER_FILES = 50;
