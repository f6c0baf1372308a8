// The order of a grading: the short cases of each part of the score, a look for slowness, the long cases, and then the
// classes of time and space. A failure in one part does not stop the others.

import type { Case } from "../cases/case.js";
import type { CaseGroup } from "../cases/grading-cases.js";
import { scoreFrom } from "../ranks/score.js";
import { type PartName, shortPartNames } from "../rules/score-parts.js";
import type { Answer } from "../runners/runner.js";
import type { GroupResult, Growth, Score, Space } from "../schema/report.js";
import type { Submission } from "../schema/submission.js";
import { taskOf } from "../tasks/catalogue.js";
import { formatCount } from "../text/quantities.js";
import { checkBothBuilds } from "./check-group.js";
import { startMs } from "./growth/curve.js";
import { describeGrowth } from "./growth/describe.js";
import { measureRatio } from "./growth/ratio.js";
import { classifyGrowth } from "./growth/rule.js";
import { Sampler } from "./growth/sampler.js";
import { Stopwatch } from "./growth/stopwatch.js";
import type { Plan, PlannedCase } from "./plan.js";
import { checkWhileSlow } from "./slow-cases.js";
import { measureSpace } from "./space/measure.js";
import { type Checked, type CheckOptions, type FailedCase, isWrongOrCrashed, type Tester } from "./tester.js";

export type Stage = "build" | CaseGroup["name"] | "growth" | "counterexample";

/** A suite whose inputs are all shorter was not made to find slow solutions, so their growth is not measured. */
const SHORTEST_FOR_GROWTH = 936;
/** Once a file has failed, its verdict is known, and a call for its score gets this share of the time limit. */
const SHARE_AFTER_FAILURE = 0.25;

export interface StageOptions {
  readonly measure: boolean;
  readonly onProgress: (stage: Stage) => void;
  readonly onAllRight: (cases: number) => void;
}

export interface Examined {
  readonly groups: readonly GroupResult[];
  readonly score: Score;
  readonly growth?: Growth;
  readonly space?: Space;
  readonly isTooSlow: boolean;
  /** The one to report. */
  readonly failure?: FailedCase;
}

/** A file that cannot be loaded fails in every part alike. */
export const stopsEverything = ({ fault }: FailedCase): boolean =>
  fault !== undefined && (fault.onLoad === true || fault.kind === "compile" || fault.kind === "not_gradable");

export class Stages {
  readonly #stopwatch: Stopwatch;
  /** By group, the calls that were made. A call that ended with a fault has no answer. */
  readonly #results = new Map<string, { ran: number; passed: number; answers: Answer[] }>();
  readonly #failures = new Map<PartName, FailedCase>();
  readonly #earned = new Set<PartName>();
  #growth: Growth | undefined;
  #space: Space | undefined;

  constructor(
    readonly tester: Tester,
    readonly submission: Submission,
    readonly plan: Plan,
    readonly options: StageOptions,
  ) {
    this.#stopwatch = new Stopwatch(tester, submission.seed);
  }

  get hasFailed(): boolean {
    return this.#failures.size > 0;
  }

