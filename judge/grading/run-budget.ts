// One budget for a whole run, however many readings and solutions its file has: other candidates wait for its worker.
import { faultOf } from "../failures/fault.js";
import type { Limits } from "../rules/limits.js";
import { notOpened, type Opened, type Program } from "../runners/runner.js";
import type { Opener } from "./open-reading.js";
import { totalMs } from "./tester.js";

/** For all the builds of a run together. */
const BUILDS_MS = 10_000;
/** For all of its calls together, in time limits. */
const CALLS_TIME_LIMITS = 2;

/** Once either part is used up, whatever else is asked fails at once. A run has no sanitizer's build. */
export function withRunBudget(runner: Opener, { timeMs }: Limits): Opener {
  const fault = faultOf("run_out_of_time");
  let [buildsMs, callsMs] = [BUILDS_MS, CALLS_TIME_LIMITS * timeMs];

  function budgeted(program: Program): Program {
    return {
      ...program,
      async run(request) {
        if (callsMs <= 0) return { answers: [], fault, output: "", memoryBytes: 0, notes: [] };
        const result = await program.run(request);
        const hung = result.fault?.kind === "time" ? result.fault : undefined;
        // A file that hangs while it loads has had more than a time limit.
        callsMs -= totalMs(result.answers) + (hung?.onLoad ? callsMs : hung ? timeMs : 0);
        return result;
      },
    };
  }

  return {
    async open(job): Promise<Opened> {
      if (buildsMs <= 0 || callsMs <= 0) return { ...notOpened(""), fault };
      const startedAt = performance.now();
      const opened = await runner.open({ ...job, sanitizes: false, buildMs: Math.ceil(buildsMs) });
      buildsMs -= performance.now() - startedAt;
      return opened.status === "ready" ? { ...opened, program: budgeted(opened.program) } : opened;
    },
  };
}
