// Whether a failure comes again in a fresh process: on its input alone, only after earlier calls, or not at all.
import { lbsl } from "../../core/linear.js";
import { EXAMPLES, isShort } from "../cases/case.js";
import type { Counterexample } from "../schema/report.js";
import { type FailedCase, ranOutOfTimeOrMemory, type Tester } from "./tester.js";

export interface Confirmed extends Pick<Counterexample, "repeats" | "after" | "shrunkFrom"> {
  readonly failure: FailedCase;
}

export function failsAlike(a: FailedCase | undefined, b: FailedCase): a is FailedCase {
  return a !== undefined && a.fault?.kind === b.fault?.kind;
}

/** The same failure in a fresh process that has first answered `earlier`, and rightly. */
export async function repeat(
  tester: Tester,
  failure: FailedCase,
  earlier: readonly string[] = [],
): Promise<FailedCase | undefined> {
  const cases = [...earlier, failure.input].map((input) => ({ input, expected: lbsl(input) }));
  const before = await tester.check(failure.build, cases.slice(0, -1), { fresh: true, once: true });
  if (before.answers.length < earlier.length) return undefined;
  const again = await tester.check(failure.build, cases.slice(-1), { fresh: earlier.length === 0, once: true });
  return failsAlike(again.failure, failure) ? again.failure : undefined;
}

/** For a failure that a fresh process does not show on its input alone. */
async function confirmLeak(tester: Tester, failure: FailedCase): Promise<Confirmed> {
  if (tester.program.info.mode === "program") return { failure, repeats: "no" };
  const suspects = new Set([...failure.earlier.slice(-1), ...EXAMPLES.slice(-1)]);
  for (const after of suspects) {
    const again = await repeat(tester, failure, [after]);
    // One that answers by chance would pass for a leak on a single try.
    if (again && (await repeat(tester, failure, [after]))?.actual === again.actual) {
      return { failure: again, repeats: "after_earlier_calls", after: isShort(after) ? after : undefined };
    }
  }
  const again = failure.earlier.length > 0 ? await repeat(tester, failure, failure.earlier) : undefined;
  return { failure, repeats: again?.actual === failure.actual ? "after_earlier_calls" : "no" };
}

export async function confirm(tester: Tester, failure: FailedCase): Promise<Confirmed> {
  // A tester has met a time or memory limit in a new process already, and each try costs the whole limit.
  if (ranOutOfTimeOrMemory(failure)) return { failure, repeats: "alone" };
  const alone = await repeat(tester, failure);
  return alone ? { failure: alone, repeats: "alone" } : confirmLeak(tester, failure);
}
