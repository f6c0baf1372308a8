// The sweep's part in interviews: deadlines at which nobody was there, and runs whose event was lost.
import type { Run } from "../../judge/interviews/run.js";
import { waitingRuns } from "../../judge/interviews/runs.js";
import { settleDueInvites } from "../../judge/interviews/upkeep.js";
import { forgiving } from "../app/hand-over.js";
import type { Service } from "../app/service.js";
import { errorFields } from "../log.js";
import { isOverdue, triage } from "../queue/do-run.js";

const SWEEP_SIZE = 50;

export async function sweepInterviews(service: Service, slots: number): Promise<void> {
  const { store, log } = service;
  const context = forgiving(service);
  const failed = (id: string, error: unknown): void => log("warn", "sweep failed", { id, ...errorFields(error) });
  await settleDueInvites(context, failed);
  const runs = await waitingRuns(store, SWEEP_SIZE);
  const end = ({ id }: Run): Promise<unknown> => triage(store, id).catch((error) => failed(id, error));
  // A grader that has a slot goes on to the rest.
  const fresh = runs.filter((run) => !isOverdue(run)).slice(0, slots);
  await Promise.all([...runs.filter(isOverdue).map(end), ...fresh.map(({ id }) => context.handOverRun(id))]);
}
