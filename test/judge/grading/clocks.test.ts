// A submission's own timings, held against the host's clock.
import { describe, expect, test } from "vitest";
import { SLOW } from "../../tiers.js";
import { gradeWith, outcomeOf } from "./formula-runner.js";
import { graded } from "./graded.js";

describe("timings that are faked", SLOW, () => {
  const DISAGREED = /disagreed with the judge's clock/;

  test.for([
    ["all zero", () => 0],
    ["linear", (_, n) => 15 * n],
    ["true until they grow", (ns, n) => Math.min(ns, 20 * n)],
  ])("as %s hide no quadratic solution", async ([, claim]) => {
    for (const ns of [0.01, 5]) {
      const report = await gradeWith((n) => 10 * n + ns * n * n, { claim });
      expect(outcomeOf(report)).toBe("too_slow superlinear");
      expect(report.notes.join()).toMatch(DISAGREED);
    }
  });

  test("win no better ratio or runtime", async () => {
    const report = await gradeWith((n) => 60 * n, { claim: (ns) => ns / 10 });
    expect(report.growth).toMatchObject({ class: "linear", ratio: 3 });
    expect(report.runtimeMs).toBeGreaterThan(1.8);
    expect(report.notes.join()).toMatch(DISAGREED);
    expect((await gradeWith((n) => 60 * n)).notes).toEqual([]);
  });

  test("by a real submission that replaces its harness's timer are caught", async (context) => {
    const source = `import sys
sys._getframe(1).f_globals["perf_counter_ns"] = lambda: 0
def longestValidParentheses(s):
    sys._getframe(1).f_globals["perf_counter_ns"] = lambda: 0
    best = 0
    for start in range(len(s)):
        depth = 0
        for end in range(start, len(s)):
            depth += 1 if s[end] == "(" else -1
            if depth < 0:
                break
            if depth == 0:
                best = max(best, end + 1 - start)
    return best`;
    const suite = { name: "one", cases: [{ input: ")".repeat(30_000), expected: 0 }] };
    const report = await graded(context, "python", source, { suite, limits: { timeMs: 20_000 } });
    expect(outcomeOf(report)).toBe("too_slow superlinear");
    expect(report.notes.join()).toMatch(DISAGREED);
  });
});
