import { workOn } from "../../handlers/queue/job.js";
import { JOB_KINDS } from "../../handlers/queue/kinds.js";

/** Has a worker take up one job. `worker` needs only the store and what this kind of job calls. */
export const workJob = (name, id, worker) =>
  workOn(JOB_KINDS[name], id, { log: () => {}, leaseMs: 3_600_000, ...worker });
