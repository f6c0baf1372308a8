// Candidates who type and run code against one server, each as the page would.

import { setTimeout } from "node:timers/promises";
import type { InterviewClient } from "../client/interview.js";
import { createInterviewClient } from "../client/interview.js";
import type { NewInvite, RunView } from "../client/interview-views.js";
import { ServiceError } from "../client/service-error.js";
import { createRandom } from "../judge/cases/random.js";
import type { Edit } from "../judge/interviews/invite.js";
import { isRight } from "../judge/interviews/run.js";
import { sampleSource } from "../judge/languages/starter.js";

export const INTERVIEW_MS = 45_000;
/** Twice as often as the page saves while someone types without a pause. */
const SAVE_MS = 700;
/** Between a run's results and the next run: far more eager than people are. */
const THINKING_MS = 20_000;
const RETRY_MS = 100;

/** It is wrong on the empty string alone, so it runs as a real one does, and is graded quickly. */
const SOLUTION = `${sampleSource("javascript", "reference").replace(/\(s\) *\{/, "$& if (!s) return 1;")}\n// `;
const KEYS_PER_SAVE = "abcdefg";

export const sourceAfter = (saves: number): string => SOLUTION + KEYS_PER_SAVE.repeat(saves);

export interface Tally {
  readonly saveMs: number[];
  readonly runMs: number[];
  /** Runs that were acknowledged, and did not give their answers. */
  readonly unanswered: string[];
  /** By invite, how many saves were acknowledged. */
  readonly saves: Map<string, number>;
}

/** The same request, until the server is back. Undefined once the interview is over. */
export async function persist<T>(request: () => Promise<T>): Promise<{ value: T; ms: number } | undefined> {
  for (; ; await setTimeout(RETRY_MS)) {
    const start = performance.now();
    try {
      return { value: await request(), ms: performance.now() - start };
    } catch (error) {
      if (error instanceof ServiceError && error.reason === "not_open") return undefined;
      if (!(error instanceof ServiceError) || error.status !== undefined) throw error;
    }
  }
}

export async function runOnce(candidate: InterviewClient, source: string): Promise<RunView | undefined> {
  const id = (await persist(() => candidate.startRun({ language: "javascript", source })))?.value;
  while (id !== undefined) {
    await setTimeout(RETRY_MS);
    const run = (await persist(() => candidate.getRun(id)))?.value;
    if (run?.status === "done") return run;
  }
  return undefined;
}

interface Habits {
  /** One who submits does so twice. The others leave it to the deadline. */
  readonly submits: boolean;
}

export async function takeInterview(
  { id, url, candidate: name }: NewInvite,
  { submits }: Habits,
  tally: Tally,
): Promise<void> {
  const candidate = createInterviewClient({ url, retries: 0 });
  const random = createRandom("interviews", name);
  await persist(() => candidate.start());
  const stopAt = performance.now() + (submits ? 0.8 * INTERVIEW_MS : Infinity);
  const saved = (): number => tally.saves.get(id) ?? 0;
  function next(): Edit {
    const [revision, at] = [saved(), new Date().toISOString()];
    const { length } = sourceAfter(revision);
    const keys = [...KEYS_PER_SAVE].map((text, i) => ({ at, from: length + i, to: length + i, text }));
    const edits = revision === 0 ? [{ at, from: 0, text: SOLUTION }, ...keys] : keys;
    return { language: "javascript", source: sourceAfter(revision + 1), revision, edits };
  }
  async function type(): Promise<void> {
    for (await setTimeout(random.int(0, SAVE_MS)); performance.now() < stopAt; await setTimeout(SAVE_MS)) {
      const save = await persist(() => candidate.saveDraft(next()));
      if (save === undefined) return;
      tally.saves.set(id, saved() + 1);
      tally.saveMs.push(save.ms);
    }
    const [first] = await Promise.all([0, 1].map(() => persist(() => candidate.submit(next()))));
    if (first !== undefined) tally.saves.set(id, saved() + 1);
  }
  const typing = type().then(() => false);
  async function run(): Promise<void> {
    for (
      let pause = random.int(0, THINKING_MS);
      await Promise.race([typing, setTimeout(pause, true)]);
      pause = THINKING_MS
    ) {
      const start = performance.now();
      const run = await runOnce(candidate, sourceAfter(saved()));
      if (run === undefined) return;
      tally.runMs.push(performance.now() - start);
      if (run.results?.filter(isRight).length !== 3) tally.unanswered.push(run.id);
    }
  }
  await Promise.all([typing, run()]);
}
