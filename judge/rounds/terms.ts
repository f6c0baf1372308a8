// Making a round, or joining one on its own seed and terms.

import { SUITE_VERSION } from "../cases/case.js";
import { freshSeed } from "../cases/random.js";
import { InputError } from "../errors/input-error.js";
import { derivedId } from "../records/derived-id.js";
import { suiteVersionOnSeed } from "../records/round-version.js";
import {
  addRound,
  claimSeed,
  type GradingTerms,
  type InterviewTerms,
  roundNamed,
  roundOnSeed,
  type StoredRound,
} from "../records/rounds.js";
import type { FullStore } from "../records/store.js";
import { momentLabel } from "../reports/view/labels.js";
import { DEFAULT_LIMITS } from "../rules/limits.js";
import { DEFAULT_TASK } from "../tasks/catalogue.js";

/** What is left out is the round's own if it exists, and else the usual. */
export interface RoundRequest extends Partial<GradingTerms>, InterviewTerms {
  readonly name?: string;
  /** What to call a new round that is given no name. The date by default. */
  readonly suggestedName?: string;
}

/** Leaves room for a number after it. */
const LONGEST_SUGGESTION = 200;

function newRound(id: string, { name, suggestedName, ...terms }: RoundRequest): StoredRound {
  const createdAt = new Date().toISOString();
  const { task = DEFAULT_TASK, seed = freshSeed(), suiteVersion = SUITE_VERSION } = terms;
  const unnamed = { name: suggestedName?.slice(0, LONGEST_SUGGESTION) ?? momentLabel(createdAt), isUnnamed: true };
  return {
    ...terms,
    id,
    createdAt,
    task,
    seed,
    suiteVersion,
    ...(name === undefined ? unnamed : { name: name.trim() }),
  };
}

/** Results can be ranked together only if they were graded alike. */
function checkFits(round: StoredRound, asked: RoundRequest): void {
  const limits = { ...DEFAULT_LIMITS, ...round.limits };
  const clashes = [
    [asked.seed, round.seed, `is on the seed ${round.seed}`],
    [asked.task, round.task, `is of the ${round.task} task`],
    [asked.suiteVersion, round.suiteVersion, `is on suite version ${round.suiteVersion}`],
    [asked.allowSlow, round.allowSlow ?? false, `${round.allowSlow ? "allows" : "does not allow"} slow solutions`],
    [asked.limits && { ...limits, ...asked.limits }, limits, "has other limits"],
    [asked.suite?.cases, round.suite?.cases, "has other cases"],
  ] as const;
  const clash = clashes.find(([wanted, own]) => wanted !== undefined && JSON.stringify(wanted) !== JSON.stringify(own));
  if (clash)
    throw new InputError(
      `the round "${round.name}" ${clash[2]}, and all in it are graded alike. Leave that choice out, or name another round`,
    );
}

/** The round of that name, or else a new one with this id. */
export async function openRound(store: FullStore, id: string, request: RoundRequest): Promise<StoredRound> {
  const existing = request.name === undefined ? undefined : await roundNamed(store, request.name);
  const suiteVersion = request.suiteVersion ?? (existing ? undefined : await suiteVersionOnSeed(store, request.seed));
  const round = existing ?? (await addRound(store, newRound(id, { ...request, suiteVersion })));
  checkFits(round, request);
  return round;
}

/** The round of all the invites on a seed, which is made with the first and named after the seed. */
export async function openRoundOnSeed(
  store: FullStore,
  request: RoundRequest & { readonly seed: string; readonly createdAt?: string },
): Promise<StoredRound> {
  const { seed, task = DEFAULT_TASK, createdAt } = request;
  const existing = await roundOnSeed(store, { seed, task });
  if (existing !== undefined) return existing;
  const round = newRound(derivedId("round", seed, task), {
    suggestedName: task === DEFAULT_TASK ? seed : `${seed}, ${task}`,
    ...request,
  });
  return claimSeed(store, await addRound(store, { ...round, createdAt: createdAt ?? round.createdAt }));
}

/** The part of a submission that its round decides. */
export function gradingTermsOf({ task, seed, suiteVersion, allowSlow, limits, suite }: StoredRound): GradingTerms {
  return { task, seed, suiteVersion, allowSlow, limits, suite };
}
