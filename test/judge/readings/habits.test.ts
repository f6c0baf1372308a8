// Each file in test/submissions/habits is right, and is written in a way that a judge could trip over.
import { dirname, extname } from "node:path";
import { expect, test } from "vitest";
import { firstOfEachKind } from "../../tiers.js";
import { filesIn, gradedFile, outcome, SMALL_SUITE, sandboxesFor } from "../grading/graded.js";

const tierOf = firstOfEachKind();

for (const path of filesIn("habits")) {
  for (const sandbox of sandboxesFor(path)) {
    const tier = tierOf(dirname(path), extname(path), sandbox);
    test(`${path} is accepted in ${sandbox ?? "the default sandbox"}`, tier, async (context) => {
      const report = await gradedFile(context, path, { sandbox, suite: SMALL_SUITE });
      expect(outcome(report)).toBe("accepted");
      expect(report.entry === "main").toBe(path.includes("/programs/"));
    });
  }
}
