// How strong someone's own tests are: which known wrong solutions they let through, and what cases would stop those.

import { lbsl } from "../../../core/tuned.js";
import type { Case } from "../../cases/case.js";
import { everyString } from "../../cases/strings.js";
import { DEFAULT_TASK, type TaskId } from "../../tasks/catalogue.js";
import { missedBy, type WrongSolution, wrongSolutions } from "../../tasks/mistakes.js";
import { quadraticSteps, STEPS_TO_STOP_COMPILED, STEPS_TO_STOP_INTERPRETED } from "../../tasks/quadratic.js";
import { openSource, sourceOfUploads, type UploadedFile } from "../readers/source.js";
import type { Audit } from "./audit-schema.js";
import { type OwnTests, readOwnTests } from "./own-tests.js";

/** Some string of up to this length shows each mistake that has no `longInput`. */
const EXHAUSTIVE_LENGTH = 12;

export interface AuditOptions {
  /** Default: `length`. */
  readonly task?: TaskId;
}

const caseOf = (input: string): Case => ({ input, expected: lbsl(input) });
const byLength = (a: Case, b: Case): number => a.input.length - b.input.length;

function catchingCase({ longInput, failsOn, sentence }: WrongSolution, shortCases: readonly Case[]): Case {
  const found = longInput
    ? caseOf(longInput.map(([word, times]) => word.repeat(times)).join(""))
    : shortCases.find(failsOn);
  if (found === undefined) throw new Error(`no input is known to show this mistake: ${sentence}`);
  return found;
}

/** Few of `candidates` that catch all of `mistakes`: again and again, the shortest of those that catch the most. */
function covering(mistakes: readonly WrongSolution[], candidates: readonly Case[]): Case[] {
  let choices = candidates
    .toSorted(byLength)
    .map((one) => ({ one, catches: mistakes.filter(({ failsOn }) => failsOn(one)) }));
  const chosen: Case[] = [];
  for (;;) {
    choices = choices.filter(({ catches }) => catches.length > 0);
    if (choices.length === 0) return chosen;
    const best = choices.reduce((first, next) => (next.catches.length > first.catches.length ? next : first));
    chosen.push(best.one);
    choices = choices.map(({ one, catches }) => ({ one, catches: catches.filter((m) => !best.catches.includes(m)) }));
  }
}

function quadraticOf(cases: readonly Case[]): Audit["quadratic"] {
  const steps = cases.reduce((most, { input }) => Math.max(most, quadraticSteps(input)), 0);
  const stops = steps >= STEPS_TO_STOP_COMPILED ? "any" : steps >= STEPS_TO_STOP_INTERPRETED ? "interpreted" : "none";
  return { steps, stops };
}

function auditOf({ inputs, ...reading }: OwnTests, task: TaskId): Audit {
  const cases = inputs.map(caseOf).sort(byLength);
  const shortCases = everyString(EXHAUSTIVE_LENGTH).map(caseOf);
  const missed = missedBy(cases, task).map((mistake) => ({ mistake, caughtBy: catchingCase(mistake, shortCases) }));
  // A mistake of logic gets a short case even where a long one would show it, since a person must read the failure.
  const [short, long] = [false, true].map((isLong) =>
    missed.filter(({ mistake }) => Boolean(mistake.longInput) === isLong),
  ) as [typeof missed, typeof missed];
  const added = [
    ...covering(
      short.map(({ mistake }) => mistake),
      shortCases,
    ),
    ...covering(
      long.map(({ mistake }) => mistake),
      long.map(({ caughtBy }) => caughtBy),
    ),
  ];
  return {
    task,
    inputs: cases.length,
    longest: cases.at(-1)?.input.length ?? 0,
    ...reading,
    mistakes: wrongSolutions(task).length,
    missed: [...short, ...long].map(({ mistake, caughtBy }) => ({ mistake: mistake.sentence, ...caughtBy })),
    quadratic: quadraticOf(cases),
    missingCases: added.sort(byLength),
  };
}

/** Audits the tests in these files, folders or zips together. Nothing in them is run. Unreadable ones throw an InputError. */
export async function auditSuite(
  paths: string | readonly string[],
  { task = DEFAULT_TASK }: AuditOptions = {},
): Promise<Audit> {
  const sources = [paths].flat().map((name) => ({ name, open: () => openSource(name) }));
  return auditOf(await readOwnTests(sources, task), task);
}

export interface UploadedTests extends AuditOptions {
  readonly files: readonly UploadedFile[];
}

/** The same, for files in memory. */
export async function auditUploads({ files, task = DEFAULT_TASK }: UploadedTests): Promise<Audit> {
  const sources = sourceOfUploads(files).map(({ name, source }) => ({ name, open: async () => source }));
  return auditOf(await readOwnTests(sources, task), task);
}
