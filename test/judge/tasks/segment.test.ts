// The segment task on simulated files. test/submissions/segment has real ones in each language.

import fc from "fast-check";
import picocolors from "picocolors";
import { describe, expect, test } from "vitest";
import { lbsSpan, spec } from "../../../core/index.js";
import { grade } from "../../../judge/index.js";
import { roundHtml } from "../../../judge/reports/html.js";
import { replayCommand } from "../../../judge/reports/replay.js";
import { reportText } from "../../../judge/reports/terminal/report-text.js";
import { checkText } from "../../../judge/tasks/segment/check.js";
import { firstQuick, SLOW } from "../../tiers.js";

/** `reply` gives a function's leaves or its integer, or else what a program prints. */
function gradedAs(task, mode, reply) {
  function answerTo(input) {
    const [s] = input.split("\n");
    const { start, end } = lbsSpan(s.replace(/\d/g, ""));
    const given = reply(s, start, end);
    if (mode === "program") return { value: "", printed: given, ns: 1 };
    return Array.isArray(given) ? { value: JSON.stringify(given), leaves: given, ns: 1 } : { value: given, ns: 1 };
  }
  const program = {
    info: { toolchain: "simulated", sandbox: "none", notes: [], mode, entry: "f", checked: false },
    run: async ({ inputs }) => ({ answers: inputs.map(answerTo), output: "", memoryBytes: 0, notes: [] }),
    close: async () => {},
  };
  const submission = {
    task,
    language: "javascript",
    source: "function f(s) { return s; }",
    file: "f.js",
    candidate: "c",
    seed: "s",
  };
  return grade(submission, { open: async () => ({ status: "ready", program }) }, { measure: false });
}

const brackets = fc.string({ unit: fc.constantFrom("(", ")"), maxLength: 10 });

test("a text is right exactly when it is balanced, stands in the input, and none is longer", () => {
  fc.assert(
    fc.property(brackets, brackets, brackets, fc.boolean(), (before, text, after, isIn) => {
      const input = before + (isIn ? text : "") + after;
      const isRight = spec.lbsl(text) === text.length && input.includes(text) && text.length === spec.lbsl(input);
      const { value, given } = checkText(text, input);
      expect([value === spec.lbsl(input), given.span?.start ?? -1]).toEqual([isRight, input.indexOf(text)]);
    }),
    { numRuns: 3000 },
  );
});

firstQuick([
  ["the substring", "function", (s, a, b) => [s.slice(a, b)]],
  ["the substring or null", "function", (s, a, b) => (a < b ? [s.slice(a, b)] : [])],
  ["the length and the substring", "function", (s, a, b) => [b - a, s.slice(a, b)]],
  ["a start and an end", "function", (_, a, b) => [a, b]],
  ["a start and a length", "function", (_, a, b) => [a, b - a]],
  ["the first and last positions, or -1", "function", (_, a, b) => (a < b ? [a, b - 1] : [-1, -1])],
  ["a length, a start and an end", "function", (_, a, b) => [b - a, a, b]],
  ["a line", "program", (s, a, b) => `${s.slice(a, b)}\n`],
  ["a line after the input", "program", (s, a, b) => `Input: ${s} Longest: "${s.slice(a, b)}" (length ${b - a})\n`],
  ["a line before its length", "program", (s, a, b) => `${s.slice(a, b)}\nlength ${b - a}\n`],
  ["a line or words", "program", (s, a, b) => (a < b ? `${b - a}\n${s.slice(a, b)}\n` : "none\n")],
  ["two numbers", "program", (_, a, b) => `${a} ${b}\n`],
])("%s from a %s is accepted", async ([, mode, reply]) => {
  expect(await gradedAs("segment", mode, reply)).toMatchObject({
    verdict: "accepted",
    task: "segment",
    score: { points: 100 },
  });
});

describe("a wrong segment", SLOW, () => {
  test.for([
    [/end is off by one: it takes one character too many/, (s, a, b) => [s.slice(a, b + 1)]],
    [/end is off by one: it takes one character too many/, (_, a, b) => [a, b + 1]],
    [/end is off by one: it leaves out the last/, (s, a, b) => [s.slice(a, Math.max(a, b - 1))]],
    [/start is off by one: it leaves out the first/, (s, a, b) => [s.slice(a + 1, b)]],
    [/right length, but not the right place/, (_, a, b) => ["()".repeat((b - a) / 2)]],
    [/right length, but not the right place/, (s, a, b) => [s.slice(0, b - a)]],
    [/gives the length, where the segment was asked for.*length as the task/, (_, a, b) => b - a],
  ])("is named: %s", async ([diagnosis, reply]) => {
    const report = await gradedAs("segment", "function", reply);
    expect(report).toMatchObject({ verdict: "wrong_answer", diagnosis: expect.stringMatching(diagnosis) });
  });

  test("is null where there is none, if the function never gives anything else", async () => {
    const { score, counterexample } = await gradedAs("segment", "function", () => []);
    expect([score.points, counterexample.input]).toEqual([0, ""]);
  });

  test("keeps its form: a start and a length are not read as a start and an end where that suits", async () => {
    const report = await gradedAs("segment", "function", (s, a, b) => (s.length === 7 ? [a, b] : [a, b - a]));
    expect(report.counterexample.input).toHaveLength(7);
  });

  test("is drawn beside a right one, and replayed under its task", async () => {
    const report = await gradedAs("segment", "function", (s, a, b) => [s.slice(a, b + 1)]);
    expect(report.counterexample).toMatchObject({ input: "(", actual: '"("', actualSpan: { start: 0, end: 1 } });
    expect(roundHtml({ seed: "s", graded: [{ report, source: "" }], passedOver: [] })).toContain(
      "The segment that it gave",
    );
    expect(reportText(report, picocolors.createColors(false))).toContain("^ the segment that it gave");
    expect(replayCommand(report)).toContain("--task segment");
  });
});

test.for([
  ["function", (s, a, b) => [s.slice(a, b)]],
  ["program", (s, a, b) => `Longest: ${s.slice(a, b)}\n`],
])("a %s that gives the segment where the length was asked for is told so", SLOW, async ([mode, reply]) => {
  const report = await gradedAs(undefined, mode, reply);
  expect(report).toMatchObject({
    verdict: "wrong_answer",
    diagnosis: expect.stringContaining("give segment as the task"),
  });
});
