import { lbsl } from "../../core/linear.js";
import type { Case } from "../cases/case.js";
import { checkSuiteVersion, isShort, MAX_LENGTH, SUITE_VERSION } from "../cases/case.js";
import { type CaseGroup, gradingCases, type Mode } from "../cases/grading-cases.js";
import { InputError } from "../errors/input-error.js";
import { type PartName, partOf } from "../rules/score-parts.js";
import type { Submission } from "../schema/submission.js";
import { clipped } from "../text/printable.js";
import { formatCount } from "../text/quantities.js";

export interface PlannedCase extends Case {
  readonly group: CaseGroup["name"];
  readonly part: PartName;
}

/** The cases of one grading, shortest first. */
export interface Plan {
  readonly groups: readonly CaseGroup["name"][];
  /** Of up to 64 characters. */
  readonly short: readonly PlannedCase[];
  readonly long: readonly PlannedCase[];
  /** The plan holds every string of up to this length, so no shorter one can fail than the first that does. */
  readonly exhaustiveLength: number;
  /** Some ways of reading input cannot be given the empty string. */
  readonly takesEmpty: boolean;
  /** Whether the suite has cases that are too long to count, and were left out. */
  readonly hasStressCases?: boolean;
  readonly notes: readonly string[];
}

type Terms = Pick<Submission, "seed" | "suiteVersion" | "suite">;
type Suite = NonNullable<Submission["suite"]>;

/** Without its stress cases, which count toward no verdict and would only swell the record. */
export function gradingSuite({ name, cases: all, leftOut = 0 }: Suite): Suite {
  const cases = all.filter(({ input }) => input.length <= MAX_LENGTH).sort((a, b) => a.input.length - b.input.length);
  if (cases.length === 0)
    throw new InputError(`the suite has no case of at most ${formatCount(MAX_LENGTH)} characters`);
  return { name, cases, leftOut: leftOut + all.length - cases.length };
}

function planOfGroups(groups: readonly CaseGroup[], notes: readonly string[] = []): Plan {
  const cases: PlannedCase[] = [];
  for (const { name: group, cases: some } of groups) {
    for (const { input, expected } of some)
      cases.push({ input, expected, group, part: isShort(input) ? partOf(input) : "long inputs" });
  }
  cases.sort((a, b) => a.input.length - b.input.length);
  return {
    groups: groups.map(({ name }) => name),
    short: cases.filter(({ input }) => isShort(input)),
    long: cases.filter(({ input }) => !isShort(input)),
    exhaustiveLength: cases.findLast(({ group }) => group === "exhaustive")?.input.length ?? 0,
    takesEmpty: true,
    notes,
  };
}

/** A round grades every file on one seed. */
let latest: { seed: string; version: number; plans: Partial<Record<Mode, Plan>> } | undefined;

function wholePlan({ seed, suiteVersion = SUITE_VERSION, suite }: Terms, mode: Mode): Plan {
  if (suite === undefined) {
    const version = checkSuiteVersion(suiteVersion);
    if (latest?.seed !== seed || latest.version !== version) latest = { seed, version, plans: {} };
    latest.plans[mode] ??= planOfGroups(gradingCases(seed, mode, version));
    return latest.plans[mode];
  }
  const { cases, leftOut = 0 } = gradingSuite(suite);
  const wrong = cases.find(({ input, expected }) => lbsl(input) !== expected);
  if (wrong !== undefined) throw new InputError(`the suite's answer for "${clipped(wrong.input, 40)}" is wrong`);
  const note = `Left out: ${formatCount(leftOut)} of the suite's cases, each over the problem's ${formatCount(MAX_LENGTH)} characters.`;
  return { ...planOfGroups([{ name: "suite", cases }], leftOut > 0 ? [note] : []), hasStressCases: leftOut > 0 };
}

export function planOf(submission: Terms, mode: Mode, takesEmpty = true): Plan {
  const plan = wholePlan(submission, mode);
  return takesEmpty ? plan : { ...plan, takesEmpty, short: plan.short.filter(({ input }) => input !== "") };
}
