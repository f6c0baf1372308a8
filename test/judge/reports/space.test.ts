import { parse } from "csv-parse/sync";
import colors from "picocolors";
import { expect, test } from "vitest";
import { roundCsv } from "../../../judge/reports/csv.js";
import { roundHtml } from "../../../judge/reports/html.js";
import { roundJunit } from "../../../judge/reports/junit.js";
import { reportText } from "../../../judge/reports/terminal/report-text.js";
import { roundText } from "../../../judge/reports/terminal/round-text.js";
import { gradedOf, growthOf, roundOf } from "./samples.js";

const plain = colors.createColors(false);
const growth = growthOf("superlinear", 2, 640);
const graded = gradedOf({ verdict: "too_slow", growth, space: { class: "linear", bytesPerCharacter: 8.5 } });

test("each form of a report says how much space it takes", () => {
  const forms = [reportText(graded.report, plain), roundHtml(roundOf(graded)), roundJunit(roundOf(graded))];
  for (const shown of forms) expect(shown).toContain("linear (about 8.5 bytes a character, beyond the input)");
});

test("a round's tables have a column for space, which is empty where it was not measured", () => {
  const others = [{ class: "constant", bytesPerCharacter: 0 }, { class: "unknown", bytesPerCharacter: 0 }, undefined];
  const round = roundOf(graded, ...others.map((space) => gradedOf({ space })));
  const rows = parse(roundCsv(round), { columns: true, bom: true });
  const cells = rows.map((row) => `${row.space}:${row.bytes_per_character}`);
  expect(cells.sort()).toEqual([":", "constant:0", "linear:8.5", "unknown:"]);
  expect(roundText(round, plain)).toMatch(/Score +Space.*Accepted +100 +constant.*Too slow +90 +linear/s);
  expect(roundHtml(round)).toContain('data-label="Space">Constant<');
});
