import { lbsl } from "../../core/linear.js";
import { isShort, MAX_LENGTH } from "../cases/case.js";
import { type CaseGroup, gradingCases, type Mode } from "../cases/grading-cases.js";
import { InputError } from "../errors/input-error.js";
import type { Submission } from "../schema/submission.js";
import { clipped } from "../text/printable.js";
import { formatCount } from "../text/quantities.js";

/** The cases of one grading, on either side of the measurement of growth. */
export interface Plan {
  readonly short: readonly CaseGroup[];
  readonly long: CaseGroup;
  readonly notes: readonly string[];
}

type Suite = NonNullable<Submission["suite"]>;

/** Without its stress cases, which count toward no verdict and would only swell the record. */
export function gradingSuite({ name, cases: all, leftOut = 0 }: Suite): Suite {
  const cases = all.filter(({ input }) => input.length <= MAX_LENGTH).sort((a, b) => a.input.length - b.input.length);
  if (cases.length === 0)
    throw new InputError(`the suite has no case of at most ${formatCount(MAX_LENGTH)} characters`);
  return { name, cases, leftOut: leftOut + all.length - cases.length };
}

/** A round grades every file on one seed, and a diagnosis asks for its cases again. */
let latest: { seed: string; mode: Mode; groups: CaseGroup[] } | undefined;

function wholePlan({ seed, suite }: Pick<Submission, "seed" | "suite">, mode: Mode): Plan {
  if (suite === undefined) {
    if (latest?.seed !== seed || latest.mode !== mode) latest = { seed, mode, groups: gradingCases(seed, mode) };
    const { groups } = latest;
    return { short: groups.slice(0, -1), long: groups.at(-1) as CaseGroup, notes: [] };
  }
  const { cases, leftOut = 0 } = gradingSuite(suite);
  const wrong = cases.find(({ input, expected }) => lbsl(input) !== expected);
  if (wrong !== undefined) throw new InputError(`the suite's answer for "${clipped(wrong.input, 40)}" is wrong`);
  const note = `Left out: ${formatCount(leftOut)} of the suite's cases, each over the problem's ${formatCount(MAX_LENGTH)} characters.`;
  return {
    short: [{ name: "suite", cases: cases.filter(({ input }) => isShort(input)) }],
    long: { name: "suite", cases: cases.filter(({ input }) => !isShort(input)) },
    notes: leftOut > 0 ? [note] : [],
  };
}

/** Some ways of reading input cannot be given the empty string. */
export function planOf(submission: Pick<Submission, "seed" | "suite">, mode: Mode, takesEmpty = true): Plan {
  const plan = wholePlan(submission, mode);
  if (takesEmpty) return plan;
  const short = plan.short.map((group) => ({ ...group, cases: group.cases.filter(({ input }) => input !== "") }));
  return { ...plan, short };
}
