// Lambda retries an event only twice and may drop one, and the api function may die between storing and invoking.
import type { JobName } from "../../judge/interviews/storage.js";
import { settleDueInvites } from "../../judge/interviews/upkeep.js";
import type { Service } from "../app/service.js";
import { errorFields } from "../log.js";
import { JOB_KINDS, jobNames } from "../queue/kinds.js";

/** As many as the SDK has connections, which also keeps a backlog from multiplying its events. */
const SWEEP_SIZE = 50;

/** Ends interviews at their deadlines, dispatches the oldest jobs that nobody holds, and gives up on the overdue. */
export async function sweep(service: Pick<Service, "store" | "log" | "dispatch">, slots: number): Promise<void> {
  const { store, log, dispatch } = service;
  const failed = (id: string | undefined, error: unknown): void =>
    log("warn", "sweep failed", { id, ...errorFields(error) });

  let oldest = Date.now();

  async function sweepJobs(name: JobName): Promise<void> {
    const { leases, patienceMs, abandon } = JOB_KINDS[name];
    const giveUp = async (id: string): Promise<void> => {
      await abandon(store, id, "the judge was too busy to take it up in time");
      log("error", "given up", { id });
    };
    const waiting = await leases(store).waiting(SWEEP_SIZE);
    // An announcement waits for its receiver, and not for the judge.
    if (waiting[0] && name !== "webhook") oldest = Math.min(oldest, Date.parse(waiting[0].createdAt));
    const overdue = waiting.filter(({ createdAt }) => Date.now() - Date.parse(createdAt) >= patienceMs);
    // More graders than slots would only be turned away. One that has a slot goes on to the rest.
    const next = waiting.filter((job) => !overdue.includes(job)).slice(0, slots);
    await Promise.all([
      ...overdue.map(({ id }) => giveUp(id).catch((error) => failed(id, error))),
      ...next.map(({ id }) => dispatch(name, id).catch((error) => failed(id, error))),
    ]);
  }

  await Promise.all([settleDueInvites(service, failed), ...jobNames.map(sweepJobs)]);
  // scripts/stack-alarms.js makes a metric of this.
  log("info", "swept", { oldestSeconds: Math.round((Date.now() - oldest) / 1000) });
}
