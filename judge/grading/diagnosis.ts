import type { Case } from "../cases/case.js";
import type { Answer } from "../runners/runner.js";
import type { Report } from "../schema/report.js";
import { mistakes } from "./mistakes.js";
import { type Outcome, patternOf } from "./pattern.js";
import { type Failure, type Tester, totalMs } from "./tester.js";

interface Hypothesis {
  readonly sentence: string;
  /** `value` is null for a crash. */
  fits(one: Case, value: Answer["value"] | null): boolean;
}

/** As the languages show them: `"4"`, `4.0`, `4n`, `float64(4)`. */
const DISGUISED_INTEGER = /^(?:\w+\()?["']?(\d+)(?:\.0*|n)?["']?\)?$/;

const hypotheses: readonly Hypothesis[] = [
  ...mistakes.map(
    ({ sentence, answer }): Hypothesis => ({ sentence, fits: ({ input }, value) => value === answer(input) }),
  ),
  {
    sentence: "It crashes on the empty string, and is right on every other short input.",
    fits: ({ input, expected }, value) => value === (input === "" ? null : expected),
  },
  {
    sentence: "It mishandles the empty string, and is right on every other short input.",
    fits: ({ input, expected }, value) => (input === "" ? value !== null && value !== expected : value === expected),
  },
  {
    sentence: "It finds the right length, but does not return it as an integer.",
    fits: ({ expected }, value) => value === expected || DISGUISED_INTEGER.exec(`${value}`)?.[1] === `${expected}`,
  },
];

/** Each crash costs a new process, so a solution that crashes on thousands of cases cannot be asked them all. */
const MAX_CRASHES = 8;
/** An explanation is not worth a longer wait than this many time limits. */
const MAX_TIME_LIMITS = 5;

/** What the plain build makes of every one of `cases`, or undefined if that cannot be had quickly. */
async function outcomesOf(tester: Tester, failure: Failure, cases: readonly Case[]): Promise<Outcome[] | undefined> {
  const values = new Map<string, Outcome["value"]>([...tester.shortAnswers, [failure.input, failure.actual]]);
  let missing = cases.filter(({ input }) => !values.has(input));
  for (
    let [crashes, spentMs] = [0, 0];
    missing.length > 0;
    missing = missing.filter(({ input }) => !values.has(input))
  ) {
    if (crashes > MAX_CRASHES || spentMs > MAX_TIME_LIMITS * tester.limits.timeMs) return undefined;
    const { answers, fault } = await tester.check("timed", missing, { once: true });
    if (fault !== undefined && fault.kind !== "crash") return undefined;
    const given = [...answers.map(({ value }) => value), ...(fault ? [null] : [])];
    for (const [i, value] of given.entries()) values.set((missing[i] as Case).input, value);
    spentMs += totalMs(answers);
    if (fault) crashes++;
  }
  return cases.map((one) => ({ ...one, value: values.get(one.input) ?? null }));
}

/** Names a mistake if it, and no other, explains the answer on every one of `shortCases`. Else it looks for a pattern. */
export async function diagnose(
  tester: Tester,
  failure: Failure,
  shortCases: readonly Case[],
): Promise<Pick<Report, "diagnosis" | "pattern">> {
  if (failure.build === "checked") {
    // The plain build may answer rightly wherever the sanitizer sees the same fault.
    const others = shortCases.filter(({ input }) => input !== failure.input);
    if ((await tester.check("checked", others, { once: true })).fault) return {};
  }
  const outcomes = await outcomesOf(tester, failure, shortCases);
  if (outcomes === undefined || outcomes.every(({ value, expected }) => value === expected)) return {};
  const seen = [{ ...failure, value: failure.actual }, ...outcomes];
  const [only, ...others] = hypotheses.filter(({ fits }) => seen.every((one) => fits(one, one.value)));
  if (only !== undefined && others.length === 0) return { diagnosis: only.sentence };
  const pattern = patternOf(outcomes);
  return pattern === undefined ? {} : { pattern };
}
