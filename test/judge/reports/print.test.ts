// @module-tag slow
import { execFileSync } from "node:child_process";
import { expect } from "vitest";
import { roundHtml } from "../../../judge/reports/html.js";
import { needs } from "../../needs.js";
import { test } from "../../web/browser.js";
import { gradedOf, roundOf } from "./samples.js";

/** Longer than a page, and of another length for each remark. */
const sourceOf = (remark) => `// ${remark}\n${"total += 1;\n".repeat(70 + remark.length)}`;

test("in print, each matching pair shows its code, and each page of a report has its person's name", async ({
  page,
  skip,
}) => {
  needs({ skip }, "pdftotext");
  const people = { Ada: "Mind the gap", Bo: "Mind the gap", Cy: "As my aunt says", Di: "As my aunt says" };
  const graded = Object.entries(people).map(([candidate, remark], n) =>
    gradedOf({ id: String(n).repeat(16), candidate }, sourceOf(remark)),
  );
  await page.setContent(roundHtml(roundOf(...graded)));
  const pages = execFileSync("pdftotext", ["-", "-"], { input: await page.pdf(), encoding: "utf8" })
    .split("\f")
    .slice(0, -1);
  const first = pages.findIndex((text) => text.includes("The code matches that of"));
  const lines = (text) => text.split("total += 1").length - 1;
  expect(lines(pages.slice(0, first).join())).toBe(lines(graded.map(({ source }) => source).join()));
  // On a report's first page, its rank stands above the name.
  const heads = pages.slice(first).map((text) => text.replace(/^Rank .*\s+/, "").split(/\W/)[0]);
  expect([heads.length > 4, [...new Set(heads)]]).toEqual([true, Object.keys(people)]);
});
