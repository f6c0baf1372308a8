// What an instructor does with a round, through the page alone. It is played against `lbs serve` and the emulated stack.

import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { strToU8, zipSync } from "fflate";
import { expect } from "vitest";
import { createInterviewClient } from "../../../client/index.js";
import { RIGHT, TWO_NAMES, WRONG } from "../../handlers/solutions.js";
import { eventually, expectUsableEverywhere } from "../browser.js";
import { drop } from "../editor.js";
import { heading } from "../interview/candidate.js";
import { button } from "../served.js";

const link = (page, name) => page.getByRole("link", { name, exact: true });

/** Closes the tab, restarts the judge, and finds the round again in a new tab. */
async function comeBack(page, restart, round) {
  const later = await page.context().newPage();
  await page.close();
  await later.goto(await restart());
  await link(later, "Rounds").click();
  await link(later, round).waitFor();
  await expectUsableEverywhere(later);
  await link(later, round).click();
  await heading(later, round);
  return later;
}

async function rejudge(page, name, round) {
  await link(page, name).click();
  await button(page, "Rejudge").click();
  await page.getByLabel("Function to call").fill("mine");
  await expectUsableEverywhere(page);
  await button(page, "Grade it again").click();
  await eventually(() => page.locator(".verdict strong").textContent()).toBe("Accepted");
  await link(page, `Round ${round}`).click();
}

async function mark(page, name, round) {
  await link(page, name).click();
  await button(page, "Mark").click();
  await page.getByLabel("Points, of 100").fill("70");
  await page.getByLabel("Reason").fill("One line short");
  await button(page, "Save the mark").click();
  await page.getByText("Marked 70 by hand: One line short.").waitFor();
  await expectUsableEverywhere(page);
  await link(page, `Round ${round}`).click();
}

async function csvRows(page, ...columns) {
  await eventually(() => page.locator(".results").innerText()).toMatch(/Corrected.*Corrected/s);
  await expectUsableEverywhere(page);
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save as CSV").click()]);
  const rows = parse(readFileSync(await download.path()), { columns: true, bom: true });
  const shown = ["candidate", "verdict", "score", "judge_score", "mark_reason", ...columns];
  return [download.suggestedFilename(), ...rows.map((row) => shown.map((column) => row[column]).join()).sort()];
}

/** `restart` stops the judge, starts it again on the same records, and gives the page's address. */
export async function correctRoundOfFiles(first, address, restart) {
  const zip = zipSync({
    "exampleada_101_7001_solution.js": strToU8(TWO_NAMES),
    "samplebo_102_7002_solution.js": strToU8(WRONG.javascript.source),
    "testcy_103_7003_solution.js": strToU8(""),
  });
  await first.goto(address);
  await drop(first, { "week 3.zip": Buffer.from(zip) });
  await first.getByText("Graded 2 of 3.").waitFor();
  const page = await comeBack(first, restart, "week 3");

  const late = { name: "solution.js", mimeType: "text/plain", buffer: Buffer.from(RIGHT.javascript.source) };
  await page.locator("input[type=file][multiple]:not([webkitdirectory])").setInputFiles(late);
  await page.getByLabel("Whose is it?").fill("testcy");
  await expectUsableEverywhere(page);
  await button(page, "Add to the round").click();
  await page.getByText("Graded 3 of 3.").waitFor();
  await rejudge(page, "exampleada", "week 3");
  await mark(page, "samplebo", "week 3");
  expect(await csvRows(page, "student_id")).toEqual([
    "round-week-3.csv",
    "exampleada,accepted,100,50,,101",
    "samplebo,wrong_answer,70,50,One line short,102",
    "testcy,accepted,100,100,,103",
  ]);
}

async function sit(page, name, source) {
  const candidate = createInterviewClient({ url: await page.getByRole("textbox", { name, exact: true }).inputValue() });
  await candidate.start();
  await candidate.submit({ language: "javascript", source });
}

export async function correctRoundOfInvites(first, address, restart) {
  await first.goto(address);
  await link(first, "Invites").click();
  await first.getByLabel("Candidates, one a line").fill("Name,Email\nAda,ada@example.org\nBo,bo@example.org\nCy,");
  await first.getByLabel("Round", { exact: true }).fill("spring hiring");
  await first.getByLabel("JavaScript").check();
  await button(first, "Make the links").click();
  await sit(first, "Ada", TWO_NAMES);
  await sit(first, "Bo", WRONG.javascript.source);
  await first.getByText("Graded 2 of 3.").waitFor();
  await expectUsableEverywhere(first);
  const page = await comeBack(first, restart, "spring hiring");

  // Cy's link went with the tab.
  await button(page, "New links").click();
  await page.getByText("the one person who has not opened theirs").waitFor();
  await button(page, "Make them").click();
  await sit(page, "Cy", RIGHT.javascript.source);
  await page.getByText("Graded 3 of 3.").waitFor();
  await rejudge(page, "Ada", "spring hiring");
  await mark(page, "Bo", "spring hiring");
  expect(await csvRows(page, "email")).toEqual([
    "round-spring-hiring.csv",
    "Ada,accepted,100,50,,ada@example.org",
    "Bo,wrong_answer,70,50,One line short,bo@example.org",
    "Cy,accepted,100,100,,",
  ]);
}
