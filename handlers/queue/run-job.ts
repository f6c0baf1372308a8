import { RUN_PATIENCE_MS } from "../../judge/interviews/limits.js";
import { notRun } from "../../judge/interviews/run.js";
import { finishRun, markWaiting } from "../../judge/interviews/runs.js";
import { RUN_QUEUE, readInvite, readRun, runKey } from "../../judge/interviews/storage.js";
import { documentLeases } from "../../judge/records/leases.js";
import type { JobKind } from "./job.js";

/** Gives a candidate's run its outcome. */
export const runJob: JobKind = {
  doneEvent: "ran",
  patienceMs: RUN_PATIENCE_MS,
  leases: ({ documents }) => documentLeases(documents, RUN_QUEUE, runKey("")),

  async perform({ store, executeRun }, id) {
    const run = await readRun(store, id);
    if (run === undefined) return undefined;
    const { invite, language, source, task, inputs, at } = run;
    if ((await readInvite(store, invite)) === undefined) return void (await store.documents.remove(runKey(id)));
    const outcome =
      Date.now() > Date.parse(at) + RUN_PATIENCE_MS
        ? notRun("the judge was too busy to run it. Run it again.")
        : await executeRun({ id, invite, language, source, task, inputs }, () => markWaiting(store, id));
    return (await finishRun(store, id, outcome)) ? { invite } : undefined;
  },

  abandon: (store, id, cause) => finishRun(store, id, notRun(cause)),
};
