// The order of a grading: short cases, a look for slowness, long cases, the rest of growth, space.
import { MAX_LENGTH } from "../cases/case.js";
import type { CaseGroup } from "../cases/grading-cases.js";
import type { Answer } from "../runners/runner.js";
import type { GroupResult, Growth, Space } from "../schema/report.js";
import type { Submission } from "../schema/submission.js";
import { formatCount } from "../text/quantities.js";
import { checkBothBuilds } from "./check-group.js";
import { createGrowthMeter, type Measured, SHORTEST_FOR_GROWTH } from "./growth/measure.js";
import type { Plan } from "./plan.js";
import { checkWhileSlow } from "./slow-cases.js";
import { measureSpace } from "./space/measure.js";
import { type Checked, type Failure, isWrongOrCrashed, type Tester } from "./tester.js";

export type Stage = "build" | CaseGroup["name"] | "growth" | "counterexample";

export interface Examined {
  readonly groups: readonly GroupResult[];
  readonly growth?: Growth;
  readonly space?: Space;
  readonly isTooSlow?: boolean;
  readonly failure?: Failure;
  /** Where it failed. */
  readonly stage?: Stage;
}

export async function runStages(
  tester: Tester,
  submission: Submission,
  plan: Plan,
  measure: boolean,
  onStage: (stage: Stage) => void,
): Promise<Examined> {
  const results = new Map<string, { passed: number; total: number; answers: Answer[] }>();
  for (const { name, cases } of [...plan.short, plan.long])
    results.set(name, { passed: 0, total: (results.get(name)?.total ?? 0) + cases.length, answers: [] });
  const longest = submission.suite ? (plan.long.cases.at(-1)?.input.length ?? 0) : MAX_LENGTH;
  const meter = createGrowthMeter(tester, submission.seed, longest);
  const ending = (rest: Omit<Examined, "groups">): Examined => ({
    groups: [...results].map(([name, { passed, total, answers }]) => {
      return { name, passed, total, runtimeMs: Number(meter.runtimeMs(answers).toFixed(3)) };
    }),
    ...rest,
  });

  async function run({ name }: CaseGroup, check: () => Promise<Checked>): Promise<Checked> {
    onStage(name);
    const checked = await check();
    const { passed = 0, total = 0, answers = [] } = results.get(name) ?? {};
    results.set(name, { passed: passed + checked.passed, total, answers: answers.concat(checked.answers) });
    return checked;
  }

  if (measure && longest >= SHORTEST_FOR_GROWTH) tester.program.startAhead?.("reference");
  for (const [i, group] of plan.short.entries()) {
    const { failure } = await run(group, () => checkBothBuilds(tester, group.cases));
    if (failure === undefined) continue;
    const exhaustive = plan.short[i + 1];
    const mayHaveShorter = exhaustive?.name === "exhaustive" && !failure.fault?.onLoad && isWrongOrCrashed(failure);
    if (!mayHaveShorter) return ending({ failure, stage: group.name });
    const shortest = (
      await run(exhaustive, () => checkBothBuilds(tester, exhaustive.cases, { fresh: true, once: true }))
    ).failure;
    const isBetter = shortest && isWrongOrCrashed(shortest) && shortest.input.length <= failure.input.length;
    return ending(isBetter ? { failure: shortest, stage: "exhaustive" } : { failure, stage: group.name });
  }

  if (!measure || longest < SHORTEST_FOR_GROWTH) {
    if (measure) tester.notes.add("Growth was not measured: the suite's inputs are too short.");
    const { failure } = await run(plan.long, () => checkBothBuilds(tester, plan.long.cases));
    return ending({ failure, stage: failure && plan.long.name });
  }

  /** A failure while it is timed ends the grading, unless only a suite's cases count. */
  async function timed(part: () => Promise<Measured>): Promise<Measured & { ended?: Examined }> {
    onStage("growth");
    const measured = await part();
    if (measured.failure === undefined) return measured;
    if (submission.suite !== undefined) {
      tester.notes.add("Growth was not measured: it failed on an input outside the suite, which does not count.");
      return measured;
    }
    // The sanitizer may know the cause, and its line.
    const { failure } = tester.program.info.checked
      ? await checkBothBuilds(tester, [measured.failure], { once: true })
      : {};
    return { ended: ending({ failure: failure?.build === "checked" ? failure : measured.failure, stage: "growth" }) };
  }

  const begun = await timed(meter.begin);
  if (begun.ended) return begun.ended;
  const { cases } = plan.long;
  const slowGrowth = submission.allowSlow ? undefined : begun.growth;
  const { failure, passed } = await run(plan.long, () =>
    slowGrowth ? checkWhileSlow(tester, cases, slowGrowth) : checkBothBuilds(tester, cases),
  );
  if (failure !== undefined) return ending({ growth: begun.growth, failure, stage: plan.long.name });
  if (passed < cases.length) {
    tester.notes.add(
      `It was too slow to wait for on ${formatCount(cases.length - passed)} long cases. --allow-slow runs them all.`,
    );
  }
  tester.program.startAhead?.("meter");
  const { growth, isSlow, ended } = begun.growth || begun.failure ? begun : await timed(meter.finish);
  if (ended) return ended;
  return ending({
    growth,
    space: await measureSpace(tester.program, growth),
    isTooSlow: isSlow && !submission.allowSlow,
  });
}
