// Runs the cases of each part of the score. A failure in one part does not stop the others.
import type { Case } from "../cases/case.js";
import { type PartName, shortPartNames } from "../rules/score-parts.js";
import type { Growth } from "../schema/report.js";
import { formatCount } from "../text/quantities.js";
import { checkBothBuilds } from "./check-group.js";
import type { CheckedAnswer } from "./formats/format.js";
import type { PlannedCase } from "./plan.js";
import { checkWhileSlow } from "./slow-cases.js";
import { type Checked, type CheckOptions, type FailedCase, isWrongOrCrashed, type Tester } from "./tester.js";

/** Once a file has failed, its verdict is known, and a call for its score gets this share of the time limit. */
const SHARE_AFTER_FAILURE = 0.25;

/** One case that was run. */
export interface Call extends PlannedCase {
  /** Absent if the call ended with a fault. */
  readonly answer?: CheckedAnswer;
  readonly isRight: boolean;
}

export interface PartResult {
  readonly part: PartName;
  readonly calls: readonly Call[];
  readonly failure?: FailedCase;
}

function resultOf(
  part: PartName,
  cases: readonly PlannedCase[],
  { answers, failure }: Pick<Checked, "answers" | "failure">,
): PartResult {
  const endedAt = failure?.fault ? cases.findIndex(({ input }) => input === failure.input) : -1;
  const calls = cases.slice(0, endedAt + 1 || answers.length).map((one, i) => {
    const answer = answers[i];
    return { ...one, answer, isRight: answer?.value === one.expected && one.input !== failure?.input };
  });
  return { part, calls, failure };
}

export const failuresIn = (parts: readonly PartResult[]): FailedCase[] => parts.flatMap(({ failure }) => failure ?? []);

export const limitsMetIn = (parts: readonly PartResult[]): number =>
  failuresIn(parts).filter((failure) => !isWrongOrCrashed(failure)).length;

/** Whether no one input is to blame: the file cannot be loaded, or its calls have used up their time together. */
export const hasNoInputToBlame = (failure: FailedCase): boolean =>
  stopsEverything(failure) || failure.fault?.code === "calls_out_of_time";

/** A file that cannot be loaded fails in every part alike. */
const stopsEverything = ({ fault }: FailedCase): boolean =>
  fault !== undefined && (fault.onLoad === true || fault.kind === "compile" || fault.kind === "not_gradable");

/** It cannot be loaded, or it has met a limit in two parts and passed none. Each further try would cost a new process. */
export function isHopeless(parts: readonly PartResult[]): boolean {
  return failuresIn(parts).some(stopsEverything) || (parts.every(({ failure }) => failure) && limitsMetIn(parts) >= 2);
}

const briefly = ({ limits }: Tester): CheckOptions => ({ once: true, timeMs: SHARE_AFTER_FAILURE * limits.timeMs });

/** Checks one part's cases, in less time if one of the `earlier` parts has met a limit. */
export async function checkPart(
  tester: Tester,
  part: PartName,
  cases: readonly PlannedCase[],
  earlier: readonly PartResult[],
): Promise<PartResult> {
  return resultOf(part, cases, await checkBothBuilds(tester, cases, limitsMetIn(earlier) > 0 ? briefly(tester) : {}));
}

export async function checkShortParts(tester: Tester, short: readonly PlannedCase[]): Promise<PartResult[]> {
  const parts: PartResult[] = [];
  for (const part of shortPartNames) {
    const cases = short.filter((one) => one.part === part);
    if (cases.length > 0) parts.push(await checkPart(tester, part, cases, parts));
    if (isHopeless(parts)) break;
  }
  return parts;
}

/** The long cases of a solution that is known to be too slow: as many as fit in a short time. */
export async function checkLongWhileSlow(
  tester: Tester,
  long: readonly PlannedCase[],
  growth: Growth,
): Promise<PartResult> {
  const { tried, ...checked } = await checkWhileSlow(tester, long, growth);
  const left = long.length - tried.length;
  if (!checked.failure && left > 0)
    tester.notes.add(
      `It was too slow to wait for on ${formatCount(left)} long cases. To run them all, allow slow solutions.`,
    );
  return resultOf("long inputs", tried, checked);
}

/**
 * The long part of a solution that failed on an input while it was timed. Where that decides the verdict, the long
 * cases are run too: they may show the same mistake on a shorter input.
 */
export async function checkLongAfter(
  tester: Tester,
  long: readonly PlannedCase[],
  failure: FailedCase,
  earlier: readonly PartResult[],
): Promise<PartResult> {
  if (failuresIn(earlier).length > 0 || !isWrongOrCrashed(failure)) return { part: "long inputs", calls: [], failure };
  const result = resultOf("long inputs", long, await checkBothBuilds(tester, long, briefly(tester)));
  return result.failure && isWrongOrCrashed(result.failure) ? result : { ...result, failure };
}

function shorterFirst({ input: a }: Case, { input: b }: Case): number {
  return a.length - b.length || Number(a > b) - Number(a < b);
}

/**
 * A short input says more than a long one, and among the short ones a mistake of logic more than a limit that was met.
 * Of the limits, only the first was met with the whole time allowed.
 */
export function failureToReport(parts: readonly PartResult[]): FailedCase | undefined {
  const weight = (failure: FailedCase): number => (stopsEverything(failure) ? 0 : isWrongOrCrashed(failure) ? 1 : 2);
  const inOrder = (a: FailedCase, b: FailedCase): number =>
    weight(a) - weight(b) || (isWrongOrCrashed(a) ? shorterFirst(a, b) : 0);
  return failuresIn(parts.filter(({ part }) => part !== "long inputs")).sort(inOrder)[0] ?? failuresIn(parts)[0];
}
