// What the host can see of a running process: much through /proc, and less where there is none.
import { cpus } from "node:os";
import pidusage from "pidusage";
import type { Activity } from "./limit-clock.js";
import { hasProc, peakMemory, processorMs, processTree, wantsToRun } from "./process-tree.js";

export interface Observation extends Activity {
  /** The processes inside the sandbox, parents first. */
  readonly inside: readonly number[];
  /** Those, after the sandbox's own. Empty where there is no /proc. */
  readonly tree: readonly number[];
  readonly bytes: number;
}

/** Between two questions to the system. On Windows each starts PowerShell, which would keep a core busy. */
const PAUSE_MS = process.platform === "win32" ? 1000 : 0;

export type Observer = (root: number) => Observation;

function throughProc(wrappers: number): Observer {
  return (root) => {
    const tree = processTree(root);
    const inside = tree.slice(wrappers);
    return {
      inside,
      tree,
      bytes: peakMemory(inside),
      processorMs: processorMs(tree),
      isHeldUp: () => wantsToRun(tree),
    };
  };
}

/**
 * `ps` answers within a look, but PowerShell takes a second or more. So processor time that is reported late is passed on
 * as fast as a process can use it. A process counts as held up whenever no processor has been idle, if the tool works.
 */
function throughSystemTools(): Observer {
  let last: { memory: number; ctime: number } | undefined;
  let askAt = performance.now() + PAUSE_MS;
  let [idleMs, passedOnMs, lookedAt] = [0, 0, performance.now()];
  return (root) => {
    if (performance.now() >= askAt) {
      askAt = Number.POSITIVE_INFINITY;
      pidusage(root, (_, stats) => {
        last = stats ?? last;
        askAt = performance.now() + PAUSE_MS;
      });
    }
    const [idleBefore, now] = [idleMs, performance.now()];
    idleMs = cpus().reduce((sum, { times }) => sum + times.idle, 0);
    passedOnMs = Math.min(last?.ctime ?? 0, passedOnMs + now - lookedAt);
    lookedAt = now;
    const isHeldUp = last !== undefined && idleMs > 0 && idleMs === idleBefore;
    return { inside: [root], tree: [], bytes: last?.memory ?? 0, processorMs: passedOnMs, isHeldUp: () => isHeldUp };
  };
}

/** `wrappers` processes, from the root down, are the sandbox's own. */
export function createObserver(wrappers: number): Observer {
  return hasProc ? throughProc(wrappers) : throughSystemTools();
}
