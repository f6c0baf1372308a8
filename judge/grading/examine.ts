// Grades one reading: its short cases, a look for slowness, its long cases, and then the classes of time and space.
import type { CaseGroup } from "../cases/grading-cases.js";
import { faultOf } from "../failures/fault.js";
import type { Symptom } from "../languages/repair.js";
import type { Limits } from "../rules/limits.js";
import { partNames } from "../rules/score-parts.js";
import type { Opened } from "../runners/runner.js";
import type { GroupResult, Growth, Space } from "../schema/report.js";
import type { Submission } from "../schema/submission.js";
import { taskOf } from "../tasks/catalogue.js";
import type { Result, Task } from "../tasks/task.js";
import type { Budget } from "./budget.js";
import { type Confirmed, confirm } from "./confirm.js";
import type { Format } from "./formats/format.js";
import { understand } from "./formats/understand.js";
import { startMs } from "./growth/curve.js";
import { describeGrowth } from "./growth/describe.js";
import { measureRatio } from "./growth/ratio.js";
import { classifyGrowth } from "./growth/rule.js";
import { Sampler } from "./growth/sampler.js";
import { Stopwatch } from "./growth/stopwatch.js";
import { setupOf } from "./open-reading.js";
import { type Outcome, stopped, symptomOf, verdictOfFault } from "./outcome.js";
import {
  checkLongAfter,
  checkLongWhileSlow,
  checkPart,
  checkShortParts,
  failuresIn,
  failureToReport,
  hasNoInputToBlame,
  isHopeless,
  limitsMetIn,
  type PartResult,
} from "./parts.js";
import { type Plan, planOf } from "./plan.js";
import { answersByLengthAlone, scoreOfParts } from "./score.js";
import { measureSpace } from "./space/measure.js";
import { Tester } from "./tester.js";

export type Stage = "build" | CaseGroup["name"] | "growth" | "counterexample";

/** A suite whose inputs are all shorter was not made to find slow solutions, so their growth is not measured. */
const SHORTEST_FOR_GROWTH = 936;

const BY_LENGTH_ALONE =
  "Its answers depend only on the input's length, so being right on balanced inputs earns no points.";

/** One grading's terms, which hold for all of its readings. */
export interface Grading {
  readonly submission: Submission;
  readonly limits: Limits;
  readonly budget: Budget;
  readonly measure: boolean;
  onProgress(stage: Stage): void;
  onAllRight(cases: number): void;
}

/** What a report and its explanation are made from. */
export interface Results {
  readonly groups: readonly GroupResult[];
  readonly memoryBytes: number;
  readonly growth?: Growth;
  /** The failure to report, unless there is none or no input is to blame. */
  readonly confirmed?: Confirmed;
  /** The task that it answers, if that is not the one asked for. */
  readonly otherTask?: Task;
  readonly format: Format;
  readonly plan: Plan;
  readonly shortAnswers: ReadonlyMap<string, Result>;
}

interface Measured {
  /** The short parts, and then the long one if it was run. */
  readonly parts: readonly PartResult[];
  readonly growth?: Growth;
  readonly space?: Space;
}

/** Whether it prints a line for every other character or so. On long inputs, that would take longer than its work. */
async function printsInLoop({ program, output }: Tester): Promise<boolean> {
  const input = "(()".repeat(20);
  const printed = output === "" ? "" : (await program.run({ build: "timed", inputs: [input] })).output;
  return printed.split("\n").length > input.length / 4;
}

/**
 * Starts our own solution, and then measures space, on a second core while the long cases run. That saves about a quarter
 * of a grading in JavaScript, whose meter is slow, and under Pyodide, whose processes are slow to start.
 */
function startAside({ program }: Tester, space: () => Promise<Space | undefined>) {
  // If it fails, it will again when it is needed, and that says why.
  const reference =
    program.info.reference === false
      ? Promise.resolve()
      : program.run({ build: "reference", inputs: [] }).catch(() => {});
  return { reference, space: reference.then(space) };
}

/** All that follows the `short` parts. */
async function runLong(
  stopwatch: Stopwatch,
  plan: Plan,
  short: readonly PartResult[],
  grading: Grading,
): Promise<Measured> {
  const { tester } = stopwatch;
  const { submission, budget, measure, onProgress, onAllRight } = grading;
  const isRightSoFar = failuresIn(short).length === 0;
  if (isHopeless(short)) return { parts: short };

  const hasLongCase = plan.hasStressCases || (plan.long.at(-1)?.input.length ?? 0) >= SHORTEST_FOR_GROWTH;
  // One that met a limit on a short input would only meet it again and again while it is timed.
  const isTimed = measure && limitsMetIn(short) === 0 && hasLongCase;
  if (measure && !isTimed && isRightSoFar)
    tester.notes.add("Growth was not measured: the suite's inputs are too short.");
  const sampler = new Sampler(stopwatch);
  budget.begin("measuring growth and space");
  if (isTimed) onProgress("growth");
  const failure = isTimed ? await sampler.sampleWithinLimit() : undefined;
  // Only a suite's own cases count against a file.
  if (failure && !submission.suite)
    return { parts: [...short, await checkLongAfter(tester, plan.long, failure, short)] };
  let growth = classifyGrowth(sampler.timings) === "superlinear" ? await describeGrowth(sampler) : undefined;

  const space = () => measureSpace(tester.program, growth, { task: taskOf(submission) });
  const aside = isTimed && isRightSoFar && tester.program.measuresAside ? startAside(tester, space) : undefined;

  budget.begin("long cases");
  onProgress(submission.suite ? "suite" : "long");
  const tooSlow = submission.allowSlow ? undefined : growth;
  const long = tooSlow
    ? await checkLongWhileSlow(tester, plan.long, tooSlow)
    : await checkPart(tester, "long inputs", plan.long, short);
  const parts = [...short, long];
  if (isRightSoFar && !long.failure && !tooSlow) onAllRight(plan.short.length + plan.long.length);
  if (long.failure || !isTimed) return aside?.space.then(() => ({ parts, growth })) ?? { parts, growth };

  budget.begin("measuring growth and space");
  if (growth === undefined) {
    onProgress("growth");
    await aside?.reference;
    const ratio = isRightSoFar ? await measureRatio(stopwatch, startMs(sampler.timings)) : undefined;
    await sampler.sampleBeyondLimit();
    growth = await describeGrowth(sampler, ratio);
  }
  return { parts, growth, space: isRightSoFar ? await (aside?.space ?? space()) : undefined };
}

