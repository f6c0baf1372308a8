// What a person puts right after a grading: a mark by hand, a new grading, or the round that someone is in.

import { InputError } from "../errors/input-error.js";
import { changeInvite } from "../interviews/invites.js";
import type { InterviewContext } from "../interviews/storage.js";
import { annotate, annotateNew, readAnnotation } from "../records/annotations.js";
import { changeEntry, type Entry, type Mark, removeIfEmpty } from "../records/entries.js";
import { suiteVersionOf } from "../records/round-version.js";
import { claimSeed, type StoredRound } from "../records/rounds.js";
import type { FullStore, GradingRecord } from "../records/store.js";
import type { Submission } from "../schema/submission.js";
import { taskOf } from "../tasks/catalogue.js";
import { findEntry } from "./results.js";

/** More than anyone has use for, and they fit the entry's one DynamoDB item. */
const MOST_COUNTING = 20;

/** Null takes the mark away. */
export async function setMark(store: FullStore, entry: Entry, mark: Omit<Mark, "at"> | null): Promise<void> {
  const at = new Date().toISOString();
  await changeEntry(store, entry.id, (stored) => ({ ...(stored ?? entry), mark: mark ? { ...mark, at } : undefined }));
}

export type Changes = Partial<
  Pick<Submission, "seed" | "suiteVersion" | "entry" | "allowSlow" | "language" | "limits">
>;

/** The terms of a new grading: the record's own, but for those that are changed. */
export function rejudgingTerms(record: GradingRecord, changes: Changes): Partial<Submission> {
  const { seed, entry, allowSlow, limits } = record.submission;
  const given = Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined));
  return {
    seed,
    suiteVersion: suiteVersionOf(record),
    entry,
    allowSlow,
    ...given,
    ...(changes.language && { languageGuessed: undefined }),
    limits: { ...limits, ...changes.limits },
  };
}

/** A new grading counts unasked only where it mends the judge's own failure, on the same cases. */
export function countsUnasked({ report }: GradingRecord, { seed, suiteVersion }: Changes): boolean {
  const isSame = [undefined, report?.seed].includes(seed) && [undefined, report?.suiteVersion].includes(suiteVersion);
  return report?.verdict === "judge_error" && isSame;
}

/** Call it before adding `copy`, a new grading of the record `original`. If it `counts`, it does so once it has a verdict. */
export async function linkCopy(store: FullStore, original: string, copy: string, counts: boolean): Promise<void> {
  const entry = await findEntry(store, original);
  if (entry === undefined) throw new InputError(`record ${original} has been deleted`);
  const { copyOf = original } = await readAnnotation(store, original);
  if (counts && !entry.records.includes(copyOf))
    throw new InputError(
      `record ${original} has been replaced by later work, so its result cannot count. Delete the later record first`,
    );
  await annotate(store, original, ({ copies = [] }) => ({ copies: [...new Set([...copies, copy])] }));
  await annotateNew(store, copy, { copyOf, entry: entry.id });
  if (!counts) return;
  await changeEntry(store, entry.id, (stored = entry) =>
    stored.counting?.includes(copy)
      ? undefined
      : { ...stored, counting: [copy, ...(stored.counting ?? [])].slice(0, MOST_COUNTING) },
  );
}

/** An interview that has not ended is from then on graded on the round's seed and terms. A result that exists stays. */
export async function moveEntry(context: InterviewContext, entry: Entry, round: StoredRound): Promise<void> {
  const { store } = context;
  const { seed, suiteVersion, allowSlow, task } = round;
  function checkTask(own: Pick<Submission, "task">): void {
    if (taskOf(own).id !== task)
      throw new InputError(`it is of the ${taskOf(own).id} task, and the round "${round.name}" is of the ${task} task`);
  }
  for (const id of entry.records) checkTask((await store.get(id))?.submission ?? round);
  if (entry.isInvite) {
    await changeInvite(context, entry.id, (invite) => {
      checkTask(invite);
      return { ...invite, seed, suiteVersion, allowSlow };
    });
    await claimSeed(store, round);
  }
  await changeEntry(store, entry.id, (stored) => ({ ...(stored ?? entry), round: round.id }));
  await removeIfEmpty(store, entry.round);
}
