import { lbsl } from "../../core/linear.js";
import { lbsSpan } from "../../core/span.js";
import { EXAMPLES, isShort } from "../cases/case.js";
import type { Counterexample } from "../schema/report.js";
import { failsAlike, shrink } from "./explain/shrink.js";
import { type FailedCase, ranOutOfTimeOrMemory, type Tester } from "./tester.js";

export interface Explained {
  readonly failure: FailedCase;
  readonly counterexample: Counterexample;
}

type Findings = Pick<Counterexample, "repeats" | "after" | "shrunkFrom">;

function explained(failure: FailedCase, findings: Findings): Explained {
  const { input, expected, given } = failure;
  const answer = { actual: given?.shown ?? failure.actual, ...(given?.span && { actualSpan: given.span }) };
  const { start, end } = lbsSpan(input);
  return { failure, counterexample: { input, expected, ...answer, start, end, ...findings } };
}

/** The same failure in a fresh process that has first answered `earlier`, and rightly. */
async function repeat(
  tester: Tester,
  failure: FailedCase,
  earlier: readonly string[],
): Promise<FailedCase | undefined> {
  const cases = [...earlier, failure.input].map((input) => ({ input, expected: lbsl(input) }));
  const before = await tester.check(failure.build, cases.slice(0, -1), { fresh: true, once: true });
  if (before.answers.length < earlier.length) return undefined;
  const again = await tester.check(failure.build, cases.slice(-1), { fresh: earlier.length === 0, once: true });
  return failsAlike(again.failure, failure) ? again.failure : undefined;
}

/** For a failure that a fresh process does not show on its input alone. */
async function explainLeak(tester: Tester, failure: FailedCase): Promise<Explained> {
  if (tester.program.info.mode === "program") return explained(failure, { repeats: "no" });
  const suspects = new Set([...failure.earlier.slice(-1), ...EXAMPLES.slice(-1)]);
  for (const after of suspects) {
    const again = await repeat(tester, failure, [after]);
    // One that answers by chance would pass for a leak on a single try.
    if (again && (await repeat(tester, failure, [after]))?.actual === again.actual) {
      return explained(again, { repeats: "after_earlier_calls", after: isShort(after) ? after : undefined });
    }
  }
  const again = failure.earlier.length > 0 ? await repeat(tester, failure, failure.earlier) : undefined;
  return explained(failure, { repeats: again?.actual === failure.actual ? "after_earlier_calls" : "no" });
}

/** Confirms a failure in a fresh process. One that is not known to be the shortest is shrunk first. */
export async function explain(tester: Tester, failure: FailedCase, isShortest: boolean): Promise<Explained> {
  // A tester has met a time or memory limit in a new process already, and each try costs the whole limit.
  if (ranOutOfTimeOrMemory(failure)) return explained(failure, { repeats: "alone" });
  const alone = await repeat(tester, failure, []);
  if (alone === undefined) return explainLeak(tester, failure);
  const shrunk = isShortest || alone.fault?.kind === "output" ? alone : await shrink(tester, alone);
  const confirmed = shrunk === alone ? undefined : await repeat(tester, shrunk, []);
  if (confirmed === undefined) return explained(alone, { repeats: "alone" });
  return explained(confirmed, { repeats: "alone", shrunkFrom: failure.input.length });
}
