// The store is the queue: nothing that was acknowledged lives only in memory.

import type { InterviewContext, JobName } from "../../judge/interviews/storage.js";
import { settleDueInvites } from "../../judge/interviews/upkeep.js";
import type { FullStore } from "../../judge/records/store.js";
import type { SandboxName } from "../../judge/sandbox/sandbox.js";
import { errorFields, type Log } from "../log.js";
import { type Worker, workOn } from "../queue/job.js";
import { JOB_KINDS, jobNames } from "../queue/kinds.js";
import { TaskProcess } from "./task-process.js";
import { Uptime } from "./uptime.js";

/** What a killed server was grading is taken up again within this time. */
const LEASE_MS = 10_000;
/** Between looks for deadlines and lapsed leases, and for what another server on the same file has stored. */
const POLL_MS = 1000;

export interface QueueOptions {
  readonly store: FullStore;
  readonly log: Log;
  /** Gradings at a time. */
  readonly jobs: number;
  readonly sandbox?: SandboxName;
}

/** Each kind of job has workers of its own, so a candidate never waits for a grading, nor a grading for runs. */
export class LocalQueue {
  readonly context: InterviewContext;
  readonly #uptime: Uptime;
  readonly #log: Log;
  readonly #pools: Readonly<Record<JobName, TaskProcess[]>>;
  readonly #busy = new Map<TaskProcess, { readonly id: string; readonly done: Promise<void> }>();
  readonly #poll = setInterval(() => this.wake(), POLL_MS);
  #upkeep: Promise<void> | undefined;
  #closed = false;

  constructor({ store, log, jobs, sandbox }: QueueOptions) {
    this.#uptime = new Uptime(store);
    const { heartbeat, onStoreFailure } = this.#uptime;
    this.context = { store, dispatch: this.dispatch, heartbeat, onStoreFailure };
    this.#log = log;
    const pool = (length: number): TaskProcess[] => Array.from({ length }, () => new TaskProcess(sandbox));
    this.#pools = { grading: pool(jobs), run: pool(jobs + 1) };
  }

  readonly dispatch = (name: JobName): Promise<void> =>
    this.#assign(name).catch((error) => this.#log("error", "queue not read", errorFields(error)));

  async #keepUp(): Promise<void> {
    const failed = (id: string | undefined, error: unknown): void =>
      this.#log("error", "invite not settled", { id, ...errorFields(error) });
    await this.#uptime.beat(this.context).catch((error) => failed(undefined, error));
    await settleDueInvites(this.context, failed);
    await Promise.all(jobNames.map(this.dispatch));
  }

  #idleWorker(name: JobName): TaskProcess | undefined {
    return this.#closed ? undefined : this.#pools[name].find((process) => !this.#busy.has(process));
  }

  /** Gives each idle worker of a pool the oldest job that is waiting. */
  async #assign(name: JobName): Promise<void> {
    if (this.#idleWorker(name) === undefined) return;
    for (const { id } of await JOB_KINDS[name].leases(this.context.store).waiting(this.#pools[name].length)) {
      const process = [...this.#busy.values()].some((job) => job.id === id) ? undefined : this.#idleWorker(name);
      if (process !== undefined) this.#busy.set(process, { id, done: this.#work(name, id, process) });
    }
  }

  async #work(name: JobName, id: string, process: TaskProcess): Promise<void> {
    const worker: Worker = {
      store: this.context.store,
      log: this.#log,
      leaseMs: LEASE_MS,
      grade: (record) => process.run("grade", record),
      executeRun: (job) => process.run("executeRun", job),
    };
    // A failure is left to the next poll, so that a store that keeps failing is not tried in a tight loop.
    await workOn(JOB_KINDS[name], id, worker).then(
      () => setImmediate(() => this.dispatch(name)),
      () => {},
    );
    this.#busy.delete(process);
  }

  /** Applies deadlines, and starts whatever is waiting. Never rejects. */
  wake(): Promise<void> {
    this.#upkeep ??= this.#keepUp().finally(() => {
      this.#upkeep = undefined;
    });
    return this.#upkeep;
  }

  /** Stops the work under way, and puts it back in the queue. */
  async close(): Promise<void> {
    this.#closed = true;
    clearInterval(this.#poll);
    for (const process of Object.values(this.#pools).flat()) process.close();
    await Promise.all([this.#upkeep, ...[...this.#busy.values()].map(({ done }) => done)]);
  }
}
