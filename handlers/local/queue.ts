// The store is the queue: nothing that was acknowledged lives only in memory.
import { waitingRuns } from "../../judge/interviews/runs.js";
import type { InterviewContext } from "../../judge/interviews/storage.js";
import { settleDueInvites } from "../../judge/interviews/upkeep.js";
import type { FullStore } from "../../judge/records/store.js";
import type { SandboxName } from "../../judge/sandbox/sandbox.js";
import { errorFields, type Log } from "../log.js";
import { doRun } from "../queue/do-run.js";
import { gradeRecord } from "../queue/grade-record.js";
import { TaskProcess } from "./task-process.js";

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

interface Work {
  readonly id: string;
  do(worker: TaskProcess): Promise<void>;
}

/**
 * Graders take submissions first, and candidates' runs when there are none. One more worker takes only runs. So a
 * candidate never waits for a long grading, and no number of runs holds a grading up.
 */
export class LocalQueue implements InterviewContext {
  readonly store: FullStore;
  readonly #log: Log;
  readonly #graders: TaskProcess[];
  readonly #workers: TaskProcess[];
  readonly #busy = new Map<TaskProcess, { readonly id: string; readonly done: Promise<void> }>();
  readonly #poll = setInterval(() => this.#look(), POLL_MS);
  #upkeep: Promise<void> | undefined;
  #closed = false;

  constructor({ store, log, jobs, sandbox }: QueueOptions) {
    this.store = store;
    this.#log = log;
    this.#graders = Array.from({ length: jobs }, () => new TaskProcess(sandbox));
    this.#workers = [new TaskProcess(sandbox), ...this.#graders];
  }

  readonly handOver = (): Promise<void> => this.wake();
  readonly handOverRun = this.handOver;

  #look(): void {
    const failed = (id: string | undefined, error: unknown): void =>
      this.#log("error", "invite not settled", { id, ...errorFields(error) });
    this.#upkeep ??= settleDueInvites(this, failed)
      .catch((error) => failed(undefined, error))
      .then(() => {
        this.#upkeep = undefined;
        return this.wake();
      });
  }

  async #gradings(limit: number): Promise<Work[]> {
    const shared = { store: this.store, log: this.#log, leaseMs: LEASE_MS };
    return (await this.store.waiting(limit)).map(({ id }) => ({
      id,
      do: (worker) => gradeRecord({ ...shared, grade: (record) => worker.run("grade", record) }, id),
    }));
  }

  async #runs(limit: number): Promise<Work[]> {
    const shared = { store: this.store, log: this.#log, leaseMs: LEASE_MS };
    return (await waitingRuns(this.store, limit)).map(({ id }) => ({
      id,
      do: (worker) => doRun({ ...shared, executeRun: (job) => worker.run("executeRun", job) }, id),
    }));
  }

  async #share(workers: readonly TaskProcess[], find: (limit: number) => Promise<Work[]>): Promise<void> {
    const idle = (): TaskProcess | undefined => (this.#closed ? undefined : workers.find((it) => !this.#busy.has(it)));
    if (idle() === undefined) return;
    for (const work of await find(workers.length)) {
      const worker = [...this.#busy.values()].some(({ id }) => id === work.id) ? undefined : idle();
      if (worker !== undefined) this.#busy.set(worker, { id: work.id, done: this.#do(work, worker) });
    }
  }

  async #do(work: Work, worker: TaskProcess): Promise<void> {
    // A failure is left to the next poll, so that a store that keeps failing is not tried in a tight loop.
    await work.do(worker).then(
      () => setImmediate(() => this.wake()),
      () => {},
    );
    this.#busy.delete(worker);
  }

  /** Gives each idle worker the oldest work that is waiting. Never rejects. */
  async wake(): Promise<void> {
    try {
      await this.#share(this.#graders, (limit) => this.#gradings(limit));
      await this.#share(this.#workers, (limit) => this.#runs(limit));
    } catch (error) {
      this.#log("error", "queue not read", errorFields(error));
    }
  }

  /** Stops the work under way, and puts it back in the queue. */
  async close(): Promise<void> {
    this.#closed = true;
    clearInterval(this.#poll);
    for (const worker of this.#workers) worker.close();
    await Promise.all([this.#upkeep, ...[...this.#busy.values()].map(({ done }) => done)]);
  }
}
