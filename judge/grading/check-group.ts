import type { Case } from "../cases/case.js";
import { type Checked, type CheckOptions, isWrongOrCrashed, type Tester } from "./tester.js";

const SANITIZER_GAVE_UP = "The sanitizer's build met a limit, so some cases ran without it. That does not count.";

/** Checks cases on the plain build, and then under the sanitizer, whose account of a failure is the better one. */
export async function checkBothBuilds(
  tester: Tester,
  cases: readonly Case[],
  options: CheckOptions = {},
): Promise<Checked> {
  const plain = await tester.check("timed", cases, options);
  if (!tester.program.info.checked || (plain.failure && !isWrongOrCrashed(plain.failure))) return plain;

  const failedAt = cases.findIndex(({ input }) => input === plain.failure?.input);
  const reached = failedAt < 0 ? cases : cases.slice(0, failedAt + 1);
  const { failure, passed } = await tester.check("checked", reached, { ...options, once: true });
  if (failure === undefined) return plain;
  if (failure.fault?.kind === "crash") return { ...plain, passed: Math.min(passed, plain.passed), failure };
  if (failure.fault !== undefined) tester.notes.add(SANITIZER_GAVE_UP);
  if (failure.fault !== undefined || plain.failure !== undefined) return plain;
  tester.notes.add("Only the sanitizer's build answered wrongly: the result depends on memory that was never set.");
  return { ...plain, passed, failure };
}
