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

test("own tests are audited, and pass with the cases that the page saves", SLOW, async ({ page }) => {
  await serve(page, "suites");
  const weak = { name: "test_weak.py", mimeType: "text/plain", buffer: Buffer.from('assert f("(()") == 4') };
  await page.getByLabel("Your tests").setInputFiles(weak);
  await button(page, "Audit").click();
  await page.getByText('test_weak.py, line 1 says 4, but the answer for "(()" is 2').waitFor();
  await page.getByText("It counts all matched pairs").waitFor();
  await expectUsableEverywhere(page);
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save the missing cases").click()]);
  const added = {
    name: download.suggestedFilename(),
    mimeType: "text/plain",
    buffer: readFileSync(await download.path()),
  };
  await page.getByLabel("Your tests").setInputFiles([weak, added]);
  await button(page, "Audit").click();
  await page.getByText(/They catch all \d+ known mistakes/).waitFor();
});

test("a problem with subtasks is downloaded", SLOW, async ({ page }) => {
  await serve(page, "suites");
  await page.getByRole("radio", { name: "dmoj" }).check();
  await page.getByLabel("Scored subtasks").check();
  await page.getByLabel("Seed").fill("spring");
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Download").click()]);
  const { body } = await downloadSuite({ format: "dmoj", seed: "spring", subtasks: true });
  expect(readFileSync(await download.path()).equals(body)).toBe(true);
});
