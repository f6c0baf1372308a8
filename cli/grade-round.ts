// Adding files to a stored round and grading them: on this machine, or at a deployment.

import { availableParallelism } from "node:os";
import type { Client } from "../client/index.js";
import { messageOf } from "../judge/errors/input-error.js";
import type { Entrant, Entrants } from "../judge/folders/entrants.js";
import { unjudged } from "../judge/grading/unjudged.js";
import { readHeartbeat } from "../judge/interviews/outages.js";
import { newId } from "../judge/records/id.js";
import type { PassedOver, Round } from "../judge/reports/round.js";
import { addFiles, type Planned } from "../judge/rounds/add-files.js";
import { makeEarlierRounds } from "../judge/rounds/earlier-releases.js";
import { loadRound } from "../judge/rounds/results.js";
import { openRound, type RoundRequest } from "../judge/rounds/terms.js";
import type { Report } from "../judge/schema/report.js";
import type { Submission } from "../judge/schema/submission.js";
import type { LocalGrader } from "./grader.js";
import { clearProgress, showProgress } from "./progress.js";

export interface RoundJob {
  readonly request: RoundRequest;
  readonly files: Entrants;
  readonly shared: Pick<Submission, "entry" | "command">;
  /** Told of each of these files' reports, in the order of the files. */
  onReport(report: Report): void;
}

export interface GradedRound {
  /** With everyone in it, and not only those whose files these were. */
  readonly round: Round;
  /** Of these files. */
  readonly passedOver: readonly PassedOver[];
}

/** Limits and classes count a process's own time, so gradings side by side change no verdict and no rank. */
const AT_ONCE = Math.min(availableParallelism(), 4);

async function gradeAll(
  grader: LocalGrader,
  planned: readonly Planned[],
  onReport: RoundJob["onReport"],
): Promise<void> {
  async function gradeOne(place: number, { id, submission }: Planned): Promise<Report> {
    // A file that the round has already keeps its result.
    const known = (await grader.store.get(id))?.report;
    if (known !== undefined) return known;
    const onProgress = (stage: string): void =>
      showProgress(`[${place + 1}/${planned.length}] ${submission.file}: ${stage}`);
    return grader
      .grade(submission, onProgress, id)
      .catch((error) => unjudged(submission, id, messageOf(error)))
      .finally(clearProgress);
  }
  /** Gradings are recorded and printed in the order of the files, whichever finishes first. */
  let earlier: Promise<void> = Promise.resolve();
  const waiting = planned.entries();
  async function work(): Promise<void> {
    for (const [place, one] of waiting) {
      const grading = gradeOne(place, one);
      earlier = Promise.all([grading, earlier]).then(async ([report]) => {
        await grader.record(one.submission, report);
        onReport(report);
      });
      await grading;
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  await earlier;
}

export async function gradeRoundHere(
  grader: LocalGrader,
  { request, files, shared, onReport }: RoundJob,
): Promise<GradedRound> {
  const { store } = grader;
  const entrants: Entrant[] = [];
  const passedOver = [...files.passedOver];
  for (const one of files.entrants) {
    const { file, candidate, studentId, language } = one;
    const reason = await grader.refusal(language);
    if (reason === undefined) entrants.push(one);
    else passedOver.push({ file, candidate, studentId, kind: "refused", reason });
  }
  await makeEarlierRounds(store);
  const round = await openRound(store, newId(), request);
  await gradeAll(grader, await addFiles(store, round, { entrants, passedOver }, shared), onReport);
  // A server finds by itself whatever reading an invite may queue.
  const context = { store, dispatch: async () => {}, heartbeat: () => readHeartbeat(store) };
  return { round: await loadRound(context, round, true), passedOver };
}

export async function gradeRoundThere(
  client: Client,
  { request, files, shared, onReport }: RoundJob,
): Promise<GradedRound> {
  const { name, suggestedName, seed, suiteVersion, task, allowSlow } = request;
  const round = await client.openRound({ name, suggestedName, seed, suiteVersion, task, allowSlow });
  const onProgress = (sent: number, people: number): void =>
    showProgress(`sent the files of ${sent} of ${people} people`);
  const { records, passedOver } = await client.addFiles(round.id, files, { entry: shared.entry, onProgress });
  for (const [place, { id }] of records.entries()) {
    showProgress(`[${place + 1}/${records.length}] waiting for the service`);
    onReport(await client.wait(id).finally(clearProgress));
  }
  return { round: await client.roundResults(round), passedOver };
}
