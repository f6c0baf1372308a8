// Makes a rejection easy to understand: a short failing input, and what the mistake is. It changes no verdict.
import { lbsSpan } from "../../../core/span.js";
import type { Fault } from "../../failures/fault.js";
import type { Reading } from "../../readings/reading.js";
import type { Program } from "../../runners/runner.js";
import type { Counterexample, Report } from "../../schema/report.js";
import { type Confirmed, repeat } from "../confirm.js";
import type { Grading, Results } from "../examine.js";
import { withFormat } from "../formats/format.js";
import type { ReadingOpener } from "../open-reading.js";
import type { Tested } from "../outcome.js";
import { type Plan, planOf } from "../plan.js";
import { isWrongOrCrashed, Tester } from "../tester.js";
import { diagnoseCopying } from "./copying.js";
import { diagnose } from "./diagnosis.js";
import { shrink } from "./shrink.js";

export interface Explanation extends Pick<Report, "counterexample" | "diagnosis" | "pattern"> {
  /** As it was on the counterexample's input. */
  readonly fault?: Fault;
}

function shown({ failure, ...findings }: Confirmed): Explanation {
  const { input, expected, given, fault } = failure;
  const answer = { actual: given?.shown ?? failure.actual, ...(given?.span && { actualSpan: given.span }) };
  const { start, end } = lbsSpan(input);
  const counterexample: Counterexample = { input, expected, ...answer, start, end, ...findings };
  return { counterexample, fault };
}

/** A shorter input that fails alike in a fresh process, unless this one is known to be the shortest. */
async function shortened(tester: Tester, confirmed: Confirmed, { exhaustiveLength }: Plan): Promise<Confirmed> {
  const { failure } = confirmed;
  const shrunk = failure.input.length <= exhaustiveLength ? failure : await shrink(tester, failure);
  const again = shrunk === failure ? undefined : await repeat(tester, shrunk);
  return again ? { failure: again, repeats: "alone", shrunkFrom: failure.input.length } : confirmed;
}

/** `open` gives the program that failed. `silence` says that its function returns nothing, if so. */
export async function explain(
  open: () => Promise<Program>,
  { confirmed, otherTask, format, plan, shortAnswers }: Results,
  { submission, limits, budget, onProgress }: Grading,
  silence?: string,
): Promise<Explanation> {
  if (confirmed === undefined) return {};
  onProgress("counterexample");
  if (confirmed.repeats !== "alone" || !isWrongOrCrashed(confirmed.failure) || budget.overrun) return shown(confirmed);

  const { task } = format;
  const program = await open();
  const tester = new Tester(withFormat(program, format), limits);
  const shortest = await shortened(tester, confirmed, plan);
  const explanation = shown(shortest);
  if (silence && !explanation.fault) return { ...explanation, diagnosis: silence };
  if (otherTask) {
    const diagnosis = `It gives ${otherTask.answer}, where ${task.answer} was asked for. To grade it on that, give ${otherTask.id} as the task.`;
    return { ...explanation, diagnosis };
  }
  // A suite may have too few short cases to tell one mistake from another.
  const { short } = planOf({ ...submission, suite: undefined }, program.info.mode, plan.takesEmpty);
  return { ...explanation, ...(await diagnose(tester, task, shortest.failure, short, shortAnswers)) };
}

/** The same for the reading that was chosen, whose source may also show why it is slow. */
export async function explainReading(
  { verdict, results }: Tested<Results>,
  reading: Reading,
  opener: ReadingOpener,
  grading: Grading,
): Promise<Explanation> {
  if (verdict === "too_slow" && results.growth)
    return { diagnosis: await diagnoseCopying(reading, results.growth).catch(() => undefined) };
  return explain(() => opener.reopen(reading), results, grading, reading.silence);
}
