// A candidate's runs. Each invite has one in the queue at most, so candidates take turns, however eager one is.

import { updateDocument } from "../records/documents.js";
import { newId } from "../records/id.js";
import { UNCLAIMED } from "../records/leases.js";
import type { FullStore } from "../records/store.js";
import { formatBytes } from "../text/quantities.js";
import { checkCode } from "./candidate-actions.js";
import { isWritten } from "./deadline.js";
import { withRecord } from "./filing.js";
import { type Code, type Invite, isSameCode } from "./invite.js";
import { changeInvite } from "./invites.js";
import { MAX_RUN_CODE_BYTES, MAX_RUNS, MAX_RUNS_PER_MINUTE } from "./limits.js";
import { gone, Refusal } from "./refusal.js";
import type { Run, RunOutcome } from "./run.js";
import { type InterviewContext, RUN_QUEUE, readInvite, readRun, runKey } from "./storage.js";
import { type TimelineEvent, timelineOf } from "./timeline.js";

const MINUTE_MS = 60_000;
/** A run is counted in its invite just before it is stored. One that is still missing after this never will be. */
const STORING_MS = 10_000;
const TURN_MS = 1000;
/** The least that a run stays out of the queue after its runner refused it. */
const PAUSE_MS = 2000;
/** For the worker that was told of a run to take it. */
const TAKING_MS = 1500;

/** False, with nothing changed, if the run is done already or was deleted. */
export async function finishRun(store: FullStore, id: string, outcome: RunOutcome): Promise<boolean> {
  const finished = await updateDocument<Run>(
    store.documents,
    runKey(id),
    (stored) => stored?.due && { createdAt: stored.createdAt, value: { ...stored.value, status: "done", outcome } },
  );
  return finished !== undefined;
}

export async function markWaiting(store: FullStore, id: string): Promise<void> {
  await updateDocument<Run>(
    store.documents,
    runKey(id),
    (stored) => stored && { ...stored, value: { ...stored.value, waiting: true } },
  );
}

/** Takes a run that was put back out of the queue for a while, so that those behind it go first. */
export async function pauseRun(store: FullStore, id: string): Promise<void> {
  const due = { queue: RUN_QUEUE, at: Date.now() + Math.round(PAUSE_MS * (1 + Math.random())) };
  await updateDocument<Run>(store.documents, runKey(id), (stored) =>
    stored?.value.status === "queued" ? { ...stored, due } : undefined,
  );
}

/**
 * An invite's run, for the candidate who waits for it. If it should be under way and is not, a worker is told again:
 * on AWS nothing else would do so before the next sweep.
 */
export async function lookAtRun(context: InterviewContext, invite: string, id: string): Promise<Run | undefined> {
  const stored = await context.store.documents.get<Run>(runKey(id));
  if (stored?.value.invite !== invite) return undefined;
  const isLeft = stored.due && Math.max(stored.due.at, Date.parse(stored.createdAt) + TAKING_MS) <= Date.now();
  if (isLeft) await context.dispatch("run", id);
  return stored.value;
}

/** Oldest first. */
export async function runsOf(store: FullStore, { runs }: Invite): Promise<Run[]> {
  return (await Promise.all(runs.map(({ id }) => readRun(store, id)))).filter((run) => run !== undefined);
}

/** That of the interview from which a record came, if it came from one. */
export async function timelineOfRecord(store: FullStore, id: string): Promise<TimelineEvent[] | undefined> {
  const invite = (await readInvite(store, id))?.value;
  return invite && timelineOf(withRecord(invite, await store.get(id)), await runsOf(store, invite), Date.now());
}

function checkAllowance({ runs }: Invite, bytes: number, now: number): void {
  const stillOpen = "you can still edit and submit";
  if (runs.length >= MAX_RUNS) throw new Refusal("no_runs_left", `all ${MAX_RUNS} runs are used: ${stillOpen}`);
  if (runs.reduce((sum, run) => sum + run.bytes, bytes) > MAX_RUN_CODE_BYTES) {
    const limit = formatBytes(MAX_RUN_CODE_BYTES);
    throw new Refusal("no_runs_left", `the code of all runs together may take ${limit}: ${stillOpen}`);
  }
  const earlier = runs.at(-MAX_RUNS_PER_MINUTE);
  const waitMs = earlier === undefined ? 0 : Date.parse(earlier.at) + MINUTE_MS - now;
  if (waitMs > 0) {
    const message = `the limit is ${MAX_RUNS_PER_MINUTE} runs a minute: wait ${Math.ceil(waitMs / 1000)} s`;
    throw new Refusal("too_soon", message, waitMs);
  }
}

/** Stores and queues a run, and gives its id. Asking again for the one under way gives that one. */
export async function addRun(
  context: InterviewContext,
  inviteId: string,
  code: Code,
  inputs: readonly string[],
  id = newId(),
): Promise<string> {
  const { store } = context;
  // The same request again, whose answer was lost.
  if ((await readRun(store, id))?.invite === inviteId) return id;
  const bytes = Buffer.byteLength(JSON.stringify(code.source));
  const { runs, task } = await changeInvite(context, inviteId, async (invite, now) => {
    checkCode(invite, code, now);
    if (invite.runs.at(-1)?.id === id) return invite;
    const last = invite.runs.at(-1);
    const run = last && (await readRun(store, last.id));
    if (run ? run.status !== "done" : last && now < Date.parse(last.at) + STORING_MS) {
      if (run && isSameCode(code, run) && JSON.stringify(run.inputs) === JSON.stringify(inputs)) return invite;
      throw new Refusal("too_soon", "the last run has not ended yet", TURN_MS);
    }
    checkAllowance(invite, bytes, now);
    const language = isWritten(invite, code) ? code.language : undefined;
    return { ...invite, runs: [...invite.runs, { id, at: new Date(now).toISOString(), bytes, language }] };
  });
  const last = runs.at(-1) as Invite["runs"][number];
  if (last.id === id) {
    const run: Run = { ...code, id, task, inputs, invite: inviteId, at: last.at, ...UNCLAIMED };
    await store.documents.put({
      key: runKey(id),
      value: run,
      version: 0,
      createdAt: run.at,
      due: { queue: RUN_QUEUE, at: 0 },
    });
    // A deletion that came between found nothing to remove. Should this process die here, the worker removes it.
    if ((await readInvite(store, inviteId)) === undefined) {
      await store.documents.remove(runKey(id));
      throw gone();
    }
  }
  await context.dispatch("run", last.id);
  return last.id;
}
