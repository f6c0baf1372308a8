import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { leave } from "../../handlers/interviews/whole-interview.js";
import { RIGHT, WRONG } from "../../handlers/solutions.js";
import { SLOW } from "../../tiers.js";
import { eventually, expectUsableEverywhere, part, test } from "../browser.js";
import { editor, editorText, paste } from "../editor.js";
import { button, serve, visit } from "../served.js";
import { begin, candidateTab, heading, saved } from "./candidate.js";

const NAME = "<b>candidate-a</b>";
const CRASHES = 'function longestValidParentheses(s) {\n  console.log("<i>seen</i>");\n  return s.missing.length;\n}\n';

const outcome = (tab) => eventually(() => tab.locator(".outcome [role=status]").textContent());

test(
  "invite, start, a wrong run, a mend, a reload, submit, and the report",
  SLOW,
  async ({ browser, page, misdeeds }) => {
    await serve(page, "invites");
    await page.getByLabel("Candidates, one a line").fill(`Name\n${NAME}\ncandidate-b\n`);
    await page.getByLabel("Minutes").fill("30");
    await page.getByLabel("JavaScript").check();
    await page.getByLabel("Python").check();
    await button(page, "Make the links").click();
    const row = page.getByRole("row", { name: NAME });
    await eventually(() => row.textContent()).toContain("Invited");
    await page.getByText("These open on this machine only").waitFor();
    await expectUsableEverywhere(page);

    const tab = await candidateTab(browser, misdeeds, await page.getByRole("textbox", { name: NAME }).inputValue());
    await heading(tab, `Welcome, ${NAME}`);
    expect(await tab.locator("main").textContent()).toMatch(/30 minutes.*JavaScript, Python.*What is recorded/);
    expect(await tab.content()).not.toContain("balanced segment");
    await expectUsableEverywhere(tab);
    await button(tab, "Start the interview").click();
    await heading(tab, "Longest balanced segment");
    expect(await tab.getByRole("timer").textContent()).toMatch(/^(30|2\d):\d\d left$/);
    expect(await editorText(tab)).toContain("longestValidParentheses");
    await eventually(() => row.textContent()).toContain("Working");

    await paste(tab, CRASHES);
    await button(tab, "Run").click();
    await outcome(tab).toBe("0 of 3 right");
    expect(await tab.locator(".outcome li").first().textContent()).toMatch(
      /Runtime error.*line 3.*TypeError.*<i>seen/s,
    );
    expect(await tab.locator(".cm-line.faulty").textContent()).toContain("s.missing");
    await expectUsableEverywhere(tab);

    await paste(tab, WRONG.javascript.source);
    await tab.getByLabel("Inputs of your own").fill('""\n(x)');
    await button(tab, "Run").click();
    await eventually(() => tab.getByRole("alert").textContent()).toContain("Line 2 of your inputs holds “x”");
    await tab.getByLabel("Inputs of your own").fill('""\ns = "(()"');
    await button(tab, "Run").click();
    await outcome(tab).toMatch(/[1-4] of 5 right/);
    expect(await tab.locator(".outcome li").allTextContents()).toContain('ResultWrongInput"(()"Expected2Answer0');

    await paste(tab, RIGHT.javascript.source);
    await tab.keyboard.press("ControlOrMeta+Enter");
    await outcome(tab).toBe("5 of 5 right");
    await saved(tab);
    await tab.reload();
    await outcome(tab).toBe("5 of 5 right");
    expect(await editorText(tab)).toBe(RIGHT.javascript.source);

    await button(tab, "Submit").click();
    await expectUsableEverywhere(tab);
    await button(tab, "Submit and finish").click();
    await heading(tab, "Your solution was submitted");
    await expectUsableEverywhere(tab);
    expect(await tab.evaluate(() => sessionStorage.length)).toBe(0);

    await eventually(() => row.textContent()).toContain("Accepted");
    await tab.reload();
    await heading(tab, "Your solution was submitted");
    expect(await tab.locator("main").textContent()).not.toContain("Accepted");
    await row.getByRole("link", { name: NAME }).click();
    const events = part(page, "Timeline").locator(".timeline > li");
    await eventually(() => events.allInnerTexts()).toEqual(
      [/Invited/, /0:00\s+Started/, /Run 1.*0 of 3/, /Run 2.*of 5/, /Run 3.*5 of 5/, /Submitted/].map((text) =>
        expect.stringMatching(text),
      ),
    );
    await events.nth(2).locator("summary").click();
    expect(await events.nth(2).innerText()).toMatch(/s\.missing\.length.*TypeError.*<i>seen<\/i>/s);
    await expectUsableEverywhere(page);

    await page.getByRole("link", { name: /^Round / }).click();
    const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save as CSV").click()]);
    expect(readFileSync(await download.path(), "utf8")).toMatch(/\n1,<b>candidate-a.*accepted.*\r\n,candidate-b/);
    await expectUsableEverywhere(page);

    await visit(page, "records");
    await page.getByRole("link", { name: NAME }).click();
    await part(page, "Timeline").waitFor();
    await button(page, "Delete").click();
    await button(page, "Delete for good").click();
    await page.getByText("No records yet").waitFor();
    await tab.reload();
    await heading(tab, "This link does not work");
    await expectUsableEverywhere(tab);
  },
);