function groupsOf(plan: Plan, parts: readonly PartResult[], stopwatch: Stopwatch): GroupResult[] {
  const [planned, made] = [[...plan.short, ...plan.long], parts.flatMap(({ calls }) => calls)];
  return plan.groups.map((name) => {
    const calls = made.filter(({ group }) => group === name);
    return {
      name,
      passed: calls.filter(({ isRight }) => isRight).length,
      ran: calls.length,
      total: planned.filter(({ group }) => group === name).length,
      runtimeMs: Number(stopwatch.runtimeMs(calls.flatMap(({ answer }) => answer ?? [])).toFixed(3)),
    };
  });
}

function untestedNote({ short, long }: Plan): string[] {
  const tested = new Set([...short, ...long].map(({ part }) => part));
  const untested = partNames.filter((part) => part !== "linear time" && !tested.has(part));
  return untested.length > 0 ? [`The suite has no case for these parts of the score: ${untested.join(", ")}.`] : [];
}

/** `source` is what was opened. The program is left open. */
export async function examine(
  opened: Opened,
  source: string,
  grading: Grading,
  stopsIfPrinting = false,
): Promise<Outcome<Results>> {
  const { submission, limits, budget, onProgress } = grading;
  if (opened.status === "failed") return stopped(opened.setup, opened.fault);
  budget.begin("short cases");
  const understood = await understand(opened.program, source, taskOf(submission));
  if ("kind" in understood) return stopped(setupOf(opened), understood);

  const tester = new Tester(understood.program, limits, understood.earlier);
  const { toolchain, sandbox, entry, mode, notes } = tester.program.info;
  const plan = planOf(submission, mode, understood.takesEmpty);
  for (const group of new Set(plan.short.map(({ group }) => group))) onProgress(group);
  const short = await checkShortParts(tester, plan.short);
  if (stopsIfPrinting && failuresIn(short).length === 0 && plan.long.length > 0 && (await printsInLoop(tester)))
    return { kind: "prints_in_loop", output: tester.output };

  const stopwatch = new Stopwatch(tester, submission.seed);
  const { parts, growth, space } = await runLong(stopwatch, plan, short, grading);
  const groups = groupsOf(plan, parts, stopwatch);
  const { output, memoryBytes, shortAnswers } = tester;

  budget.begin("explaining a failure");
  const failure = failureToReport(parts);
  const confirmed = failure && !hasNoInputToBlame(failure) ? await confirm(tester, failure) : undefined;
  const { fault } = confirmed?.failure ?? failure ?? {};
  const otherTask = confirmed?.repeats === "alone" && !fault ? await understood.otherTask() : undefined;

  const untested = failure && submission.suite ? untestedNote(plan) : [];
  const isRightByLength =
    parts.some((one) => one.part !== "empty string" && !one.failure) && answersByLengthAlone(parts);
  const byLength = isRightByLength ? [BY_LENGTH_ALONE] : [];
  const setup = {
    toolchain,
    sandbox,
    notes: [...notes, ...understood.notes, ...plan.notes, ...untested, ...byLength, ...tester.notes],
  };
  // It was refused the calls that would have shown the failure again.
  if (confirmed?.repeats === "no" && budget.overrun) return stopped(setup, budget.overrun, entry);
  if (fault?.kind === "crash" && fault.line === undefined && confirmed?.repeats === "no")
    return stopped(setup, faultOf("unrepeatable_crash", { detail: fault.message }), entry);

  const isSuperlinear = growth?.class === "superlinear";
  const isTooSlow = isSuperlinear && !submission.allowSlow;
  const slowness: Symptom | undefined = isSuperlinear ? { kind: "slow", detail: "" } : undefined;
  const symptom = failure ? symptomOf(fault) : slowness;
  const printed = output !== "" && groups.some(({ passed }) => passed > 0);
  return {
    kind: "tested",
    setup,
    entry,
    verdict: fault ? verdictOfFault(fault) : failure ? "wrong_answer" : isTooSlow ? "too_slow" : "accepted",
    score: scoreOfParts(parts, isTooSlow ? "too_slow" : growth ? "fast_enough" : "unmeasured"),
    space,
    fault,
    symptom: symptom && { ...symptom, printed, leaksState: confirmed?.repeats === "after_earlier_calls" },
    answersOtherTask: otherTask !== undefined,
    output,
    results: { groups, memoryBytes, growth, confirmed, otherTask, format: understood.format, plan, shortAnswers },
  };
}
