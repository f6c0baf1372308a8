import fc from "fast-check";
import picocolors from "picocolors";
import { expect, test } from "vitest";
import { roundCsv } from "../../../judge/reports/csv.js";
import { roundHtml } from "../../../judge/reports/html.js";
import { compareReports } from "../../../judge/reports/round.js";
import { roundText } from "../../../judge/reports/terminal/round-text.js";
import { gradedOf, growthOf, reportOf, roundOf } from "./samples.js";

test("sorts by score, ratio and file, from any order", () => {
  const wrong = (points) => ({ verdict: "wrong_answer", score: { points, parts: [] } });
  const ranked = [
    reportOf({ growth: growthOf("linear", 1, 0.9) }),
    reportOf({ growth: growthOf("unknown", 1.4, 1) }),
    reportOf({ growth: growthOf("linear", 1, 3) }),
    reportOf({ growth: growthOf("superlinear", 2, 50), allowSlow: true }),
    reportOf({ growth: growthOf("superlinear", 2, 20), verdict: "too_slow" }),
    reportOf({ ...wrong(75), verdict: "time_limit_exceeded" }),
    reportOf(wrong(50)),
    reportOf({ ...wrong(10), file: "a.js" }),
    reportOf({ ...wrong(10), file: "b.js" }),
    reportOf({ verdict: "compile_error", score: { points: 0, parts: [] } }),
    reportOf({ verdict: "judge_error" }),
  ];
  fc.assert(
    fc.property(fc.shuffledSubarray(ranked, { minLength: ranked.length }), (shuffled) => {
      expect(shuffled.toSorted(compareReports)).toEqual(ranked);
    }),
  );
});

test("copies share a rank in the table, the CSV and the HTML, and the next rank counts them all", () => {
  const round = roundOf(
    ...[3, 1.04, 0.97, 1].map((ratio) =>
      gradedOf({
        growth: growthOf("linear", 1, ratio),
        space: { class: ratio < 3 ? "constant" : "linear", bytesPerCharacter: 0 },
      }),
    ),
  );
  const ranksIn = (text, pattern) => [...text.matchAll(pattern)].map(([, rank]) => Number(rank));
  expect(ranksIn(roundText(round, picocolors.createColors(false)), /^ *(\d+) +candidate-a/gm)).toEqual([1, 1, 1, 4]);
  expect(ranksIn(roundCsv(round), /^(\d+),candidate-a/gm)).toEqual([1, 1, 1, 4]);
  expect(ranksIn(roundHtml(round), /<td class="rank">(\d+)/g)).toEqual([1, 1, 1, 4]);
  expect(ranksIn(roundHtml(round), /Rank (\d+) of 4, tied/g)).toEqual([1, 1, 1]);
});

test("no form shows a ratio where there is no reference", () => {
  const points = [
    { size: 7500, ms: 1, referenceMs: 0 },
    { size: 30_000, ms: 4, referenceMs: 0 },
  ];
  const round = roundOf(gradedOf({ growth: { ...growthOf("linear", 1, 0), points } }));
  expect(roundText(round, picocolors.createColors(false))).not.toContain("×");
  expect(roundCsv(round)).toContain(",linear,1,,");
  expect(roundHtml(round)).not.toMatch(/Beside the reference|Reference solution|NaN/);
});
