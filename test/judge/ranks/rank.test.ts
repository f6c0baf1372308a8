import { expect, test } from "vitest";
import { ranked } from "../../../judge/ranks/rank.js";
import { scoreFrom, scoreOf } from "../../../judge/ranks/score.js";
import { partOf } from "../../../judge/rules/score-parts.js";
import { growthOf, reportOf } from "../reports/samples.js";

function right(ratio, { time = "linear", space = "linear", ...more } = {}) {
  return reportOf({ growth: growthOf(time, 1, ratio), space: { class: space, bytesPerCharacter: 0 }, ...more });
}
const missing = (verdict, ...parts) => reportOf({ verdict, score: scoreFrom((part) => !parts.includes(part)) });

function ranksOf(reports) {
  const rows = ranked(reports.map((report) => ({ report })));
  return reports.map((report) => rows.find((row) => row.report === report).rank);
}

test.for([
  ["the ratio is no rank", [right(1), right(30), right(0.9)], [1, 1, 1]],
  ["less space is", [right(1), right(5, { space: "constant" }), right(1, { space: "superlinear" })], [2, 1, 3]],
  ["unknown time lowers nobody", [right(1, { time: "unknown" }), right(1)], [1, 1]],
  [
    "space that was not measured counts as linear",
    [right(1, { space: "unknown" }), right(1, { space: "constant" }), right(1), reportOf({ entry: "main" })],
    [2, 1, 2, 2],
  ],
  [
    "the score counts, and not the verdict",
    [missing("wrong_answer", "nesting"), missing("runtime_error", "empty string"), missing("too_slow", "linear time")],
    [3, 1, 2],
  ],
  [
    "space parts only accepted files",
    ["constant", "linear"].map((space) => right(9, { space, verdict: "too_slow" })),
    [1, 1],
  ],
  [
    "what was not graded comes last",
    [reportOf({ verdict: "judge_error" }), missing("wrong_answer", "nesting")],
    [2, 1],
  ],
  ["nobody", [], []],
])("%s", ([, reports, ranks]) => {
  expect(ranksOf(reports)).toEqual(ranks);
});

test("the ratio orders the rows of a tie", () => {
  const rows = ranked([3, 0, 1].map((ratio) => ({ report: right(ratio) })));
  expect(rows.map(({ report, isTied }) => [report.growth.ratio, isTied])).toEqual([
    [1, true],
    [3, true],
    [0, true],
  ]);
});

test.for([
  ["", "empty string"],
  ["((()))", "nesting"],
  ["(()())", "neighbours"],
  ["()(()", "unmatched opener"],
  ["())()", "unmatched closer"],
  [")(", "both unmatched"],
])("%j counts toward %s", ([input, part]) => {
  expect(partOf(input)).toBe(part);
});

const exhaustive = (passed) => [{ name: "exhaustive", passed, total: 100, runtimeMs: 1 }];

test.for([
  [{ verdict: "accepted" }, 100],
  [{ verdict: "too_slow" }, 90],
  [{ verdict: "runtime_error", groups: exhaustive(100) }, 75],
  [{ verdict: "runtime_error", groups: exhaustive(0), counterexample: { input: "" } }, 70],
  [{ verdict: "wrong_answer", groups: exhaustive(40) }, 30],
  [{ verdict: "compile_error", groups: [] }, 0],
])("a report with no score gets an estimate: %j", ([report, points]) => {
  expect(scoreOf(report)).toMatchObject({ points, estimated: true });
});
