import colors from "picocolors";
import { describe, expect, test } from "vitest";
import { roundCsv } from "../../../judge/reports/csv.js";
import { findingsOf } from "../../../judge/reports/description.js";
import { roundHtml } from "../../../judge/reports/html.js";
import { roundJunit } from "../../../judge/reports/junit.js";
import { reportText } from "../../../judge/reports/terminal/report-text.js";
import { reportSchema } from "../../../judge/schema/report-schema.js";
import { counterexample, gradedOf, reportOf, roundOf } from "./samples.js";

const graded = gradedOf({
  verdict: "wrong_answer",
  counterexample: { ...counterexample, repeats: "no" },
  error: { message: "it threw", line: 2 },
  diagnosis: "It counts all matched pairs.",
  pattern: "It is wrong only where a bracket is left open.",
  alternatives: [
    { entry: "byStack", line: 3, verdict: "wrong_answer" },
    { entry: "byTable", line: 27, verdict: "runtime_error" },
  ],
  notes: ["A demo was left out.", "An import was supplied."],
});

describe.each(
  Object.entries({
    terminal: reportText(graded.report, colors.createColors(false)),
    HTML: roundHtml(roundOf(graded)),
    CSV: roundCsv(roundOf(graded)),
    JUnit: roundJunit(roundOf(graded)),
  }),
)("%s", (_, shown) => {
  test("makes each remark of the description, once", () => {
    const remarks = findingsOf(graded.report, { without: ["alternatives"] }).filter(({ kind }) => kind === "remark");
    const texts = remarks.flatMap(({ items }) => items.map(({ text }) => text));
    expect(texts).toHaveLength(6);
    for (const text of texts) expect(shown.split(text), text).toHaveLength(2);
  });

  test("lists each solution of a file, with its line and its verdict", () => {
    expect(shown).toMatch(/byStack\W+line 3\W+wrong.answer.*byTable\W+line 27\W+runtime.error/is);
  });
});

test("a report with nothing to remark on has only its score and its cases", () => {
  expect(findingsOf(reportOf()).map(({ topic }) => topic)).toEqual(["score", "cases"]);
});

test("the schema takes a whole report as it is, and names the field of a bad one", () => {
  expect(reportSchema.parse(graded.report)).toEqual(graded.report);
  const { error } = reportSchema.safeParse(reportOf({ alternatives: [{ entry: "f", line: 1, verdict: "fine" }] }));
  expect(error.issues.map(({ path }) => path)).toEqual([["alternatives", 0, "verdict"]]);
});
