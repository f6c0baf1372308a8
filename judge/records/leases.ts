// A lease gives one worker a job for a short time. It lapses unless it is renewed, so a worker that dies blocks nothing.
import { type Documents, updateDocument } from "./documents.js";
import type { Status, Store } from "./store.js";

/** A store has these for its records, and `documentLeases` makes them for any other job. */
export type Leases = Pick<Store, "claim" | "renew" | "release" | "waiting">;

/** The part of a job's document that its lease uses. The lease ends at the document's `due.at`. */
export interface Leased {
  readonly status: Status;
  readonly attempts: number;
  readonly holder?: string;
}

export const UNCLAIMED = { status: "queued", attempts: 0 } as const satisfies Leased;

/** For the documents in `queue`, whose keys are `prefix` and a job's id. A job is done once it has left the queue. */
export function documentLeases(documents: Documents, queue: string, prefix: string): Leases {
  function change(id: string, until: number, make: (job: Leased, heldUntil: number) => Leased | undefined) {
    return updateDocument<Leased>(documents, prefix + id, (stored) => {
      const changes = stored?.due && make(stored.value, stored.due.at);
      return changes && { ...stored, value: { ...stored.value, ...changes }, due: { queue, at: until } };
    });
  }

  return {
    async claim(id, { holder, until }) {
      const claimed = await change(id, until, ({ attempts }, heldUntil) =>
        heldUntil <= Date.now() ? { status: "running", attempts: attempts + 1, holder } : undefined,
      );
      return claimed?.attempts;
    },
    async renew(id, { holder, until }) {
      await change(id, until, (job) => (job.holder === holder ? job : undefined));
    },
    async release(id, holder) {
      await change(id, 0, (job) =>
        job.holder === holder ? { status: "queued", attempts: job.attempts - 1, holder: undefined } : undefined,
      );
    },
    async waiting(limit) {
      return (await documents.due(queue, limit)).map(({ key, createdAt }) => ({
        id: key.slice(prefix.length),
        createdAt,
      }));
    },
  };
}
