import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { downloadSuite } from "../../judge/suites/download.js";
import { SLOW } from "../tiers.js";
import { expectUsableEverywhere, test } from "./browser.js";
import { button, serve } from "./served.js";

test.for(["jsonl", "kattis"])("a %s suite is downloaded byte for byte", SLOW, async (format, { page }) => {
  await serve(page, "suites");
  await page.getByRole("radio", { name: format }).check();
  await page.getByLabel("Seed").fill("spring & co");
  await page.getByLabel("Cases", { exact: true }).fill("20");
  await page.getByLabel("Longest input").fill("1,000");
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Download").click()]);
  const { filename, body } = await downloadSuite({ format, seed: "spring & co", count: 20, maxLength: 1000 });
  expect(download.suggestedFilename()).toBe(filename);
  expect(readFileSync(await download.path()).equals(body)).toBe(true);
  await page.getByText(`Downloaded ${filename}`).waitFor();
});

test("a suite that cannot be made says why", SLOW, async ({ page }) => {
  await serve(page, "suites");
  await page.getByLabel("Cases", { exact: true }).fill("0");
  await button(page, "Download").click();
  expect(await page.getByRole("alert").textContent()).toContain("The number of cases must be a whole number from 1");
  await expectUsableEverywhere(page);
});
