import { expect, test } from "vitest";
import { LONG_MISTAKES } from "../../../bench/strength/long-mistakes.js";
import { coinCases, defaultCases, missedBy, WRONG_SOLUTIONS } from "../../../bench/strength/measure.js";
import { byStack, bySweeps, endingAt, gaps, largest, unmatched } from "../../../bench/strength/methods.js";
import { isCaught } from "../../../bench/strength/wrong-solution.js";
import { answered } from "../../../judge/cases/case.js";
import { everyString } from "../../../judge/cases/strings.js";
import { SLOW } from "../../tiers.js";

test("the methods that the mistakes are put into are right without them", async () => {
  const cases = await defaultCases("1");
  const methods = [
    byStack,
    bySweeps,
    (s) => largest(endingAt(s)),
    (s) => largest(gaps([-1, ...unmatched(s), s.length])),
  ];
  expect(methods.filter((solve) => isCaught(solve, cases))).toEqual([]);
});

test("no string of up to 12 characters shows a long mistake, and some string shows each of the others", () => {
  expect(missedBy(everyString(12).map(answered))).toEqual(Object.keys(LONG_MISTAKES));
});

test("the default suite catches every wrong solution, for each of 100 seeds", SLOW, async () => {
  expect(Object.keys(WRONG_SOLUTIONS).length).toBeGreaterThanOrEqual(25);
  for (let seed = 1; seed <= 100; seed++) {
    expect(missedBy(await defaultCases(String(seed))), `seed ${seed}`).toEqual([]);
  }
});

test("random cases of the same lengths miss some", SLOW, async () => {
  const lengths = (await defaultCases("1")).map(({ input }) => input.length);
  expect(missedBy(coinCases("1", lengths))).toContain("has a stack of 10,000 slots");
});
