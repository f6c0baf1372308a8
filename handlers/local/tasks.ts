// The child process in which `lbs serve` does heavy work, so that its own event loop stays free.

import { createMachineRunner } from "../../judge/container/machine-runner.js";
import { InputError, messageOf } from "../../judge/errors/input-error.js";
import { grade } from "../../judge/grading/grade.js";
import { executeRun } from "../../judge/interviews/execute-run.js";
import type { RunJob } from "../../judge/interviews/run.js";
import type { SandboxName } from "../../judge/sandbox/sandbox.js";
import type { Submission } from "../../judge/schema/submission.js";
import { type DownloadOptions, downloadSuite } from "../../judge/suites/download.js";

const runner = createMachineRunner({ sandbox: process.argv[2] as SandboxName | undefined });

const tasks = {
  grade: ({ id, submission }: { id: string; submission: Submission }) => grade(submission, runner, { id }),
  executeRun: (job: RunJob) => executeRun(job, runner),
  suite: (options: DownloadOptions) => downloadSuite(options),
};

export type Tasks = typeof tasks;
export type Outcome = { readonly value: unknown } | { readonly message: string; readonly isInputError: boolean };

process.on("message", async ({ name, argument }: { name: keyof Tasks; argument: never }) => {
  const outcome: Outcome = await tasks[name](argument).then(
    (value) => ({ value }),
    (error) => ({ message: messageOf(error), isInputError: error instanceof InputError }),
  );
  process.send?.(outcome, () => {});
});
// The channel closes however the server ends, even by SIGKILL. Exiting removes the sandboxes and their folders.
process.on("disconnect", () => process.exit());
// A terminal signals the whole group, and it is for the server to decide what that means.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => {});
