// @module-tag slow
import { expect } from "vitest";
import { eventually, expectUsableEverywhere, part, test } from "./browser.js";
import { candidateTab, heading } from "./interview/candidate.js";
import { button, serve, visit } from "./served.js";

test("two people keep notes at once, and one is then shut out", async ({ browser, page, misdeeds }) => {
  const { judge, address } = await serve(page, "team");
  const terms = { minutes: 4320, instructions: "<b>No libraries.</b>", languages: ["javascript"] };
  const { id, url } = await judge.invite({ candidate: "candidate-a", ...terms });
  const tabs = [];
  for (const [name, role] of Object.entries({ ada: "Interviewer", bo: "Viewer" })) {
    await page.getByLabel("Colleague’s name").fill(name);
    await page.getByLabel("Role").selectOption(role);
    await button(page, "Make a token").click();
    const token = await page.getByLabel(`The token of ${name}.`).inputValue();
    const tab = await candidateTab(browser, misdeeds, address.replace(/=.*/, `=${token}`));
    await tab.getByText(`${name} (${role.toLowerCase()})`).waitFor();
    await visit(tab, `invites/${id}`);
    await button(tab, "Note").click();
    await tab.getByLabel("Your note").fill(`from ${name}`);
    tabs.push(tab);
  }
  await expectUsableEverywhere(page);
  const [ada, bo] = tabs;
  for (let presses = 0; presses < 3; presses++) await bo.keyboard.press("Escape");
  await bo.getByText("Your text is not saved").waitFor();
  await Promise.all(tabs.map((tab) => button(tab, "Save the note").click()));
  for (const tab of tabs)
    await eventually(async () => (await part(tab, "The team’s notes").textContent()).split("\n").sort()).toEqual([
      "ada: from ada",
      "bo: from bo",
    ]);

  const offered = (tab) => tab.locator("nav a, .actions button:visible").allTextContents();
  const mayNot = /Grade|Team|Delete|Add time|New link|Rename|Email|Mark|Move/;
  expect((await offered(bo)).join()).not.toMatch(mayNot);
  expect((await offered(ada)).filter((label) => /Grade|Team|Delete|Add time/.test(label))).toEqual([
    "Grade",
    "Add time",
  ]);

  const candidate = await candidateTab(browser, misdeeds, url);
  await button(candidate, "Start the interview").click();
  await candidate.getByText("<b>No libraries.</b>").waitFor();
  expect(await candidate.getByRole("timer").textContent()).toMatch(/^(3 d|2 d 23 h) left$/);

  await button(page, "Remove ada").click();
  await button(page, "Remove it").click();
  await heading(ada, "Enter the token");
  expect(await ada.locator("body").textContent()).not.toMatch(/candidate-a|from ada/);
  await page.getByText("removed token ada").waitFor();
  expect((await judge.getInvite(id)).notes).toHaveLength(2);
});
