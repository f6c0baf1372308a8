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

/** Its figures are one look old. A process counts as held up whenever no processor has been idle. */
function throughSystemTools(): Observer {
  let last = { memory: 0, ctime: 0 };
  let isAsking = false;
  let idleMs = 0;
  return (root) => {
    if (!isAsking) {
      isAsking = true;
      pidusage(root, (_, stats) => {
        last = stats ?? last;
        isAsking = false;
      });
    }
    const idleBefore = idleMs;
    idleMs = cpus().reduce((sum, { times }) => sum + times.idle, 0);
    const isHeldUp = idleMs > 0 && idleMs === idleBefore;
    return { inside: [root], tree: [], bytes: last.memory, processorMs: last.ctime, isHeldUp: () => isHeldUp };
  };
}

/** `wrappers` processes, from the root down, are the sandbox's own. */
export function createObserver(wrappers: number): Observer {
  return hasProc ? throughProc(wrappers) : throughSystemTools();
}
