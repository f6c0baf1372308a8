import { messageOf } from "../errors/input-error.js";
import { faultOf } from "../failures/fault.js";
import { NEEDS_COMMAND, OTHER } from "../languages/other.js";
import { newId } from "../records/id.js";
import { type Limits, MAX_SOURCE_BYTES } from "../rules/limits.js";
import type { Runner } from "../runners/runner.js";
import type { Report } from "../schema/report.js";
import type { Submission } from "../schema/submission.js";
import { tooLarge } from "../source/read-source.js";
import type { Understood } from "./conventions/choose.js";
import { explain } from "./counterexample.js";
import { diagnose } from "./diagnosis.js";
import { type Plan, planOf } from "./plan.js";
import { bestReading, type Findings, type Opener, type Task } from "./readings.js";
import { type Stage, type StageOptions, Stages, stopsEverything } from "./stages.js";
import { type Failure, isWrongOrCrashed, Tester } from "./tester.js";
import { unjudged } from "./unjudged.js";
import { verdictOfFault } from "./verdict.js";

export interface GradeOptions {
  /** The report's id. A new one by default. */
  readonly id?: string;
  readonly onProgress?: (stage: Stage) => void;
  /** Called once every case has been answered rightly, while the classes of time and space are still to come. */
  readonly onAllRight?: (cases: number) => void;
  /** With false, only the answers are checked: growth is not measured, so nothing is `too_slow`. */
  readonly measure?: boolean;
}

interface Grading extends StageOptions {
  readonly submission: Submission;
  readonly limits: Limits;
}

async function judgeFailure(
  tester: Tester,
  { submission, onProgress }: Grading,
  first: Failure,
  plan: Plan,
  takesEmpty: boolean,
): Promise<Findings> {
  if (first.fault && stopsEverything(first)) return { ...verdictOfFault(first.fault), fault: first.fault };
  onProgress("counterexample");
  const { failure, counterexample } = await explain(tester, first, first.input.length <= plan.exhaustiveLength);
  const { fault } = failure;
  if (fault?.kind === "crash" && fault.line === undefined && counterexample.repeats === "no") {
    return verdictOfFault(faultOf("unrepeatable_crash", { detail: fault.message }));
  }
  const silence = tester.program.info.reading?.silence;
  const mayBeKnown = counterexample.repeats === "alone" && isWrongOrCrashed(failure);
  const shortCases = mayBeKnown ? planOf({ seed: submission.seed }, tester.program.info.mode, takesEmpty).short : [];
  return {
    ...(fault ? { ...verdictOfFault(fault), fault } : { verdict: "wrong_answer" }),
    counterexample,
    ...(silence && !fault ? { diagnosis: silence } : mayBeKnown && (await diagnose(tester, failure, shortCases))),
  };
}

async function examine({ program, takesEmpty, notes: conventions }: Understood, grading: Grading): Promise<Findings> {
  const tester = new Tester(program, grading.limits);
  const { submission } = grading;
  const { toolchain, sandbox, entry, mode, notes } = tester.program.info;
  const plan = planOf(submission, mode, takesEmpty);
  const stages = new Stages(tester, submission, plan, grading);
  await stages.runShort();
  await stages.runLong();
  const { groups, score, growth, space, failure } = stages.examined;
  const isTooSlow = growth?.class === "superlinear" && !submission.allowSlow;
  const sum = (key: "passed" | "total" | "runtimeMs"): number => groups.reduce((total, group) => total + group[key], 0);
  return {
    toolchain,
    sandbox,
    entry,
    cases: { passed: sum("passed"), total: sum("total") },
    score,
    groups,
    runtimeMs: Number(sum("runtimeMs").toFixed(3)),
    memoryBytes: tester.memoryBytes,
    output: tester.output,
    ...(growth && { growth }),
    ...(space && { space }),
    ...(failure
      ? await judgeFailure(tester, grading, failure, plan, takesEmpty)
      : { verdict: isTooSlow ? "too_slow" : "accepted" }),
    notes: [...notes, ...conventions, ...plan.notes, ...tester.notes],
  };
}

export async function gradeBy(opener: Opener, submission: Submission, options: GradeOptions = {}): Promise<Report> {
  const { id = newId(), measure = true, onProgress = () => {}, onAllRight = () => {} } = options;
  const { error: _, ...blank } = unjudged(submission, id, "");
  try {
    const bytes = Buffer.byteLength(submission.source);
    if (bytes > MAX_SOURCE_BYTES) throw new Error(tooLarge(bytes));
    const { source, entry } = submission;
    const grading = { submission, limits: blank.limits, measure, onProgress, onAllRight };
    onProgress("build");
    const job = { source, entry, limits: blank.limits };
    const { fault: _fault, ...findings } = await bestReading(opener, job, (one) => examine(one, grading));
    return { ...blank, ...findings, ...(findings.verdict === "judge_error" && { score: blank.score }) };
  } catch (error) {
    return unjudged(submission, id, messageOf(error));
  }
}

/** Grades one submission. It never rejects: a failure of the judge's own is a `judge_error` report. */
export async function grade(submission: Submission, runner: Runner, options: GradeOptions = {}): Promise<Report> {
  const { language } = submission;
  if (language === OTHER) return unjudged(submission, options.id ?? newId(), NEEDS_COMMAND);
  const reserved = runner.reserve?.();
  const open = (job: Task) => (reserved ?? runner).open({ language, ...job });
  return gradeBy({ open }, submission, options).finally(() => reserved?.release());
}