  get #measuresGrowth(): boolean {
    return this.options.measure && (this.plan.long.at(-1)?.input.length ?? 0) >= SHORTEST_FOR_GROWTH;
  }

  get #limitsMet(): number {
    return [...this.#failures.values()].filter((failure) => !isWrongOrCrashed(failure)).length;
  }

  /** It cannot be loaded, or it has met a limit in two parts and passed none. Each further try would cost a new process. */
  get #isHopeless(): boolean {
    return [...this.#failures.values()].some(stopsEverything) || (this.#earned.size === 0 && this.#limitsMet >= 2);
  }

  get #checkOptions(): CheckOptions {
    return this.#limitsMet > 0 ? { once: true, timeMs: SHARE_AFTER_FAILURE * this.tester.limits.timeMs } : {};
  }

  #count(cases: readonly PlannedCase[], { answers, failure }: Pick<Checked, "answers" | "failure">): void {
    const endedAt = failure?.fault ? cases.findIndex(({ input }) => input === failure.input) : -1;
    for (const [i, { group, expected }] of cases.slice(0, endedAt + 1 || answers.length).entries()) {
      const result = this.#results.get(group) ?? { ran: 0, passed: 0, answers: [] };
      const answer = answers[i];
      result.ran++;
      if (answer?.value === expected && cases[i]?.input !== failure?.input) result.passed++;
      if (answer) result.answers.push(answer);
      this.#results.set(group, result);
    }
  }

  #record(part: PartName, failure: FailedCase | undefined): void {
    if (failure) this.#failures.set(part, failure);
    else this.#earned.add(part);
  }

  async runShort(): Promise<void> {
    const { tester, plan } = this;
    for (const group of new Set(plan.short.map(({ group }) => group))) this.options.onProgress(group);
    for (const part of shortPartNames) {
      const cases = plan.short.filter((one) => one.part === part);
      if (cases.length === 0) continue;
      const checked = await checkBothBuilds(tester, cases, this.#checkOptions);
      this.#count(cases, checked);
      this.#record(part, checked.failure);
      if (this.#isHopeless) return;
    }
  }

  /** Gives whether every case that was run was right. */
  async #checkLong(): Promise<boolean> {
    const { tester, plan, submission } = this;
    this.options.onProgress(submission.suite ? "suite" : "long");
    if (this.#growth && !submission.allowSlow) {
      const { tried, ...checked } = await checkWhileSlow(tester, plan.long, this.#growth);
      this.#count(tried, checked);
      this.#record("long inputs", checked.failure);
      const left = formatCount(plan.long.length - tried.length);
      if (!checked.failure && tried.length < plan.long.length)
        tester.notes.add(`It was too slow to wait for on ${left} long cases. --allow-slow runs them all.`);
    } else {
      const checked = await checkBothBuilds(tester, plan.long, this.#checkOptions);
      this.#count(plan.long, checked);
      this.#record("long inputs", checked.failure);
      if (!this.hasFailed) this.options.onAllRight(plan.short.length + plan.long.length);
    }
    return this.#earned.has("long inputs");
  }

  /** Where this decides the verdict, the long cases are run too: they may show the same fault on a shorter input. */
  async #recordWhileTimed(failure: FailedCase): Promise<void> {
    const { tester, plan } = this;
    const timeMs = SHARE_AFTER_FAILURE * tester.limits.timeMs;
    const isDecisive = !this.hasFailed && isWrongOrCrashed(failure);
    const checked = isDecisive ? await checkBothBuilds(tester, plan.long, { once: true, timeMs }) : undefined;
    if (checked) this.#count(plan.long, checked);
    this.#record("long inputs", checked?.failure && isWrongOrCrashed(checked.failure) ? checked.failure : failure);
  }

  async #finishGrowth(sampler: Sampler): Promise<Growth> {
    this.options.onProgress("growth");
    const ratio = this.hasFailed ? undefined : await measureRatio(this.#stopwatch, startMs(sampler.timings));
    await sampler.sampleBeyondLimit();
    return describeGrowth(sampler, ratio);
  }

  async runLong(): Promise<void> {
    const { tester, submission, options } = this;
    if (this.#isHopeless) return;
    // One that met a limit on a short input would only meet it again and again while it is timed.
    if (!this.#measuresGrowth || this.#limitsMet > 0) {
      if (options.measure && !this.hasFailed)
        tester.notes.add("Growth was not measured: the suite's inputs are too short.");
      await this.#checkLong();
      return;
    }

    const sampler = new Sampler(this.#stopwatch);
    options.onProgress("growth");
    const failure = await sampler.sampleWithinLimit();
    // Only a suite's own cases count against a file.
    if (failure && !submission.suite) return this.#recordWhileTimed(failure);
    if (classifyGrowth(sampler.timings) === "superlinear") this.#growth = await describeGrowth(sampler);

    if (await this.#checkLong()) this.#growth ??= await this.#finishGrowth(sampler);
    if (!this.hasFailed) this.#space = await measureSpace(tester.program, this.#growth, { task: taskOf(submission) });
  }

  /**
   * A fault of logic says more than a limit that was met, and a shorter input more than a longer. Of the limits, only
   * the first was met with the whole time allowed.
   */
  #failureToReport(): FailedCase | undefined {
    const weight = (failure: FailedCase): number => (stopsEverything(failure) ? 0 : isWrongOrCrashed(failure) ? 1 : 2);
    const short = [...this.#failures].flatMap(([part, failure]) => (part === "long inputs" ? [] : failure));
    const inOrder = (a: FailedCase, b: FailedCase): number =>
      weight(a) - weight(b) || (isWrongOrCrashed(a) ? shorterFirst(a, b) : 0);
    return short.sort(inOrder)[0] ?? this.#failures.get("long inputs");
  }

  get examined(): Examined {
    const { plan, hasFailed } = this;
    const cases = [...plan.short, ...plan.long];
    const groups = plan.groups.map((name) => {
      const { ran = 0, passed = 0, answers = [] } = this.#results.get(name) ?? {};
      const total = cases.filter(({ group }) => group === name).length;
      return { name, passed, ran, total, runtimeMs: Number(this.#stopwatch.runtimeMs(answers).toFixed(3)) };
    });
    const isTooSlow = this.#growth?.class === "superlinear" && !this.submission.allowSlow;
    const hasLong = plan.long.length > 0 && this.#earned.has("long inputs");
    // A part that had no cases, as in a small suite, goes to a file that failed nowhere.
    const score = scoreFrom((part) => {
      if (part === "linear time") return !isTooSlow && (!hasFailed || (hasLong && this.#growth !== undefined));
      return !hasFailed || (part === "long inputs" ? hasLong : this.#earned.has(part));
    });
    return { groups, score, isTooSlow, growth: this.#growth, space: this.#space, failure: this.#failureToReport() };
  }
}

function shorterFirst({ input: a }: Case, { input: b }: Case): number {
  return a.length - b.length || Number(a > b) - Number(a < b);
}
