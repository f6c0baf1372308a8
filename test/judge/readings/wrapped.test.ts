// @module-tag slow
// No reading makes a wrong solution right, and each leaves a right one right.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { lbsl } from "../../../core/index.js";
import { runInputs } from "../../../judge/grading/run-inputs.js";
import { languageIds, languageOfFile } from "../../../judge/languages/catalogue.js";
import { sampleSource } from "../../../judge/languages/starter.js";
import { filesIn, graded, outcome, runnerFor, SMALL_SUITE, SUBMISSIONS } from "../grading/graded.js";
import { TEXT_WRAPPINGS, WRAPPINGS } from "./wrappings.js";

const WRONG = [
  ...filesIn("wrong_answer").map((path) => `${SUBMISSIONS}/${path}`),
  ...["all-pairs.py", "byte-table.ts", "one-sweep.js"].map((name) => `examples/wrong/${name}`),
];
/** Its compiler takes too long for a build in each wrapping. */
const isCostly = (language) => language === "kotlin";

for (const language of languageIds) {
  const isScript = ["javascript", "python"].includes(language);
  const wrappings = isCostly(language) ? {} : isScript ? WRAPPINGS : TEXT_WRAPPINGS;
  for (const [name, wrap] of Object.entries(wrappings)) {
    const source = wrap(sampleSource(language, "reference"), language);
    if (source === undefined) continue;
    test(`a right ${language} solution is accepted with ${name}`, async (context) => {
      expect(outcome(await graded(context, language, source, { suite: SMALL_SUITE }))).toBe("accepted");
    });
  }
}

describe.for(WRONG.filter((path) => !isCostly(languageOfFile(path))))("%s", (path) => {
  const [language, plain] = [languageOfFile(path), readFileSync(path, "utf8")];
  let report = null;
  for (const [name, wrap] of Object.entries(WRAPPINGS)) {
    const source = wrap(plain, language);
    // All of a script is its solution, so nothing in it is a demo.
    if (source === undefined || (path.includes("program") && name.includes("demo"))) continue;
    test(`stays wrong with ${name}`, async (context) => {
      report ??= await graded(context, language, plain, { measure: false });
      const { input, after } = report.counterexample;
      const inputs = after === undefined ? [input] : [after, input];
      const { error, results } = await runInputs({ language, source }, await runnerFor(context, language), inputs);
      // A repair that may change the meaning gives no verdict against a solution.
      if (error && /decorator|Python 2/.test(name)) return expect(error.message).toContain("That may be why");
      expect(error).toBeUndefined();
      expect(results.at(-1).input).toBe(input);
      expect(results.at(-1).actual).not.toBe(lbsl(input));
    });
  }
});
