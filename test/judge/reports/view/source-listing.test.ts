import { expect, test } from "vitest";
import { listing } from "../../../../cli/listing.js";
import { roundHtml } from "../../../../judge/reports/html.js";
import { gradedOf, roundOf } from "../samples.js";

const cells = [
  { cell_type: "code", source: ["import os\n", "x = 1"] },
  { cell_type: "markdown", source: "prose" },
  { cell_type: "code", source: "boom" },
];
const notebook = JSON.stringify({ nbformat: 4, cells }, null, 1);

test("a notebook is listed by its code cells, with the faulty line marked", () => {
  const report = { language: "python", verdict: "runtime_error", error: { message: "NameError", line: 3 } };
  const html = roundHtml(roundOf(gradedOf(report, notebook)));
  expect(html).toMatch(/<code class="faulty" data-cell="Cell 2">(<span[^>]*>)?boom/);
  expect(html).not.toContain("cell_type");
  expect(listing(notebook, 3).split("\n")).toEqual([
    "Cell 1",
    "    1  import os",
    "    2  x = 1",
    "Cell 2",
    "    3> boom",
  ]);
});
