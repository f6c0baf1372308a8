import type { Case } from "../../cases/case.js";
import type { Report } from "../../schema/report.js";
import { knownMistakes } from "../../tasks/mistakes.js";
import type { Outcome, Result, Task } from "../../tasks/task.js";
import { type FailedCase, type Tester, totalMs } from "../tester.js";
import { patternOf } from "./pattern.js";

const outcomeOf = ({ input, expected, actual, given }: FailedCase): Outcome => ({
  input,
  expected,
  value: actual,
  given,
});

/** Each crash costs a new process, so a solution that crashes on thousands of cases cannot be asked them all. */
const MAX_CRASHES = 8;
/** An explanation is not worth a longer wait than this many time limits. */
const MAX_TIME_LIMITS = 5;

/** What the plain build makes of every one of `cases`, or undefined if that cannot be had quickly. */
async function outcomesOf(
  tester: Tester,
  failure: FailedCase,
  cases: readonly Case[],
  known: ReadonlyMap<string, Result>,
): Promise<Outcome[] | undefined> {
  const values = new Map<string, Pick<Outcome, "value" | "given">>([...known, [failure.input, outcomeOf(failure)]]);
  let missing = cases.filter(({ input }) => !values.has(input));
  for (
    let [crashes, spentMs] = [0, 0];
    missing.length > 0;
    missing = missing.filter(({ input }) => !values.has(input))
  ) {
    if (crashes > MAX_CRASHES || spentMs > MAX_TIME_LIMITS * tester.limits.timeMs) return undefined;
    const { answers, fault } = await tester.check("timed", missing, { once: true });
    if (fault !== undefined && fault.kind !== "crash") return undefined;
    const given = [...answers, ...(fault ? [{ value: null }] : [])];
    for (const [i, value] of given.entries()) values.set((missing[i] as Case).input, value);
    spentMs += totalMs(answers);
    if (fault) crashes++;
  }
  return cases.map(({ input, expected }) => {
    const { value = null, given } = values.get(input) ?? {};
    return { input, expected, value, given };
  });
}

/** Names a mistake if it, and no other, explains the answer on every one of `shortCases`. Else it looks for a pattern. */
export async function diagnose(
  tester: Tester,
  task: Task,
  failure: FailedCase,
  shortCases: readonly Case[],
  /** The answers that it has given already. */
  known: ReadonlyMap<string, Result>,
): Promise<Pick<Report, "diagnosis" | "pattern">> {
  if (failure.build === "checked") {
    // The plain build may answer rightly wherever the sanitizer sees the same fault.
    const others = shortCases.filter(({ input }) => input !== failure.input);
    if ((await tester.check("checked", others, { once: true })).fault) return {};
  }
  const outcomes = await outcomesOf(tester, failure, shortCases, known);
  if (outcomes === undefined || outcomes.every(({ value, expected }) => value === expected)) return {};
  const seen = [outcomeOf(failure), ...outcomes];
  const fitting = knownMistakes(task.id).filter(({ fits }) => seen.every(fits));
  const exact = fitting.filter(({ isGeneral }) => !isGeneral);
  const [only, ...others] = exact.length > 0 ? exact : fitting;
  if (only !== undefined && others.length === 0) return { diagnosis: only.sentence };
  const pattern = patternOf(outcomes);
  return pattern === undefined ? {} : { pattern };
}