test("when the time runs out, the last draft is submitted", SLOW, async ({ browser, page, misdeeds }) => {
  const { tab, store, invite } = await begin({ browser, page, misdeeds }, { showVerdict: true });
  await paste(tab, WRONG.javascript.source);
  await saved(tab);
  // A look at another language's starter must not cost the work.
  await tab.getByLabel("Language").selectOption("python");
  await tab.getByText("Your JavaScript code is kept").waitFor();
  await leave(store, invite.id, 3000);
  await tab.evaluate(() => dispatchEvent(new Event("focus")));
  await heading(tab, "Time is up, and your code was submitted");
  await eventually(() => tab.locator(".verdict").textContent()).toBe("Wrong answer");
  await expectUsableEverywhere(tab);
  await visit(page, `invites/${invite.id}`);
  expect(await part(page, "Timeline").textContent()).toContain("Time ran out, and the saved code was submitted");
  expect((await store.get(invite.id))?.submission.source).toBe(WRONG.javascript.source);
});

test("a lost connection loses nothing, and an older tab must choose", SLOW, async ({ browser, page, misdeeds }) => {
  const { tab, invite, draft } = await begin({ browser, page, misdeeds });
  // The first save arrives, but its answer does not; then nothing gets through, across a reload.
  let isFirst = true;
  await tab.route("**/draft", async (route) => {
    if (isFirst) await route.fetch();
    isFirst = false;
    await route.abort();
  });
  await paste(tab, "// one");
  await tab.getByText("The connection is down").waitFor();
  await tab.keyboard.type(" two");
  await expectUsableEverywhere(tab);
  tab.once("dialog", (dialog) => dialog.accept());
  await tab.reload();
  expect(misdeeds.splice(0)).toEqual(["dialog: "]);
  await eventually(() => editorText(tab)).toBe("// one two");
  expect(await draft()).toBe("// one");
  await tab.unroute("**/draft");
  await saved(tab);
  expect(await draft()).toBe("// one two");

  const newer = await candidateTab(browser, misdeeds, invite.url);
  for (const [choice, kept] of [
    ["Load the newer code", "// newer"],
    ["Keep this tab’s code", "// older"],
  ]) {
    // Cut off, the older tab cannot learn of the newer work before it writes.
    await tab.context().setOffline(true);
    await paste(tab, "// older");
    await paste(newer, `${kept === "// newer" ? kept : "// newest"}`);
    await saved(newer);
    const theirs = await draft();
    await tab.context().setOffline(false);
    await button(tab, choice).waitFor();
    expect(await draft()).toBe(theirs);
    await button(tab, choice).click();
    await saved(tab);
    expect([await editorText(tab), await draft()]).toEqual([kept, kept]);
  }
  await newer.evaluate(() => dispatchEvent(new Event("focus")));
  await eventually(() => editorText(newer)).toBe("// older");
});

test("a whole interview needs only the keyboard", SLOW, async ({ browser, page, misdeeds }) => {
  const { judge } = await begin({ browser, page, misdeeds });
  const { url, id } = await judge.invite({ candidate: "candidate-b", languages: ["javascript"] });
  const tab = await candidateTab(browser, misdeeds, url);
  const hasFocus = (locator) => locator.evaluate((element) => element.matches(":focus"));
  async function reach(locator, key = "Tab") {
    await locator.waitFor();
    for (let presses = 0; !(await hasFocus(locator)); presses++) {
      expect(presses).toBeLessThan(12);
      await tab.keyboard.press(key);
    }
  }
  await reach(button(tab, "Start the interview"));
  await tab.keyboard.press("Enter");
  await eventually(() => hasFocus(tab.getByRole("heading", { name: "Longest balanced" }))).toBe(true);
  await reach(editor(tab));
  await tab.keyboard.press("ControlOrMeta+A");
  await tab.keyboard.press("Delete");
  await tab.keyboard.type("const longestValidParentheses = (s) => s.x.y;");
  await tab.keyboard.press("ControlOrMeta+Enter");
  await tab.keyboard.press("Escape");
  await reach(button(tab, "Go to line 1").first());
  await tab.keyboard.press("Enter");
  expect(await hasFocus(editor(tab))).toBe(true);
  await tab.keyboard.press("Escape");
  await reach(button(tab, "Submit"), "Shift+Tab");
  await tab.keyboard.press("Enter");
  expect(await hasFocus(button(tab, "Keep working"))).toBe(true);
  await reach(button(tab, "Submit and finish"));
  await tab.keyboard.press("Enter");
  await eventually(() => hasFocus(tab.getByRole("heading", { name: "was submitted" }))).toBe(true);
  expect((await judge.get(id))?.source).toBe("const longestValidParentheses = (s) => s.x.y;");
});

test("an expired link and a server that is away each say so", SLOW, async ({ browser, page, misdeeds }) => {
  const { judge, tab } = await begin({ browser, page, misdeeds });
  const { url } = await judge.invite({ candidate: "candidate-b", expiresInDays: 1e-9 });
  await tab.route("**/interview", (route) => route.abort());
  await tab.goto(`${url}.`);
  await eventually(() => tab.getByRole("alert").textContent()).toContain("The server did not answer");
  await expectUsableEverywhere(tab);
  await tab.unroute("**/interview");
  await heading(tab, "This invitation has expired");
  await expectUsableEverywhere(tab);
});
