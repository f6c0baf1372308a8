import { lbsl } from "../../../core/linear.js";
import { SHRINK_MS } from "../../rules/limits.js";
import { failsAlike } from "../confirm.js";
import { type FailedCase, type Tester, totalMs } from "../tester.js";
import { smallerInputs } from "./smaller-inputs.js";

/** The time that one request should take, so that the deadline is looked at often enough. */
const BATCH_MS = 100;
const MAX_BATCH = 32;

/** The shortest input found, within a bounded time, that fails in the same way. */
export async function shrink(tester: Tester, failure: FailedCase): Promise<FailedCase> {
  const deadline = performance.now() + SHRINK_MS;
  // The empty string has been tried already, if it can be.
  const passing = new Set([""]);
  let batchSize = 1;

  async function firstFailing(best: FailedCase, count: number): Promise<FailedCase | undefined> {
    const inputs = [...new Set(smallerInputs(best.input, count))].filter((input) => !passing.has(input));
    while (inputs.length > 0 && performance.now() < deadline) {
      const cases = inputs.splice(0, batchSize).map((input) => ({ input, expected: lbsl(input) }));
      const timeMs = Math.min(tester.limits.timeMs, Math.max(BATCH_MS, deadline - performance.now()));
      const { answers, failure: found } = await tester.check(best.build, cases, { once: true, timeMs });
      if (answers.length > 0)
        batchSize = Math.min(MAX_BATCH, Math.ceil((BATCH_MS * answers.length) / totalMs(answers)));
      if (failsAlike(found, best)) return found;
      for (const { input } of cases) if (input.length <= 1000) passing.add(input);
    }
    return undefined;
  }

  let best = failure;
  for (let before = Number.POSITIVE_INFINITY; best.input.length < before; ) {
    before = best.input.length;
    for (let count = 2 ** Math.floor(Math.log2(before)); count >= 1 && performance.now() < deadline; ) {
      const found = await firstFailing(best, count);
      if (found === undefined) count /= 2;
      else best = found;
    }
  }
  return best;
}
