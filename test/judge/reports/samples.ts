import { scoreFrom } from "../../../judge/ranks/score.js";
import type { Graded, Round } from "../../../judge/reports/round.js";
import { DEFAULT_LIMITS, MB } from "../../../judge/rules/limits.js";
import type { Counterexample, Growth, Report } from "../../../judge/schema/report.js";

/** Markup, a formula, a terminal escape and a right-to-left override at once. */
export const HOSTILE = `=1+1</script></style></title><img src=x onerror="document.title='ran'">&amp;]]>\x1b[31m\u202e`;
/** The same, as every form must show it. */
export const HOSTILE_SHOWN = HOSTILE.replace("\x1b", "\\u001b").replace("\u202e", "\\u202e");

export const counterexample: Counterexample = {
  input: ")()(()",
  expected: 2,
  actual: 4,
  start: 1,
  end: 3,
  repeats: "alone",
};

export function growthOf(kind: Growth["class"], exponent: number, ratio: number): Growth {
  const points = [1000, 2000, 4000].map((size) => ({
    size,
    ms: (size / 1000) ** exponent * 0.02,
    referenceMs: size / 1e5,
  }));
  return { class: kind, exponent, shape: "flat", points, ratio };
}

/** By verdict, the parts of a score that a sample earns. */
const EARNED = { accepted: /./, too_slow: /^(?!linear)/, wrong_answer: /^(empty|ne)/ };

export function reportOf(changes: Partial<Report> = {}): Report {
  const { candidate = "candidate-a", verdict = "accepted" } = changes;
  return {
    id: "0123456789abcdef",
    gradedAt: "2025-03-04T05:06:07.000Z",
    file: `${candidate}.js`,
    candidate,
    language: "javascript",
    toolchain: "Node 20.0.0",
    sandbox: "bubblewrap",
    seed: "spring",
    suiteVersion: 1,
    entry: "solve",
    limits: DEFAULT_LIMITS,
    allowSlow: false,
    verdict,
    score: scoreFrom((part) => EARNED[verdict]?.test(part)),
    cases: { passed: 8611, total: 8611 },
    groups: [{ name: "examples", passed: 4, total: 4, runtimeMs: 0.1 }],
    runtimeMs: 12.3456,
    memoryBytes: 50 * MB,
    output: "",
    notes: [],
    ...changes,
  };
}

export function gradedOf(changes: Partial<Report> = {}, source = "function solve(s) {\n  return 0;\n}\n"): Graded {
  return { report: reportOf(changes), source };
}

export function roundOf(...graded: Graded[]): Round {
  return { seed: "spring", graded, passedOver: [] };
}

/** One of each kind of outcome. */
export const mixedRound: Round = {
  ...roundOf(
    gradedOf({ growth: growthOf("linear", 1, 1.25) }),
    gradedOf({ candidate: "candidate-b", verdict: "too_slow", growth: growthOf("superlinear", 2, 640) }),
    gradedOf({
      candidate: "candidate-c",
      verdict: "wrong_answer",
      cases: { passed: 3, total: 8611 },
      counterexample,
      diagnosis: "It counts all matched pairs.",
      output: "first\nsecond\n",
    }),
    gradedOf({
      candidate: "candidate-d",
      verdict: "compile_error",
      cases: { passed: 0, total: 0 },
      groups: [],
      runtimeMs: 0,
      memoryBytes: 0,
      error: { message: "unexpected token\n  return 0;", line: 2 },
    }),
    gradedOf({ candidate: "candidate-e", verdict: "judge_error", error: { message: "no toolchain" } }),
  ),
  passedOver: [
    { file: "notes.txt", kind: "skipped", reason: "not a source file" },
    { file: "blank.py", kind: "refused", reason: "it is empty" },
  ],
};

/** `text` in every field that a candidate or a user can fill. */
export function roundFilledWith(text: string): Round {
  const fields = { file: text, candidate: text, seed: text, entry: text, suite: text, output: text };
  const graded = gradedOf(
    {
      ...fields,
      verdict: "wrong_answer",
      entryNamed: true,
      error: { message: text },
      counterexample: { ...counterexample, actual: text },
      pattern: text,
      alternatives: [1, 2].map((line) => ({ entry: text, line, verdict: "wrong_answer" })),
      notes: [text],
    },
    text,
  );
  return { seed: text, graded: [graded], passedOver: [{ file: text, kind: "refused", reason: text }] };
}
