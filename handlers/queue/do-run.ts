// Takes a candidate's stored run to its one outcome. The run's place in the queue is its lease.
import { RUN_PATIENCE_MS } from "../../judge/interviews/limits.js";
import { notRun, type Run, type RunJob, type RunOutcome } from "../../judge/interviews/run.js";
import { readRun, writeRun } from "../../judge/interviews/runs.js";
import { readInvite, runKey } from "../../judge/interviews/storage.js";
import type { Document } from "../../judge/records/documents.js";
import type { FullStore } from "../../judge/records/store.js";
import { MAX_ATTEMPTS } from "../limits.js";
import { errorFields, type Log } from "../log.js";
import { Postponed } from "./grade-record.js";
import { withHeartbeat } from "./heartbeat.js";

export interface RunWorker {
  readonly store: FullStore;
  readonly log: Log;
  /** How long after a worker's death another may take over. */
  readonly leaseMs: number;
  executeRun(job: RunJob): Promise<RunOutcome>;
}

export function isOverdue({ at }: Run): boolean {
  return Date.now() > Date.parse(at) + RUN_PATIENCE_MS;
}

/** The run, if it is still to be done and nobody holds it. One that is overdue, or has lost its invite, is ended here. */
export async function triage(store: FullStore, id: string): Promise<Document<Run> | undefined> {
  const stored = await readRun(store, id);
  if (stored?.due === undefined || stored.due.at > Date.now()) return undefined;
  if ((await readInvite(store, stored.value.invite)) === undefined) await store.documents.remove(runKey(id));
  else if (isOverdue(stored.value)) {
    const outcome = notRun("the judge was too busy to run it. Run it again.");
    await writeRun(store, { ...stored.value, status: "done", outcome }, stored.version, 0);
  } else return stored;
  return undefined;
}

async function claimAndRun(worker: RunWorker, id: string): Promise<void> {
  const { store, log, leaseMs } = worker;
  const stored = await triage(store, id);
  if (stored === undefined) return;
  const { value: run } = stored;
  const attempts = run.attempts + 1;
  let { version } = stored;
  /** Does nothing once the run was deleted, or taken over. */
  const write = async (changes: Partial<Run>, dueAt: number): Promise<boolean> => {
    const written = await writeRun(store, { ...run, status: "running", attempts, ...changes }, version, dueAt);
    if (written) version++;
    return written;
  };
  const hold = (): Promise<boolean> => write({}, Date.now() + leaseMs);
  if (!(await hold())) return;

  const start = performance.now();
  const { language, source, inputs } = run;
  const warn = (error: unknown): void => log("warn", "lease not renewed", { run: id, ...errorFields(error) });
  try {
    const outcome =
      attempts > MAX_ATTEMPTS
        ? notRun(`the worker stopped ${MAX_ATTEMPTS} times before it could finish`)
        : await withHeartbeat(
            leaseMs / 3,
            async () => void (await hold().catch(warn)),
            () => worker.executeRun({ id, language, source, inputs }),
          );
    await write({ status: "done", outcome }, 0);
    log("info", "ran", { id: run.invite, run: id, attempt: attempts, ms: Math.round(performance.now() - start) });
  } catch (error) {
    await write({ status: "queued", ...(error instanceof Postponed && { attempts: run.attempts }) }, Date.now());
    throw error;
  }
}

/** Does nothing if the run is done or held. If it rejects, the run is left to be tried again. */
export function doRun(worker: RunWorker, id: string): Promise<void> {
  return claimAndRun(worker, id).catch((error) => {
    worker.log("warn", "run interrupted", { run: id, ...errorFields(error) });
    throw error;
  });
}
