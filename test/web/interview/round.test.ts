// @module-tag slow
// From a round's verdicts to a decision, on the page and in the files that are passed on.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { RIGHT } from "../../handlers/solutions.js";
import { scratch } from "../../scratch.js";
import { eventually, expectUsableEverywhere, part, test } from "../browser.js";
import { editor, paste } from "../editor.js";
import { addRecord, button, serve, visit } from "../served.js";
import { candidateTab, heading, saved } from "./candidate.js";

const TYPED = `function longestValidParentheses(s) { const t = [-1]; let b = 0; for (let i = 0; i < s.length; i++) { if (s[i] < ")") t.push(i); else if (t.pop(), t.length) b = Math.max(b, i - t.at(-1)); else t.push(i); } return b; }`;
const COPIED = `// Mind the gap, as my aunt says. </script><b>
function longestValidParentheses(s) {
  const ending = new Array(s.length + 1).fill(0);
  for (let i = 1; i < s.length; i++) {
    const open = i - 1 - ending[i];
    if (s[i] === ")" && s[open] === "(") ending[i + 1] = ending[i] + 2 + ending[open];
  }
  return ending.reduce((a, b) => Math.max(a, b));
}
`;
const NAMES = ["Typed Featherstonehaugh", "Pasted Wolfeschlegelstein", "Copy One", "Copy Two"];

/** The names that are broken in the middle of a word. */
const brokenNames = (page) =>
  page.locator(".results a").evaluateAll((links) =>
    links.flatMap(({ firstChild: text }) =>
      [...text.data.matchAll(/\S+/g)].filter(({ 0: word, index }) => {
        const range = new Range();
        range.setStart(text, index);
        range.setEnd(text, index + word.length);
        return range.getClientRects().length > 1;
      }),
    ),
  );

async function expectToldApart(page) {
  const row = (name) => page.getByRole("row").filter({ has: page.getByRole("link", { name }) });
  const pasted = (name) => row(name).locator("[data-label=Pasted]").textContent();
  expect([await pasted(NAMES[0]), await pasted(NAMES[1])]).toEqual(["0", String(RIGHT.javascript.source.length)]);
  expect(await page.locator("th .flag").allTextContents()).toEqual(
    expect.arrayContaining(["Same code as Copy One", "Same code as Copy Two"]),
  );
  expect([await page.locator("th .flag").count(), await page.locator("#same-code figure").count()]).toEqual([2, 2]);
  await expectUsableEverywhere(page);
  for (const [media, width] of [
    ["screen", 900],
    ["print", 690],
  ]) {
    await page.emulateMedia({ media });
    await page.setViewportSize({ width, height: 800 });
    expect([
      await brokenNames(page),
      await page.evaluate(() => document.querySelector(".results").getBoundingClientRect().right <= innerWidth),
    ]).toEqual([[], true]);
  }
  await page.emulateMedia({ media: "screen" });
  await page.setViewportSize({ width: 1100, height: 800 });
}

/** By keyboard alone: back to the starter, to the paste's mark, and played to the end. */
async function expectPlayback(page) {
  const screen = () => eventually(() => page.locator(".playback .screen").textContent());
  await screen().toBe(COPIED);
  await page.getByRole("slider").press("Home");
  await screen().not.toContain("aunt");
  await page.getByRole("button", { name: /Pasted \d+ characters/ }).press("Enter");
  await screen().toBe(COPIED);
  await page.getByRole("slider").press("Home");
  await button(page, "Play").press("Enter");
  await screen().toBe(COPIED);
  await button(page, "Play").waitFor();
  await expectUsableEverywhere(page);
}

