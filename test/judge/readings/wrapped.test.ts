// No reading makes a wrong solution right, and each leaves a right one right.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { runInputs } from "../../../judge/grading/run-inputs.js";
import { languageOfFile } from "../../../judge/languages/catalogue.js";
import { sampleSource } from "../../../judge/languages/starter.js";
import { firstOfEachKind } from "../../tiers.js";
import { graded, outcome, runnerFor, SMALL_SUITE } from "../grading/graded.js";
import { CODE_WRAPPINGS, TEXT_WRAPPINGS, WRONG_FILES } from "./wrappings.js";

/** text-repairs.test.ts checks the text's repairs in every language, so here they are built in these alone. */
const wrappingsOf = (language) =>
  Object.entries({ ...(["c", "javascript", "python"].includes(language) && TEXT_WRAPPINGS), ...CODE_WRAPPINGS });
const tierOf = firstOfEachKind();

for (const language of ["python", "javascript", "c"]) {
  for (const [name, wrap] of wrappingsOf(language)) {
    const source = wrap(sampleSource(language, "reference"), language);
    if (source === undefined || (language === "c" && !(name in TEXT_WRAPPINGS))) continue;
    test(`a right ${language} solution is accepted with ${name}`, tierOf(`right ${name}`), async (context) => {
      expect(outcome(await graded(context, language, source, { suite: SMALL_SUITE }))).toBe("accepted");
    });
  }
}

// Kotlin's compiler takes too long for a build in each wrapping.
describe.for(WRONG_FILES.filter((path) => languageOfFile(path) !== "kotlin"))("%s", (path) => {
  const [language, plain] = [languageOfFile(path), readFileSync(path, "utf8")];
  let report = null;
  for (const [name, wrap] of wrappingsOf(language)) {
    const source = wrap(plain, language);
    // All of a script is its solution, so nothing in it is a demo.
    if (source === undefined || (path.includes("program") && name.includes("demo"))) continue;
    test(`gives the same wrong answer with ${name}`, tierOf(`wrong ${name}`), async (context) => {
      report ??= await graded(context, language, plain, { measure: false });
      const { input, after, actual } = report.counterexample;
      const inputs = after === undefined ? [input] : [after, input];
      const { error, results } = await runInputs({ language, source }, await runnerFor(context, language), inputs);
      // A repair that may change the meaning gives no verdict against a solution.
      if (error && /decorator|Python 2/.test(name)) return expect(error.message).toContain("That may be why");
      expect([error, results.at(-1).error]).toEqual([undefined, undefined]);
      expect(results.at(-1)).toMatchObject({ input, actual });
    });
  }
});
