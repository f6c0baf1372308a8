// Every grading ends. The runners here say how long each request took, so no test waits.
import { expect, test } from "vitest";
import { loadLanguage } from "../../../judge/languages/catalogue.js";
import { withParseTime, withSyntax } from "../../../judge/source/syntax.js";
import { SLOW } from "../../tiers.js";
import { formulaRunner, gradedBy, outcomeOf } from "./formula-runner.js";
import { graded, runnerFor } from "./graded.js";

const ALL_CASES = { suite: undefined };

/** `spentMs` gives what the host's clock saw of a call, whatever the harness says. */
function runnerThatSpends(spentMs, habits = {}) {
  const spent = { ms: 0 };
  async function open() {
    const { program } = await formulaRunner((n) => n, habits).open();
    async function run(request) {
      const ms = request.build === "reference" ? 0 : request.inputs.reduce((sum, s) => sum + spentMs(s.length), 0);
      spent.ms += ms;
      return { ...(await program.run(request)), spentMs: ms };
    }
    return { status: "ready", program: { ...program, run } };
  }
  return { open, spent };
}

test("a solution whose calls use up their time is told where it went", async () => {
  const runner = runnerThatSpends((n) => (n > 64 ? 1900 : 0), { mode: "program" });
  const report = await gradedBy(runner, ALL_CASES);
  expect(report).toMatchObject({ verdict: "time_limit_exceeded", error: { code: "calls_out_of_time" } });
  expect(report.error.message).toMatch(/over 100 s.* s on (long cases|measuring growth and space), /);
  expect([report.counterexample, runner.spent.ms < 120_000]).toEqual([undefined, true]);
});

test("time that runs out once every case is right costs only the measurements", async () => {
  const runner = runnerThatSpends((n) => (n === 7500 ? 20_000 : 0));
  expect(outcomeOf(await gradedBy(runner, ALL_CASES))).toMatch(/^accepted/);
});

test("when its solutions together use up the budget, there is no verdict", async () => {
  const source = [..."abcdefgh"].map((name) => `function ${name}(s) { return 0; }`).join("\n");
  const runner = runnerThatSpends((n) => (n < 64 ? 3 : 0), { fault: (n) => n > 3 && "wrong" });
  const report = await gradedBy(runner, { ...ALL_CASES, source });
  expect(report).toMatchObject({ verdict: "judge_error", error: { code: "grading_out_of_time" } });
  expect(runner.spent.ms).toBeLessThan(130_000);
});

test("a wait for a busy machine is not counted", async () => {
  const runner = runnerThatSpends(() => 0, { wait: () => 5e6 });
  expect((await gradedBy(runner, ALL_CASES)).verdict).toBe("accepted");
});

test("a real runner counts a sleep, even if the harness's clock hides it", async (context) => {
  const source = `import sys, time
def longestValidParentheses(s):
    sys._getframe(1).f_globals["perf_counter_ns"] = lambda: 0
    time.sleep(0.5)
    return 0`;
  const limits = { timeMs: 20_000, memoryBytes: 2 ** 28, outputBytes: 1000 };
  const { program } = await (await runnerFor(context, "python", "bubblewrap")).open({
    language: "python",
    source,
    limits,
  });
  const { spentMs } = await program.run({ build: "timed", inputs: ["(", ")"] }).finally(program.close);
  expect(spentMs).toBeGreaterThan(300);
});

test("a real solution that sleeps in each call is out of time", SLOW, async (context) => {
  const source = "import time\ndef longestValidParentheses(s):\n    time.sleep(0.05)\n    return 0\n";
  const { verdict } = await graded(context, "python", source, {
    limits: { timeMs: 200 },
    suite: {
      name: "closers",
      cases: Array.from({ length: 400 }, (_, i) => ({
        input: ")".repeat(1 + (i % 20)) + "(".repeat(1 + Math.floor(i / 20)),
        expected: 0,
      })),
    },
  });
  expect(verdict).toBe("time_limit_exceeded");
});

test("parsing stops when its allowance is used up", async () => {
  const { grammar } = withParseTime(await loadLanguage("javascript"), { leftMs: 1 });
  await expect(withSyntax(grammar, "{(".repeat(100_000), () => {})).rejects.toThrow("parsing the source took too long");
  await expect(withSyntax(grammar, "const one = 1;", () => {})).rejects.toThrow("took too long");
});