test("a typed solution, a pasted one and two copies are told apart", async ({ browser, page, misdeeds }) => {
  const { judge } = await serve(page);
  const ids = [];
  for (const [i, source] of [TYPED, RIGHT.javascript.source, COPIED, COPIED].entries()) {
    const { id, url } = await judge.invite({ candidate: NAMES[i], seed: "spring 2027", languages: ["javascript"] });
    ids.push(id);
    const tab = await candidateTab(browser, misdeeds, url);
    await button(tab, "Start the interview").click();
    if (i === 0) {
      await editor(tab).press("ControlOrMeta+A");
      await tab.keyboard.press("Delete");
      await tab.keyboard.type(source.slice(0, 40));
      // The interviewer watches while it is typed.
      await visit(page, `invites/${id}`);
      await eventually(() => page.locator(".playback .screen").textContent()).toContain(
        "function longestValidParentheses(s) { ",
      );
      await tab.keyboard.type(source.slice(40));
      await eventually(() => page.locator(".playback .screen").textContent()).toBe(TYPED);
      await button(tab, "Run").click();
      await page.getByRole("button", { name: "Run 1, in JavaScript: 3 of 3 right" }).waitFor();
    } else await paste(tab, source);
    await saved(tab);
    await button(tab, "Submit").click();
    await button(tab, "Submit and finish").click();
    await heading(tab, "Your solution was submitted");
    await tab.close();
  }
  for (const id of ids) expect((await judge.wait(id)).verdict).toBe("accepted");

  const folder = scratch();
  async function save(label, name) {
    const [download] = await Promise.all([page.waitForEvent("download"), button(page, label).click()]);
    await download.saveAs(join(folder, name));
    return pathToFileURL(join(folder, name)).href;
  }
  await visit(page, "rounds");
  await page.getByRole("link", { name: "spring 2027", exact: true }).click();
  await page.locator("#same-code").waitFor();
  await expectToldApart(page);
  const round = await save("Save as HTML", "round.html");

  await page.getByRole("link", { name: "Copy One" }).press("Enter");
  await expectPlayback(page);
  await button(page, "Note").click();
  await page.getByLabel("Your note").fill("Ask about the aunt.");
  await expectUsableEverywhere(page);
  await button(page, "Save the note").click();
  await part(page, "The team’s notes").waitFor();
  const [report, feedback] = [await save("Save as HTML", "report.html"), await save("Save feedback", "feedback.html")];

  await page.goto(round);
  await expectToldApart(page);
  await page.goto(report);
  await expectPlayback(page);
  expect(await part(page, "The team’s notes").textContent()).toBe("Ask about the aunt.");
  await page.goto(feedback);
  expect(await page.locator("body").innerText()).not.toMatch(/Ask about|spring|Copy Two|rank/i);
  await expectUsableEverywhere(page);
});

test("a roster is invited from a file, and deleting leaves no trace in any tab", async ({ page }) => {
  const { judge, address } = await serve(page, "invites");
  const roster = Buffer.from(
    "\ufeffName\tEmail\tMinutes\r\nExample, Zoë\tzoe@example.org\t20\r\nBo\t\t\r\nTotal\t\t20\r\n",
    "utf16le",
  );
  await page.locator("input[type=file]").setInputFiles({ name: "roster.txt", mimeType: "text/plain", buffer: roster });
  await page.getByText('2 people. Names from "Name", emails from "Email", minutes from "Minutes".').waitFor();
  await page.getByText('Row 4 is left out (a sum): "Total, 20".').waitFor();
  await page.getByLabel("Round", { exact: true }).fill("spring");
  await page.getByLabel("JavaScript").check();
  await button(page, "Make the links").click();
  await page.getByRole("textbox", { name: "Bo" }).waitFor();
  const { items } = await judge.listInvites();
  const [bo, zoe] = ["Bo", "Example, Zoë"].map((name) => items.find(({ candidate }) => candidate === name));
  expect([zoe, bo]).toMatchObject([{ email: "zoe@example.org", minutes: 20 }, { minutes: 45 }]);
  await page.getByText("Invite people to this round").click();
  await page.getByLabel("Candidates, one a line").fill("bo");
  await page.getByText("1 person, one a line.").waitFor();
  await button(page, "Make the links").click();
  await page.getByText("Already in this round").waitFor();

  const other = await page.context().newPage();
  await other.goto(address);
  await visit(other, `invites/${zoe.id}`);
  await button(other, "Rename").click();
  await other.getByLabel("New name").fill("Zoë Example");
  await other.keyboard.press("Enter");
  await heading(other, "Zoë Example");
  await button(other, "New link").click();
  await button(other, "Make it").click();
  expect(await other.getByRole("textbox", { name: "Zoë Example" }).inputValue()).toContain("#token=");
  await judge.deleteInvite(zoe.id);
  for (const tab of [page, other]) await eventually(() => tab.locator("main").textContent()).not.toContain("Zoë");
  expect(await page.getByRole("textbox", { name: "Bo", exact: true }).count()).toBe(1);
});

