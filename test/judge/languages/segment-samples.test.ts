// Each file in test/submissions/segment/VERDICT must get that verdict when the segment is asked for.
import { describe, expect, test } from "vitest";
import { languageIds, languageOfFile } from "../../../judge/languages/catalogue.js";
import { firstOfEachKind } from "../../tiers.js";
import { expectVerdict, filesIn } from "../grading/graded.js";

const tierOf = firstOfEachKind();

describe.for(["accepted", "wrong_answer", "too_slow"])("%s", (verdict) => {
  const files = filesIn(`segment/${verdict}`);

  test("has a sample in every language", () => {
    expect(new Set(files.map(languageOfFile))).toEqual(new Set(languageIds));
  });

  for (const path of files) {
    test(path, tierOf(verdict, languageOfFile(path)), async (context) => {
      await expectVerdict(context, path, verdict, { task: "segment", measure: verdict === "too_slow" && "class" });
    });
  }
});
