// A text whose language nobody named, built by the real toolchains.
import { expect, test } from "vitest";
import { createMachineRunner } from "../../../judge/container/machine-runner.js";
import { readUploads } from "../../../judge/folders/read-uploads.js";
import { grade } from "../../../judge/grading/grade.js";
import { SLOW } from "../../tiers.js";
import { runnerFor, SMALL_SUITE } from "./graded.js";

/** A bare function in C's syntax. Only `type` and `length` tell its language. */
const bare = (type, length) => `int longestValidParentheses(${type} s) {
  int best = 0, n = ${length};
  for (int i = 0; i < n; i++)
    for (int j = i, depth = 0; j < n && depth >= 0; j++) {
      depth += s[j] == '(' ? 1 : -1;
      if (depth == 0 && j - i + 1 > best) best = j - i + 1;
    }
  return best;
}
`;

async function graded(runner, source, changes = {}) {
  const { entrants } = await readUploads([{ path: "pasted", bytes: Buffer.from(source) }]);
  const submission = { ...entrants[0], seed: "test", suite: SMALL_SUITE, ...changes };
  return { guess: entrants[0].language, ...(await grade(submission, runner, { measure: false })) };
}

// It has none of the words that tell C++ from C.
const CPP = bare("const char*", "static_cast<int>(strlen(s))");

test("a text that does not build as its guess is graded in the language that it builds in", SLOW, async (context) => {
  expect(await graded(await runnerFor(context, "cpp"), CPP)).toMatchObject({
    guess: "c",
    language: "cpp",
    verdict: "accepted",
    notes: expect.arrayContaining(["No language was given. The text reads as C, but builds only as C++."]),
  });
});

test("a language that was named stands", SLOW, async (context) => {
  const report = await graded(await runnerFor(context, "c"), CPP, { languageGuessed: undefined });
  expect([report.language, report.verdict]).toEqual(["c", "compile_error"]);
});

test("a slip in every language is a compile error in the guessed one", SLOW, async (context) => {
  const report = await graded(await runnerFor(context, "cpp"), bare("const char*", "size"));
  expect([report.language, report.verdict, report.error.line]).toEqual(["c", "compile_error", 2]);
  expect(report.notes[0]).toMatch(/^No language was given. The text reads as C. It was also tried as C\+\+/);
});

test("there is no verdict while a plausible language cannot be tried", SLOW, async (context) => {
  const [whole, embedded] = [await runnerFor(context, "c"), createMachineRunner({ sandbox: "embedded" })];
  const report = await graded({ open: (job) => (job.language === "c" ? whole : embedded).open(job) }, CPP);
  expect([report.verdict, report.error.code]).toEqual(["judge_error", "unavailable"]);
  expect(report.notes[0]).toMatch(/It may be C\+\+\.$/);
});
