import { expect } from "vitest";
import { linear } from "../../core/index.js";
import { SLOW } from "../tiers.js";
import { eventually, expectUsableEverywhere, figuresOf, test } from "./browser.js";
import { button, serve } from "./served.js";

test("a typed string's longest segment is marked in its text and on the plot of depth", SLOW, async ({ page }) => {
  await serve(page, "try");
  await page.getByLabel("String of parentheses").fill('s = ")(())(()"');
  await eventually(() => figuresOf(page)).toEqual({ "Longest segment": "4", "Input length": "8" });
  expect(await page.locator("p.parens > *").allTextContents()).toEqual([")", "(())", "(()"]);
  const segment = page.locator("polyline.segment");
  // Positions 1 to 5 of 8, at depths -1, 0, 1, 0, -1.
  expect(await segment.getAttribute("points")).toBe("12.50,100.00 25.00,50.00 37.50,0.00 50.00,50.00 62.50,100.00");
  expect((await segment.boundingBox())?.height).toBeGreaterThan(100);
  await expectUsableEverywhere(page);
});

test("a string of the greatest length gets the paper's answer", SLOW, async ({ page }) => {
  await serve(page, "try");
  await button(page, "30,000 coin flips").click();
  await eventually(async () => (await figuresOf(page))["Input length"]).toBe("30,000");
  const length = linear.lbsl(await page.getByLabel("String of parentheses").inputValue());
  expect((await figuresOf(page))["Longest segment"]).toBe(length.toLocaleString("en-US"));
});

test("nothing, nothing balanced and a stray character are each explained", SLOW, async ({ page }) => {
  await serve(page, "try");
  for (const [typed, words] of [
    ["", "The input is the empty string."],
    ["))((", "No part of it is balanced."],
    ["(]", 'Stray character "]" (U+005D) at position 1'],
    ["()", "from position 0 to 2"],
  ] as const) {
    await page.getByLabel("String of parentheses").fill(typed);
    await eventually(() => page.locator(".answer").textContent()).toContain(words);
  }
});
