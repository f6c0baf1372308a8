// A wrong answer outranks slowness, so a slow solution still gets the long cases that fit in a short time.

import type { Answer } from "../runners/runner.js";
import type { Growth, GrowthPoint } from "../schema/report.js";
import { checkBothBuilds } from "./check-group.js";
import { lapOf } from "./growth/stopwatch.js";
import type { PlannedCase } from "./plan.js";
import { type Checked, type FailedCase, ranOutOfTimeOrMemory, type Tester } from "./tester.js";

const SHORTEST_FIRST_MS = 1000;
const LONGEST_FIRST_MS = 2000;
/** For a call that is not expected to finish: enough to overrun a buffer, or to be quick on that shape. */
const GLANCE_MS = 100;
/** What a call that is cut short costs besides, since its process must be started again. */
const RESTART_MS = 200;

/** Narrow integers fail on the largest answer, and small buffers on a long input with the least. */
function mostTellingFirst(cases: readonly PlannedCase[]): PlannedCase[] {
  const longest = [...cases].sort((a, b) => b.input.length - a.input.length);
  const byAnswer = longest
    .filter(({ input }) => input.length === longest[0]?.input.length)
    .sort((a, b) => a.expected - b.expected);
  return [...new Set([...byAnswer.slice(-1), ...byAnswer.slice(0, 1), ...longest])];
}

/** `cases` are shortest first. Meeting the time or memory limit is only more of its slowness, and no failure. */
export async function checkWhileSlow(
  tester: Tester,
  cases: readonly PlannedCase[],
  { points, exponent }: Growth,
): Promise<Pick<Checked, "answers" | "failure"> & { tried: PlannedCase[] }> {
  const top = points.at(-1) as GrowthPoint;
  const answers: Answer[] = [];
  /** Those that it answered, and then the one that it failed. */
  const tried: PlannedCase[] = [];
  // The sanitizer's build is about twice as slow again.
  const builds = tester.program.info.checked ? 3 : 1;
  const untried = new Set(cases);

  async function checkFor(ms: number, order: readonly PlannedCase[]): Promise<FailedCase | undefined> {
    // By the calls' own times, so that a pause or a busy machine cannot keep a wrong answer from being found.
    let leftMs = ms;
    for (const one of order) {
      if (leftMs < 0) break;
      untried.delete(one);
      const mayFinish = top.ms * (one.input.length / top.size) ** exponent < tester.limits.timeMs;
      const timeMs = mayFinish ? tester.limits.timeMs : Math.min(GLANCE_MS, tester.limits.timeMs);
      const { answers: answered, failure } = await checkBothBuilds(tester, [one], { once: true, timeMs });
      const { ms: ownMs, hostMs } = lapOf(answered);
      leftMs -= failure ? timeMs + RESTART_MS : builds * Math.max(ownMs, hostMs);
      if (failure && ranOutOfTimeOrMemory(failure)) continue;
      tried.push(one);
      answers.push(...answered);
      if (failure) return failure;
    }
    return undefined;
  }

  const failure =
    (await checkFor(SHORTEST_FIRST_MS, cases)) ?? (await checkFor(LONGEST_FIRST_MS, mostTellingFirst([...untried])));
  return { tried, answers, failure };
}
