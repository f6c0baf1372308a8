// The store is the queue: nothing that was acknowledged lives only in memory.

import type { InterviewContext, JobName } from "../../judge/interviews/storage.js";
import { settleDueInvites } from "../../judge/interviews/upkeep.js";
import type { LanguageId } from "../../judge/languages/catalogue.js";
import type { FullStore } from "../../judge/records/store.js";
import type { SandboxName } from "../../judge/sandbox/sandbox.js";
import { errorFields, type Log } from "../log.js";
import { type Worker, workOn } from "../queue/job.js";
import { JOB_KINDS, jobNames } from "../queue/kinds.js";
import type { WebhookSettings } from "../webhook-settings.js";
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
  readonly webhook?: WebhookSettings;
}

/** A run that has taken this long gives up its place, and goes on beside the next. So no loop or build makes a queue. */
const QUICK_RUN_MS = 500;
/** With long ones beside them, runs may come to this many times their places. It bounds the memory that they take. */
const RUN_OVERBOOKING = 4;
const DELIVERIES_AT_ONCE = 4;

interface Active {
  readonly startedAt: number;
  readonly done: Promise<void>;
}

function leastBusy(processes: readonly TaskProcess[]): TaskProcess {
  return processes.reduce((least, one) => (one.load < least.load ? one : least));
}

/** Each kind of job has places of its own, so a candidate never waits for a grading, nor a grading for runs. */
export class LocalQueue {
  readonly context: InterviewContext;
  readonly #uptime: Uptime;
  readonly #log: Log;
  readonly #options: QueueOptions;
  /** A grading has a process to itself, for its timings' sake. Runs share theirs, since they only wait for sandboxes. */
  readonly #processes: Readonly<Record<"grading" | "run", TaskProcess[]>>;
  /** By the job's id. */
  readonly #active: Readonly<Record<JobName, Map<string, Active>>> = {
    grading: new Map(),
    run: new Map(),
    webhook: new Map(),
  };
  readonly #poll = setInterval(() => this.wake(), POLL_MS);
  #upkeep: Promise<void> | undefined;
  #closed = false;

  constructor(options: QueueOptions) {
    const { store, log, jobs, sandbox } = options;
    this.#options = options;
    this.#uptime = new Uptime(store);
    const { heartbeat, onStoreFailure } = this.#uptime;
    this.context = { store, dispatch: this.dispatch, heartbeat, onStoreFailure };
    this.#log = log;
    const pool = (length: number): TaskProcess[] => Array.from({ length }, () => new TaskProcess(sandbox));
    this.#processes = { grading: pool(jobs), run: pool(2 + Math.floor(jobs / 8)) };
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

  /** How many more jobs of a kind may start now. */
  #room(name: JobName): number {
    const { jobs } = this.#options;
    const active = [...this.#active[name].values()];
    if (this.#closed) return 0;
    if (name !== "run") return (name === "grading" ? jobs : DELIVERIES_AT_ONCE) - active.length;
    const quick = active.filter(({ startedAt }) => performance.now() - startedAt < QUICK_RUN_MS);
    return Math.min(jobs + 1 - quick.length, RUN_OVERBOOKING * (jobs + 1) - active.length);
  }

  /** Starts the oldest jobs that are waiting, as far as there is room. */
  async #assign(name: JobName): Promise<void> {
    if (this.#room(name) <= 0) return;
    const active = this.#active[name];
    for (const { id } of await JOB_KINDS[name].leases(this.context.store).waiting(this.#room(name) + active.size)) {
      if (this.#room(name) <= 0 || active.has(id)) continue;
      const aging = setTimeout(() => this.dispatch(name), QUICK_RUN_MS + 5);
      const done = this.#work(name, id).finally(() => {
        clearTimeout(aging);
        active.delete(id);
      });
      active.set(id, { startedAt: performance.now(), done });
    }
  }

  /** Starts the processes for runs, and has each load what these languages need. */
  async prepareRuns(languages: readonly LanguageId[]): Promise<void> {
    for (const process of this.#processes.run) for (const language of languages) await process.run("prepare", language);
  }

  async #work(name: JobName, id: string): Promise<void> {
    const worker: Worker = {
      store: this.context.store,
      log: this.#log,
      leaseMs: LEASE_MS,
      webhook: this.#options.webhook,
      grade: (record, onProgress, signal) =>
        leastBusy(this.#processes.grading).run("grade", record, { onProgress, signal }),
      executeRun: (job) => leastBusy(this.#processes.run).run("executeRun", job),
    };
    // A failure is left to the next poll, so that a store that keeps failing is not tried in a tight loop.
    await workOn(JOB_KINDS[name], id, worker).then(
      () => setImmediate(() => this.dispatch(name)),
      () => {},
    );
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
    for (const process of Object.values(this.#processes).flat()) process.close();
    await Promise.all([
      this.#upkeep,
      ...Object.values(this.#active).flatMap((jobs) => [...jobs.values()].map(({ done }) => done)),
    ]);
  }
}
