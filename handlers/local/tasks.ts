// The child process in which `lbs serve` does heavy work, so that its own event loop stays free.

import { constants, getPriority, setPriority } from "node:os";
import { createMachineRunner } from "../../judge/container/machine-runner.js";
import { InputError, messageOf } from "../../judge/errors/input-error.js";
import type { Upload } from "../../judge/folders/read-uploads.js";
import { readUploads } from "../../judge/folders/read-uploads.js";
import { getReady } from "../../judge/grading/get-ready.js";
import { grade } from "../../judge/grading/grade.js";
import { executeRun } from "../../judge/interviews/execute-run.js";
import type { RunJob } from "../../judge/interviews/run.js";
import type { LanguageId } from "../../judge/languages/catalogue.js";
import { SqliteStore } from "../../judge/records/sqlite.js";
import { selfTest } from "../../judge/runners/self-test.js";
import type { SandboxName } from "../../judge/sandbox/sandbox.js";
import type { Submission } from "../../judge/schema/submission.js";
import { auditUploads, type UploadedTests } from "../../judge/suites/audit/audit.js";
import { type DownloadOptions, downloadSuite } from "../../judge/suites/download.js";

const runner = createMachineRunner({ sandbox: process.argv[2] as SandboxName | undefined });

const tasks = {
  grade: ({ id, submission }: { id: string; submission: Submission }, onAllRight: (cases: number) => void) =>
    grade(submission, runner, { id, onAllRight }),
  executeRun: (job: RunJob) => executeRun(job, runner),
  /** Loads what a run needs. */
  prepare: (language: LanguageId) => getReady(runner, language),
  /** Fills a language's caches. Nobody waits for this, so it yields the processor to everything else. */
  warm(language: LanguageId) {
    setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
    return selfTest(runner, language);
  },
  finishErasing: (path: string) => new SqliteStore(path).finishErasing(),
  readUploads: (uploads: readonly Upload[]) => readUploads(uploads),
  audit: (tests: UploadedTests) => auditUploads(tests),
  suite: (options: DownloadOptions) => downloadSuite(options),
};

export type Tasks = typeof tasks;
/** What this process says of a task. */
export type Message = { readonly task: number } & (
  | { readonly progress: number }
  | { readonly value: unknown }
  | { readonly error: string; readonly isInputError: boolean }
);

process.on("message", async ({ task, name, argument }: { task: number; name: keyof Tasks; argument: never }) => {
  const send = (message: Message): void => void process.send?.(message, () => {});
  const message: Message = await tasks[name](argument, (progress) => send({ task, progress })).then(
    (value) => ({ task, value }),
    (error) => ({ task, error: messageOf(error), isInputError: error instanceof InputError }),
  );
  send(message);
});
// The server ends a process that stops answering.
setInterval(() => process.send?.("alive", () => {}), 1000).unref();
// The channel closes however the server ends, even by SIGKILL. Exiting removes the sandboxes and their folders.
process.on("disconnect", () => process.exit());
// A terminal signals the whole group, and it is for the server to decide what that means.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => {});
