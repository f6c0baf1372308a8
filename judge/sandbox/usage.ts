// A process's time as the host's kernel counts it, which nothing inside the sandbox can fake.
import { PROCESSOR_TICK_MS } from "../rules/limits.js";
import { hasProc, processorMs, threadTimes } from "./process-tree.js";

export interface Usage {
  /** On a processor, over all threads. */
  readonly ranMs: number;
  /** Ready to run, and kept waiting. */
  readonly waitedMs: number;
  /** The one that ran longest. */
  readonly thread?: number;
}

/** User and system time are each rounded to a tick, and so is a look at a process. */
const ROUNDING_MS = 2 * PROCESSOR_TICK_MS;

/** Where there is no /proc, `ownMs` stands in: a rough clock of the time that counts toward limits. */
export function startUsageCount(treeNow: () => readonly number[], ownMs: () => number): () => Usage {
  function read() {
    const tree = treeNow();
    return { threads: threadTimes(tree), roughMs: hasProc ? processorMs(tree) : ownMs() };
  }
  const before = read();
  return () => {
    const after = read();
    let [ranMs, waitedMs, longestMs] = [0, 0, 0];
    let busiest: number | undefined;
    for (const [thread, [ran, waited]] of after.threads) {
      const [ranBefore, waitedBefore] = before.threads.get(thread) ?? [0, 0];
      ranMs += Math.max(0, ran - ranBefore);
      waitedMs += Math.max(0, waited - waitedBefore);
      if (ran - ranBefore > longestMs) [busiest, longestMs] = [Number(thread), ran - ranBefore];
    }
    // Only the rough count has the threads and children that have ended.
    return { ranMs: Math.max(ranMs, after.roughMs - before.roughMs - ROUNDING_MS), waitedMs, thread: busiest };
  };
}
