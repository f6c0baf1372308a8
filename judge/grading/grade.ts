import type { Mode } from "../cases/grading-cases.js";
import { messageOf } from "../errors/input-error.js";
import { faultOf } from "../failures/fault.js";
import { NEEDS_COMMAND, OTHER } from "../languages/other.js";
import { newId } from "../records/id.js";
import { type Limits, MAX_SOURCE_BYTES } from "../rules/limits.js";
import { isShortPart, partNames } from "../rules/score-parts.js";
import type { Runner } from "../runners/runner.js";
import type { Report } from "../schema/report.js";
import type { Submission } from "../schema/submission.js";
import { tooLarge } from "../source/read-source.js";
import { explain } from "./counterexample.js";
import { diagnose } from "./explain/diagnosis.js";
import { type Plan, planOf } from "./plan.js";
import { bestReading, type Examination, type Findings, type Reader } from "./readings.js";
import { type Stage, type StageOptions, Stages, stopsEverything } from "./stages.js";
import { type FailedCase, isWrongOrCrashed, Tester } from "./tester.js";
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

const findingsOf = ({ fault }: FailedCase): Findings =>
  fault ? { ...verdictOfFault(fault), fault } : { verdict: "wrong_answer" };

async function explainFailure(
  tester: Tester,
  first: FailedCase,
  plan: Plan,
  { task, takesEmpty, silence, otherTask, isSuperseded }: Examination<Findings>,
  { submission, onProgress }: Grading,
): Promise<Findings> {
  // Each step of an explanation may cost a new process, which is wasted if a repair is to follow.
  const unexplained = findingsOf(first);
  if (stopsEverything(first) || (await isSuperseded?.(unexplained))) return unexplained;
  onProgress("counterexample");
  const { failure, counterexample } = await explain(tester, first, first.input.length <= plan.exhaustiveLength);
  const { fault } = failure;
  if (fault?.kind === "crash" && fault.line === undefined && counterexample.repeats === "no")
    return verdictOfFault(faultOf("unrepeatable_crash", { detail: fault.message }));

  const found = { ...findingsOf(failure), counterexample };
  if (counterexample.repeats !== "alone" || !isWrongOrCrashed(failure)) return found;
  if (silence && !fault) return { ...found, diagnosis: silence };
  const other = fault ? undefined : await otherTask();
  if (other) {
    const diagnosis = `It gives ${other.answer}, where ${task.answer} was asked for. To grade it on that, use --task ${other.id}.`;
    return { ...found, diagnosis, answersOtherTask: true };
  }
  const { short } = planOf({ seed: submission.seed }, tester.program.info.mode, takesEmpty);
  return { ...found, ...(await diagnose(tester, task, failure, short)) };
}

function untestedNote({ short, long }: Plan): string[] {
  const tested = new Set([...short, ...long].map(({ part }) => part));
  const untested = partNames.filter((part) => part !== "linear time" && !tested.has(part));
  return untested.length > 0 ? [`The suite has no case for these parts of the score: ${untested.join(", ")}.`] : [];
}

/** Whether it prints a line for every other character or so. On long inputs, that would take longer than its work. */
async function printsInLoop({ program, output }: Tester): Promise<boolean> {
  const input = "(()".repeat(20);
  const printed = output === "" ? "" : (await program.run({ build: "timed", inputs: [input] })).output;
  return printed.split("\n").length > input.length / 4;
}

async function examine(examination: Examination<Findings>, grading: Grading): Promise<Findings> {
  const { submission } = grading;
  const tester = new Tester(examination.program, grading.limits, examination.earlier);
  const { toolchain, sandbox, entry, mode, notes } = tester.program.info;
  const plan = planOf(submission, mode, examination.takesEmpty);
  const stages = new Stages(tester, submission, plan, grading);
  await stages.runShort();
  if (!stages.hasFailed && plan.long.length > 0 && (await printsInLoop(tester))) {
    const silenced = await examination.silenced?.();
    const isAsRight = silenced?.score?.parts.every(({ name, points }) => points > 0 || !isShortPart(name));
    if (silenced && isAsRight) return { ...silenced, output: tester.output };
  }
  await stages.runLong();

  const { failure, isTooSlow, ...measured } = stages.examined;
  const sum = (key: "passed" | "total" | "runtimeMs"): number =>
    measured.groups.reduce((all, group) => all + group[key], 0);
  return {
    toolchain,
    sandbox,
    entry,
    ...measured,
    cases: { passed: sum("passed"), total: sum("total") },
    runtimeMs: Number(sum("runtimeMs").toFixed(3)),
    memoryBytes: tester.memoryBytes,
    output: tester.output,
    printed: tester.output !== "" && sum("passed") > 0,
    ...(failure
      ? await explainFailure(tester, failure, plan, examination, grading)
      : { verdict: isTooSlow ? "too_slow" : "accepted" }),
    notes: [
      ...notes,
      ...examination.notes,
      ...plan.notes,
      ...(failure && submission.suite ? untestedNote(plan) : []),
      ...tester.notes,
    ],
  };
}

/** Makes the report of whatever `read` finds. */
export async function gradeBy(
  read: (reader: Reader<Findings>) => Promise<Findings>,
  submission: Submission,
  { id = newId(), measure = true, onProgress = () => {}, onAllRight = () => {} }: GradeOptions = {},
): Promise<Report> {
  const { error: _, ...blank } = unjudged(submission, id, "");
  try {
    const { source, entry, task } = submission;
    const bytes = Buffer.byteLength(source);
    if (bytes > MAX_SOURCE_BYTES) throw new Error(tooLarge(bytes));
    const { limits } = blank;
    const grading = { submission, limits, measure, onProgress, onAllRight };
    const prepare = submission.suite ? undefined : (mode: Mode) => planOf(submission, mode);
    onProgress("build");
    const found = await read({ source, entry, task, limits, prepare, examine: (one) => examine(one, grading) });
    const { fault: _fault, printed: _printed, answersOtherTask: _other, ...findings } = found;
    const known = Object.entries(findings).filter(([, value]) => value !== undefined);
    return { ...blank, ...Object.fromEntries(known), ...(found.verdict === "judge_error" && { score: blank.score }) };
  } catch (error) {
    return unjudged(submission, id, messageOf(error));
  }
}

/** Grades one submission. It never rejects: a failure of the judge's own is a `judge_error` report. */
export async function grade(submission: Submission, runner: Runner, options: GradeOptions = {}): Promise<Report> {
  const { language } = submission;
  if (language === OTHER) return unjudged(submission, options.id ?? newId(), NEEDS_COMMAND);
  const reserved = runner.reserve?.();
  const read = (reader: Reader<Findings>) => bestReading(reserved ?? runner, language, reader);
  return gradeBy(read, submission, options).finally(() => reserved?.release());
}
