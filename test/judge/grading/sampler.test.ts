// Whole gradings on clocks that are formulas. growth-rule.test.ts has real timings, and bench/growth.ts real clocks.
import { describe, expect, test } from "vitest";
import { createRandom } from "../../../judge/cases/random.js";
import { classifyGrowth } from "../../../judge/index.js";
import { SLOW } from "../../tiers.js";
import { gradeWith, outcomeOf } from "./formula-runner.js";

const ALL_CASES = { suite: undefined };

test.for([
  ["linear", (n) => 10 * n, "accepted linear"],
  ["quadratic", (n) => 5 * n * n, "too_slow superlinear"],
  ["a copy for each character", (n) => 130 * n + 0.009 * n * n, "too_slow superlinear"],
])("%s, and the report's timings give its class again", async ([, work, outcome]) => {
  const report = await gradeWith(work);
  expect(outcomeOf(report)).toBe(outcome);
  expect(classifyGrowth(JSON.parse(JSON.stringify(report)).growth.timings)).toBe(report.growth.class);
});

describe("the sampler", SLOW, () => {
  test.for([
    ["a large constant", (n) => 5000 * n],
    ["n log n", (n) => 40 * n * Math.log2(n + 1)],
    ["one jump at a cache's size", (n) => (n > 20_000 ? 600 : 200) * n],
    ["a thirtyfold jump at one size", (n) => (n > 20_000 ? 6000 : 200) * n],
    ["a spike at one size", (n) => 50 * n + (n === 30_000 ? 200e6 : 0)],
    ["a climb that levels off, as a garbage collector makes", (n) => 20 * n * Math.min(30, Math.max(1, n / 1875))],
    ["a heap that grows for two steps", (n) => n * (n > 400_000 ? 700 : n > 100_000 ? 145 : 43)],
    ["brute force below a length", (n) => (n < 2000 ? 100 * n * n : 30 * n)],
  ])("finds %s linear", async ([, work]) => {
    expect(outcomeOf(await gradeWith(work))).toBe("accepted linear");
  });

  test("accepts a file that stays in doubt, after 20 s of calls and the one under way", async () => {
    const report = await gradeWith((n) => 60 * n ** 1.3);
    expect(outcomeOf(report)).toBe("accepted unknown");
    expect(report.growth.timings.slice(0, -1).reduce((sum, { ms }) => sum + ms, 0)).toBeLessThan(20_001);
  });

  test.for([1.6, 2, 3])("finds an exponent of %s too slow, and measures it", async (exponent) => {
    const { verdict, growth } = await gradeWith((n) => 5 * n ** exponent);
    expect(verdict).toBe("too_slow");
    expect(growth.exponent).toBeCloseTo(exponent, 1);
    const top = growth.points.at(-1);
    expect(growth.ratio / (top.ms / top.referenceMs)).toBeCloseTo(1, 1);
  });

  test.for([...[0.01, 0.1, 1, 10, 100, 1000].map((square) => [10, square]), [3, 0.002], [130, 0.005], [1000, 0.005]])(
    "finds %s ns times n and %s times n squared too slow",
    async ([linear, square]) => {
      expect(outcomeOf(await gradeWith((n) => linear * n + square * n * n))).toBe("too_slow superlinear");
    },
  );

  test.for([2, 4, 8])("is not misled by a runtime that quickens fivefold after %s long calls", async (calls) => {
    function warming(work) {
      let made = 0;
      return (n, s) =>
        s.endsWith(")".repeat(200)) && s.includes("(".repeat(200)) ? work(n) * (made++ < calls ? 5 : 1) : n;
    }
    expect((await gradeWith(warming((n) => 0.027 * n * n))).growth.class).toBe("superlinear");
    expect(outcomeOf(await gradeWith(warming((n) => 2000 * n)))).toBe("accepted linear");
  });

  test("finds the one slow shape, and names it", async () => {
    const report = await gradeWith((n, s) => (s.includes("())".repeat(20)) ? n * n : 20 * n));
    expect(report).toMatchObject({ verdict: "too_slow", growth: { shape: "pair-then-close" } });
  });

  test.for([
    ['"(())" repeated', (s) => s.startsWith("(())".repeat(5))],
    ['"(()())" repeated', (s) => s.startsWith("(()())".repeat(5))],
    ["all-close", (s) => /^\){9}/.test(s) && s.endsWith(")".repeat(9))],
    ['runs of "()" then "("', (s) => s.startsWith("()".repeat(5)) && s.endsWith("(".repeat(9))],
  ])("finds a cheap copy on %s alone, even where other shapes cost more", async ([shape, isSlow]) => {
    const report = await gradeWith((n, s) => (isSlow(s) ? 200 * n + 0.009 * n * n : 700 * n));
    expect(report).toMatchObject({ verdict: "too_slow", growth: { shape } });
  });

  test("tries again where one long call of a climbing curve was cut short", async () => {
    let unlucky = 1;
    const report = await gradeWith((n) => 15 * n + 0.012 * n * n * (n > 120_000 && unlucky-- > 0 ? 30 : 1));
    expect(outcomeOf(report)).toBe("too_slow superlinear");
  });

  test("times about as many characters in a slow runtime as in a quick one", async () => {
    const timed = async (ns) =>
      (await gradeWith((n) => ns * n)).growth.timings.reduce((sum, { size }) => sum + size, 0);
    expect((await timed(1000)) / (await timed(200))).toBeCloseTo(1, 1);
  });

  test("finds a table of n by n too slow before it meets the memory limit", async () => {
    const report = await gradeWith((n) => n * n, { fault: (n) => n > 8000 && "memory" });
    expect(report.verdict).toBe("too_slow");
  });

  test.for([
    ["linear and too long for the limit", (n) => 200_000 * n],
    ["stalled on long input", (n) => (n > 10_000 ? 1e12 : 100 * n)],
  ])("leaves one that is %s out of time, and not too slow", async ([, work]) => {
    expect((await gradeWith(work, {}, ALL_CASES)).verdict).toBe("time_limit_exceeded");
  });

  test.for([0.01, 0.1, 1, 2])("lets a wrong answer on long input outrank %s ns times n squared", async (ns) => {
    const report = await gradeWith((n) => ns * n * n, { fault: (n) => n >= 16_384 && "wrong" }, ALL_CASES);
    expect(report.verdict).toBe("wrong_answer");
  });

  test("leaves only the time limit under allowSlow", async () => {
    const inTime = await gradeWith((n) => 2 * n * n, {}, { allowSlow: true });
    expect(outcomeOf(inTime)).toBe("accepted superlinear");
    expect(inTime.cases.passed).toBe(inTime.cases.total);
    expect((await gradeWith((n) => 3 * n * n, {}, { allowSlow: true })).verdict).toBe("time_limit_exceeded");
  });
});

