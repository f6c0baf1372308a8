// The container sandbox as its supervisor sees it, from inside. judge/container starts the container.
// With no capabilities there is one user for both, so the submission is kept off the supervisor by other means.
import { readdirSync } from "node:fs";
import { stat } from "node:fs/promises";
import type { Sandbox } from "./sandbox.js";
import { seccompFilter } from "./seccomp.js";
import { none } from "./unconfined.js";

/** Where the Dockerfile puts the programs of judge/container/assets. */
export const IMAGE_TOOLS = "/opt/lbs-tools";

/** Ids only rise, or wrap to 300, so those of the first process and of the supervisor's threads stay the lowest. */
function firstFreeId(): number {
  return 1 + Math.max(...readdirSync("/proc/self/task").map(Number));
}

export const inContainer: Sandbox = {
  name: "container",
  taskset: `${IMAGE_TOOLS}/taskset`,
  async problem() {
    // Asynchronous on purpose: it makes Node start its pool of threads, which would otherwise get later ids.
    if (!(await stat(IMAGE_TOOLS).catch(() => false)))
      return { code: "absent", message: "this runner is not inside the judge's image" };
    return seccompFilter()
      ? undefined
      : { code: "broken", message: `it has no filter of system calls for ${process.arch}` };
  },
  wrap(command) {
    const launch = none.wrap(command);
    const argv = [`${IMAGE_TOOLS}/keeper`, ...launch.argv];
    const secondInput = seccompFilter({ sparedBelow: firstFreeId() });
    return { ...launch, argv, shell: `${IMAGE_TOOLS}/sh`, secondInput, wrappers: 1, endsWithJudge: true };
  },
};
