import { expect, test } from "vitest";
import { coinCases, defaultCases } from "../../../bench/strength/measure.js";
import { answered } from "../../../judge/cases/case.js";
import { everyString } from "../../../judge/cases/strings.js";
import { LONG_MISTAKES } from "../../../judge/tasks/length/long-mistakes.js";
import { byStack, bySweeps, endingAt, gaps, largest, unmatched } from "../../../judge/tasks/length/methods.js";
import { SHORT_MISTAKES } from "../../../judge/tasks/length/short-mistakes.js";
import { missedBy, wrongSolutions } from "../../../judge/tasks/mistakes.js";
import { quadraticSteps } from "../../../judge/tasks/quadratic.js";
import { SLOW } from "../../tiers.js";

const sentences = (mistakes) => mistakes.map(({ sentence }) => sentence);

test("the methods that the mistakes are put into are right without them", async () => {
  const cases = await defaultCases("1");
  const methods = [
    byStack,
    bySweeps,
    (s) => largest(endingAt(s)),
    (s) => largest(gaps([-1, ...unmatched(s), s.length])),
  ];
  expect(methods.filter((solve) => cases.some(({ input, expected }) => solve(input) !== expected))).toEqual([]);
});

test.each(["length", "segment"])(
  "for the %s, no string of up to 12 characters shows a long mistake, and one shows each other",
  (task) => {
    expect(sentences(missedBy(everyString(12).map(answered), task))).toEqual(sentences(LONG_MISTAKES));
  },
);

test("each long mistake is shown by its own input, which the problem allows", () => {
  const unshown = wrongSolutions("length").filter(({ longInput, failsOn }) => {
    const input = longInput?.map(([word, times]) => word.repeat(times)).join("");
    return input !== undefined && !(input.length <= 30_000 && failsOn(answered(input)));
  });
  expect(sentences(unshown)).toEqual([]);
});

test("no two short mistakes answer alike, or a report could name neither", () => {
  const answersOf = ({ answer }) =>
    everyString(10).map((input) => {
      try {
        return answer(input);
      } catch {
        return "crash";
      }
    });
  expect(new Set(SHORT_MISTAKES.map((model) => answersOf(model).join())).size).toBe(SHORT_MISTAKES.length);
});

test("the steps of the quadratic solution are counted without running it", () => {
  function run(s) {
    let steps = 0;
    for (let start = 0; start < s.length; start++) {
      for (let [end, depth] = [start, 0]; end < s.length && depth >= 0; end++, steps++)
        depth += s[end] === "(" ? 1 : -1;
    }
    return steps;
  }
  expect(everyString(10).filter((s) => quadraticSteps(s) !== run(s))).toEqual([]);
});

test("the default suite catches every wrong solution of both tasks, for each of 100 seeds", SLOW, async () => {
  expect(wrongSolutions("length").length).toBeGreaterThanOrEqual(42);
  for (let seed = 1; seed <= 100; seed++) {
    // The segment's mistakes include those of the length.
    expect(sentences(missedBy(await defaultCases(String(seed)), "segment")), `seed ${seed}`).toEqual([]);
  }
});

test("random cases of the same lengths miss some", SLOW, async () => {
  const lengths = (await defaultCases("1")).map(({ input }) => input.length);
  expect(sentences(missedBy(coinCases("1", lengths), "length"))).toContain("Its stack has only 10,000 slots.");
});