describe("inputs over 30,000 characters", SLOW, () => {
  test.for(["crash", "wrong", "time", "memory", "output"])("a failure (%s) on them never counts", async (kind) => {
    const report = await gradeWith((n) => 400 * n, { fault: (n) => n > 30_000 && kind }, ALL_CASES);
    expect(outcomeOf(report)).toBe("accepted linear");
  });

  test("nor does what they leave behind in the process", async () => {
    const fault = (n, longest) => longest > Math.max(n, 30_000) && "wrong";
    expect((await gradeWith((n) => 300 * n, { fault }, ALL_CASES)).verdict).toBe("accepted");
  });

  test.for([
    [0.1, "too_slow superlinear"],
    [0.009, "accepted unknown"],
  ])("without them, %s ns times n squared is %s", async ([square, outcome]) => {
    const report = await gradeWith((n) => 130 * n + square * n * n, { fault: (n) => n > 30_000 && "crash" });
    expect(outcomeOf(report)).toBe(outcome);
  });
});

describe("on a busy machine", SLOW, () => {
  /** A call of over 3 ms waits for up to five times its length, and a shorter one may be interrupted for 20 ms. */
  function busy(seed) {
    const random = createRandom("busy", seed);
    return (ns) => (ns > 3e6 ? ns * random.int(1, 5) : random.chance(ns / 3e6) ? 20e6 : 0);
  }

  test.for([0, 1])("classes and ratios are those of a quiet one (%s)", async (seed) => {
    for (const ns of [20, 60, 600]) {
      const { growth } = await gradeWith((n) => ns * n, { wait: busy(seed) });
      expect(growth.class).toBe("linear");
      expect(growth.ratioRange.low).toBeLessThan(ns / 20);
      expect(growth.ratioRange.high).toBeGreaterThan(ns / 20);
      expect(growth.ratio / (ns / 20)).toBeCloseTo(1, 1);
      expect(growth.points.at(-1).size).toBe(30_000);
    }
    expect((await gradeWith((n) => 0.05 * n * n, { wait: busy(seed) })).verdict).toBe("too_slow");
  });

  test.for([468, 7500, 30_000, 60_000, 240_000])("half speed at %s characters changes no verdict", async (size) => {
    const swung = (work) => (n, s) => work(n, s) * (n === size ? 2 : 1);
    const pushesAtFront = (n, s) => 55 * n + (s.endsWith("(".repeat(200)) ? 0.07 * n * n : 0);
    expect(outcomeOf(await gradeWith(swung(pushesAtFront)))).toBe("too_slow superlinear");
    expect(outcomeOf(await gradeWith(swung((n) => 200 * n)))).toBe("accepted linear");
  });
});

describe("a program whose start takes 20 to 40 ms, and is noticed late one time in ten", SLOW, () => {
  function gradeOften(work, habits = {}) {
    const each = (seed) => {
      const random = createRandom("start", seed);
      const start = () => (random.int(20, 40) - (random.chance(0.1) ? 20 : 0)) * 1e6;
      return gradeWith((n) => start() + (work(n) * random.int(100, 125)) / 100, { mode: "program", ...habits });
    };
    return Promise.all(Array.from({ length: 3 }, (_, seed) => each(seed)));
  }

  test.for([
    ...[0.5, 10, 200, 800].map((ns) => [`${ns} ns times n squared`, (n) => ns * n * n]),
    ...[0.05, 2, 30].map((ns) => [`${ns} ns times n cubed`, (n) => ns * n ** 3]),
    ["quadratic after a long warm-up", (n) => 160 * n * n + Math.min(n * 2e5, 50e6)],
  ])("at %s is too slow, not out of time", async ([, work]) => {
    for (const { verdict } of await gradeOften(work)) expect(verdict).toBe("too_slow");
  });

  test.for([1, 300, 5000])("at %s ns a character is linear", async (ns) => {
    for (const report of await gradeOften((n) => ns * n)) expect(outcomeOf(report)).toBe("accepted linear");
  });

  test("gets its class with no reference solution, and no ratio", async () => {
    for (const report of await gradeOften((n) => 50 * n + 0.01 * n * n, { reference: false })) {
      expect(outcomeOf(report)).toBe("too_slow superlinear");
      expect([report.growth.ratio, report.growth.ratioRange]).toEqual([0, undefined]);
    }
  });
});
