// Each file in test/submissions/VERDICT must get that verdict.

import { extname } from "node:path";
import { describe, expect, test } from "vitest";
import { languageIds, languages } from "../../../judge/languages/catalogue.js";
import { sampleSource } from "../../../judge/languages/starter.js";
import { verdicts } from "../../../judge/schema/report.js";
import { firstOfEachKind } from "../../tiers.js";
import { expectVerdict, filesIn, graded, outcome, SMALL_SUITE, sandboxesFor, submissionIn } from "./graded.js";

const LIMITS = { time_limit_exceeded: { timeMs: 300 }, memory_limit_exceeded: { timeMs: 20_000 } };
/** Only these verdicts rest on growth. */
const MEASURED = ["accepted", "too_slow"];
/** These go through every stage: a right function in each language, a slow one, and a program. */
const WHOLE = /run-lengths|every-start\.js|program\.cpp/;

/** Each language reads these from its own compiler or runtime. */
const PER_LANGUAGE = ["compile_error", "runtime_error"];
const tierOf = firstOfEachKind();

describe.for(verdicts)("%s", (verdict) => {
  const files = filesIn(verdict);

  test("has a sample in every language", async () => {
    const samples = await Promise.all(files.map(submissionIn));
    expect(new Set(samples.map(({ language }) => language))).toEqual(new Set(languageIds));
  });

  for (const [path, sandbox] of files.flatMap((file) => sandboxesFor(file).map((name) => [file, name]))) {
    const tier = tierOf(`${verdict} ${sandbox}`, PER_LANGUAGE.includes(verdict) && verdict + extname(path));
    test(`${path} in ${sandbox ?? "the default sandbox"}`, tier, async (context) => {
      const measure = MEASURED.includes(verdict) && (WHOLE.test(path) || "class");
      await expectVerdict(context, path, verdict, { sandbox, measure, limits: LIMITS[verdict] });
    });
  }
});

describe.for(languageIds)("%s", (language) => {
  test.for(languages[language].embedded ? ["bubblewrap", "embedded"] : [undefined])(
    "is graded in %s",
    async (sandbox, context) => {
      const report = await graded(context, language, sampleSource(language, "reference"), {
        sandbox,
        suite: SMALL_SUITE,
      });
      expect(outcome(report)).toBe("accepted");
    },
  );
});
