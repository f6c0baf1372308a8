// @module-tag slow

import { expect } from "vitest";
import { test } from "../browser.js";
import { paste } from "../editor.js";
import { button } from "../served.js";
import { begin } from "./candidate.js";

test("a run shows segments at any width, and None as None", async ({ browser, page, misdeeds }) => {
  const { tab } = await begin({ browser, page, misdeeds }, { task: "segment", languages: ["python"] });
  await paste(tab, "def longest_balanced_segment(s):\n    return None\n");
  await tab.getByLabel("Inputs of your own").fill("()".repeat(40));
  await button(tab, "Run").click();
  await tab.locator(".run-results").getByText("None", { exact: true }).first().waitFor();
  expect(await tab.locator(".run-results .badge").allTextContents()).toEqual(Array(4).fill("Wrong"));
  for (const width of [1100, 360]) {
    await tab.setViewportSize({ width, height: 640 });
    const values = await tab.locator(".run-results dd > code").evaluateAll((all) =>
      all.map((code) => ({
        text: code.textContent,
        lines: new Set([...code.getClientRects()].map(({ top }) => top)).size,
      })),
    );
    expect(values).toHaveLength(12);
    expect(values.filter(({ text, lines }) => lines > Math.ceil(text.length / 20))).toEqual([]);
  }
});
