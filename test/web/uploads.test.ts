// @module-tag slow
// What is dropped on the page gets the verdict that `lbs judge` gives.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { expect } from "vitest";
import { verdictLabels } from "../../judge/reports/verdict-labels.js";
import { jsonLines, lbs } from "../cli/lbs.js";
import { RIGHT, WRONG } from "../handlers/solutions.js";
import { scratch } from "../scratch.js";
import { MATRIX } from "../tiers.js";
import { eventually, expectUsableEverywhere, part, test } from "./browser.js";
import { drop, paste } from "./editor.js";
import { button, serve, visit } from "./served.js";

const cell = (source, outputs = []) => ({ cell_type: "code", source, outputs, metadata: {} });
const plot = { output_type: "display_data", data: { "image/png": "A".repeat(400_000) } };

const FILES = {
  "write-up.md": `# My approach\n\nI keep a stack.\n\n\`\`\`python\n${RIGHT.python.source}\`\`\`\n`,
  "notebook.ipynb": JSON.stringify({
    nbformat: 4,
    metadata: { kernelspec: { name: "deno", language: "javascript" } },
    cells: [cell(WRONG.javascript.source, [plot])],
  }),
  "submissions.zip": Buffer.from(
    zipSync({
      "exampleada_101_7001_solution.js": strToU8(WRONG.javascript.source),
      "exampleada_101_7005_solution-1.js": strToU8(RIGHT.javascript.source),
      "samplebo_102_7002_solution.js": strToU8(WRONG.javascript.source),
      "testcy_103_7003_solution.js": strToU8(""),
    }),
  ),
};

const outcomesOf = (reports) =>
  reports.map(({ candidate, language, verdict }) => [candidate, language, verdict]).sort();

test("a write-up, a notebook and a zip", async ({ page }) => {
  const { judge } = await serve(page);
  const cwd = scratch(FILES);
  const expected = [];
  for (const [name, bytes] of Object.entries(FILES)) {
    const reports = jsonLines((await lbs(["judge", name, "--json", "--csv", "round.csv"], { cwd })).stdout);
    expected.push(...reports);
    await visit(page, "");
    await drop(page, { [name]: bytes });
    if (name.endsWith(".zip")) break;
    await page.getByText(`Loaded ${name}`).waitFor();
    await button(page, "Grade").click();
    await eventually(() => page.locator(".verdict strong").textContent()).toBe(verdictLabels[reports[0].verdict]);
  }
  await page.getByText("Graded 2 of 3.").waitFor();
  expect(outcomesOf((await judge.list()).items.map(({ report }) => report))).toEqual(outcomesOf(expected));
  expect(expected.map(({ verdict }) => verdict).sort()).toEqual([
    "accepted",
    "accepted",
    "wrong_answer",
    "wrong_answer",
  ]);
  expect(await page.locator("main").innerText()).toMatch(
    /exampleada.*Earlier attempt.*7001.*samplebo.*testcy.*Refused/s,
  );
  await expectUsableEverywhere(page);

  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save as CSV").click()]);
  for (const path of [await download.path(), join(cwd, "round.csv")]) {
    expect(readFileSync(path, "utf8")).toMatch(
      /\n1,exampleada,.*,100,101,.*\r\n2,samplebo,.*,102,.*\r\n,testcy,.*,103,/,
    );
  }
});

test("a folder is a round, and Python pasted over the JavaScript starter is graded as Python", async ({ page }) => {
  const { judge } = await serve(page);
  await paste(page, WRONG.python.source);
  await page.keyboard.press("ControlOrMeta+Enter");
  await page.waitForURL(/records/);
  expect((await judge.list()).items).toMatchObject([{ language: "python" }]);

  await visit(page, "");
  const folder = scratch({ "round/ada/main.js": WRONG.javascript.source, "round/bo/main.js": WRONG.javascript.source });
  await page.locator("input[webkitdirectory]").setInputFiles(join(folder, "round"));
  await page.getByText("Graded 2 of 2.").waitFor();
  expect((await page.locator(".results a").allTextContents()).sort()).toEqual(["ada", "bo"]);
});

test("a class of projects is one row a person, and a report shows each file", MATRIX, async ({ page }) => {
  await serve(page);
  await page.locator("input[webkitdirectory]").setInputFiles("test/submissions/class");
  await page.getByText("Graded 6 of 6.").waitFor();
  expect(await page.locator(".outcome").allTextContents()).toEqual([...Array(5).fill("Accepted"), "Wrong answer"]);
  await page.getByRole("link", { name: "ames" }).click();
  expect(await part(page, "IntStack.java").textContent()).toContain("class IntStack");
  expect(await part(page, "Notes").textContent()).toMatch(/Built with: IntStack.java.*left out: Main.java/);
});

test("a zip whose names are in a legacy code page is graded, with a warning of the guess", async ({ page }) => {
  const { judge } = await serve(page);
  const zip = Buffer.from(zipSync({ "XXXX.js": strToU8(WRONG.javascript.source) })).toString("latin1");
  const bytes = Buffer.from(zip.replaceAll("XXXX", "\xd5\xc5\xc8\xfd"), "latin1");
  await drop(page, { "class.zip": bytes });
  expect(await page.getByRole("alert").textContent()).toContain('such as "张三.js", were read as Chinese (gbk)');
  await page.getByText("Graded 1 of 1.").waitFor();
  expect((await judge.list()).items).toMatchObject([{ candidate: "张三" }]);
});