test("Back and Delete return to the filter and the place in the list", async ({ page }) => {
  const { store } = await serve(page);
  for (let i = 0; i < 60; i++) await addRecord(store, { candidate: `Zoë ${i}` });
  await addRecord(store, { candidate: "Other" });
  await visit(page, "records");
  await page.getByLabel("Candidate").fill("zoe");
  await page.keyboard.press("Enter");
  await page.getByRole("link", { name: "Other" }).waitFor({ state: "detached" });
  await button(page, "Load older records").click();
  const focused = () => eventually(() => page.evaluate(() => scrollY > 0 && document.activeElement.textContent));
  const open = () => page.getByRole("link", { name: "Zoë 4", exact: true }).click();
  await open();
  await heading(page, "Zoë 4");
  await page.goBack();
  await focused().toBe("Zoë 4");
  await open();
  await button(page, "Delete").click();
  await page.getByText("any copy that was rejudged").waitFor();
  await button(page, "Delete for good").click();
  await focused().toBe("Zoë 3");
  expect([await page.getByLabel("Candidate").inputValue(), await page.locator(".results a").count()]).toEqual([
    "zoe",
    59,
  ]);
});

test("an interview on the segment task, from link to report", async ({ browser, page, misdeeds }) => {
  await serve(page, "invites");
  await page.getByLabel("Candidates, one a line").fill("candidate-a");
  await page.getByLabel("Ask for the").selectOption("Segment");
  await page.getByLabel("JavaScript").check();
  await button(page, "Make the links").click();
  const tab = await candidateTab(
    browser,
    misdeeds,
    await page.getByRole("textbox", { name: "candidate-a" }).inputValue(),
  );
  await button(tab, "Start the interview").click();
  await tab.getByText("Return the longest balanced segment").waitFor();
  expect(await editor(tab).textContent()).toContain("longestBalancedSegment");

  const solution = (end) => `function longestBalancedSegment(s) {
  const stack = [-1];
  let [from, to] = [0, 0];
  for (let i = 0; i < s.length; i++) {
    if (s[i] === "(" || stack.length === 1) s[i] === "(" ? stack.push(i) : (stack[0] = i);
    else if (stack.pop() >= 0 && i - stack.at(-1) > to - from) [from, to] = [stack.at(-1) + 1, i + 1];
  }
  return s.slice(from, ${end});
}`;
  for (const [end, outcome, row] of [
    ["Math.max(0, to - 1)", "1 of 3 right", /Wrong.*Expected"\(\(\)\)"Answer"\(\(\)"/],
    ["to", "3 of 3 right", /Right/],
  ]) {
    await paste(tab, solution(end));
    await button(tab, "Run").click();
    await eventually(() => tab.locator(".outcome [role=status]").textContent()).toBe(outcome);
    expect(await tab.locator(".outcome li").first().textContent()).toMatch(row);
  }
  await expectUsableEverywhere(tab);
  await button(tab, "Submit").click();
  await button(tab, "Submit and finish").click();
  await page.getByRole("link", { name: "candidate-a" }).click();
  await eventually(() => page.locator(".verdict strong").textContent()).toBe("Accepted");
  expect(await part(page, "Replay").textContent()).toContain("--task segment");
  await page.getByRole("link", { name: /^Round / }).click();
  await page.getByText("Asks for the segment").waitFor();
  await page.getByRole("row", { name: /^1 candidate-a/ }).waitFor();
});
