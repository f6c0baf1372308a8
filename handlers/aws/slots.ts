// A cap on the graders at work, so that they never take the executions that the api function needs.
// A slot is a leased document that is never done. The api takes one before it invokes a grader, since even a grader that
// only finds itself turned away takes an execution. Work for which no slot is free waits in the store for one who has a slot.
import type { JobName } from "../../judge/interviews/storage.js";
import { updateDocument } from "../../judge/records/documents.js";
import { documentLeases, type Leased, type Leases } from "../../judge/records/leases.js";
import { Postponed, type Worker, withLease } from "../queue/job.js";
import { JOB_KINDS } from "../queue/kinds.js";
import { poolOf, type Shares } from "./capacity.js";
import type { Errand, Reservation } from "./grader-event.js";

/** In a large pool, so many taken slots mean that it is all but full. */
const MOST_PROBES = 8;
/** Read from the queue at a time: more than a lagging index will wrongly name. */
const LOOK_AHEAD = 25;
/** For a grader to start. If its event is late or lost, the slot is free again after this. */
const RESERVED_MS = 15_000;

/** The kinds of job that each pool does, in this order. */
const JOBS_OF = { run: ["run"], grading: ["grading", "webhook"] } as const satisfies Record<string, JobName[]>;

interface Pool {
  readonly jobs: readonly JobName[];
  readonly leases: Leases;
  /** The slots to try, in order. */
  keys(): string[];
}

/** A slot can be claimed if it is free, or if it is the one that was `reserved`. */
function poolFor(errand: Errand, { store, slots }: Pick<Slots, "store" | "slots">, reserved?: Reservation): Pool {
  const pool = poolOf(errand);
  const queue = `${pool}-slots`;
  const claim: Leases["claim"] = async (key, { holder, until }) => {
    const taken = await updateDocument<Leased>(store.documents, key, (stored) => {
      const isOurs = reserved !== undefined && stored?.value.holder === reserved.holder;
      if ((stored?.due?.at ?? 0) > Date.now() && !isOurs) return undefined;
      const createdAt = stored?.createdAt ?? new Date().toISOString();
      return { createdAt, value: { status: "running", attempts: 1, holder }, due: { queue, at: until } };
    });
    return taken?.attempts;
  };
  function keys(): string[] {
    const size = slots[pool];
    const first = Math.floor(Math.random() * size);
    const probes = Array.from({ length: Math.min(size, MOST_PROBES) }, (_, i) => `${queue}/${(first + i) % size}`);
    return [...new Set(reserved ? [reserved.key, ...probes] : probes)];
  }
  return { jobs: JOBS_OF[pool], leases: { ...documentLeases(store.documents, queue, ""), claim }, keys };
}

export interface Slots extends Pick<Worker, "store" | "log" | "leaseMs">, Pick<Shares, "slots"> {
  /** Whether this invocation has time to start another job. */
  hasTime(): boolean;
}

/** Takes a slot, and has `invoke` start a grader in it. False if none is free. */
export async function startGrader(
  errand: Errand,
  slots: Pick<Slots, "store" | "slots">,
  invoke: (slot: Reservation) => Promise<unknown>,
): Promise<boolean> {
  const { leases, keys } = poolFor(errand, slots);
  const holder = crypto.randomUUID();
  for (const key of keys()) {
    if ((await leases.claim(key, { holder, until: Date.now() + RESERVED_MS })) === undefined) continue;
    await invoke({ key, holder }).catch(async (error) => {
      await leases.release(key, holder);
      throw error;
    });
    return true;
  }
  return false;
}

/** Works on `first`, and then on whatever waits for its pool. Without a slot it ends at once. */
export async function drainQueue(
  slots: Slots,
  first: Errand,
  work: (errand: Errand) => Promise<void>,
  reserved?: Reservation,
): Promise<void> {
  const { jobs, leases, keys } = poolFor(first, slots, reserved);
  // An index lags, and can go on naming a job that is done.
  const done = new Set<string>();
  let kinds = jobs;

  async function next(): Promise<Errand | undefined> {
    for (const name of slots.hasTime() ? kinds : []) {
      const waiting = await JOB_KINDS[name].leases(slots.store).waiting(LOOK_AHEAD);
      const job = waiting.find(({ id }) => !done.has(`${name} ${id}`));
      if (job) return { name, id: job.id };
    }
    return undefined;
  }

  async function attempt(one: Errand): Promise<void> {
    try {
      await work(one);
      done.add(`${one.name} ${one.id}`);
    } catch (error) {
      if (!(error instanceof Postponed)) throw error;
      // A run that was refused is out of the queue for a while, and the next may have a tenant. But each grading needs a
      // new tenant, so the next would be refused too: they are left for the sweep.
      if (one.name !== "run") kinds = kinds.filter((name) => name !== one.name);
    }
  }

  let errand: Errand | undefined = first;
  async function workInSlot(): Promise<boolean> {
    for (const key of keys()) {
      const isTaken = await withLease(leases, key, slots, async (_, holder) => {
        for (; errand !== undefined; errand = await next()) await attempt(errand);
        await leases.release(key, holder);
      });
      if (isTaken) return true;
    }
    return false;
  }
  // The look after each slot is for a job that was turned away just before the slot was freed.
  for (; errand !== undefined; errand = await next()) {
    if (!(await workInSlot())) return slots.log("info", "left for a grader that has a slot", { id: errand.id });
  }
}
