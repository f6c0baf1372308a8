// @module-tag slow

import { request } from "node:http";
import { expect, onTestFinished } from "vitest";
import { historyOf } from "../../handlers/interviews/setup.js";
import { leave } from "../../handlers/interviews/whole-interview.js";
import { listen } from "../../handlers/listen.js";
import { RIGHT } from "../../handlers/solutions.js";
import { needs } from "../../needs.js";
import { eventually, expectUsableEverywhere, part, test } from "../browser.js";
import { editor, editorText, paste } from "../editor.js";
import { button, serve, visit } from "../served.js";
import { begin, candidateTab, heading, saved } from "./candidate.js";

const look = (tab) => tab.evaluate(() => dispatchEvent(new Event("focus")));

test("text typed offline outlives its tab and the deadline, and a reopening brings it back", async ({
  browser,
  page,
  misdeeds,
}) => {
  const { tab, store, invite, judge, draft } = await begin({ browser, page, misdeeds });
  const context = tab.context();
  await paste(tab, RIGHT.javascript.source);
  await button(tab, "Run").click();
  await tab.getByText("3 of 3 right", { exact: true }).waitFor();
  await context.setOffline(true);
  await paste(tab, "function half(");
  await tab.getByText("The connection is down").waitFor();
  await tab.close();
  await context.setOffline(false);
  const again = await context.newPage();
  await again.goto(invite.url);
  await eventually(draft).toBe("function half(");

  await leave(store, invite.id, 6000);
  await look(again);
  await eventually(() => again.getByRole("timer").textContent()).toMatch(/^0:0|up/);
  await context.setOffline(true);
  await paste(again, "// late");
  await again.getByText("The time ran out while the connection was down").waitFor();
  expect(await again.locator("body").innerText()).not.toMatch(/Keep working:/);
  await eventually(async () => (await judge.getInvite(invite.id)).verdict).toBe("accepted");
  await context.setOffline(false);
  await again.getByText("Your interviewer now has them, marked as late").waitFor();
  expect(await again.evaluate(() => localStorage.length + sessionStorage.length)).toBe(0);
  await expectUsableEverywhere(again);

  await visit(page, `invites/${invite.id}`);
  expect(await part(page, "Timeline").innerText()).toMatch(/Late text in JavaScript.*\/\/ late/s);
  await page.getByText("the last run's code in JavaScript counts").waitFor();
  await button(page, "Reopen").click();
  await page.getByLabel("Minutes").fill("10");
  await button(page, "Reopen it").click();
  await eventually(() => editorText(again)).toBe("// late");
  expect(await again.getByRole("timer").textContent()).toMatch(/^(10|9):/);
  await page.getByText("The result until then: Accepted").waitFor();
  await judge.amendInvite(invite.id, { addMinutes: 20 });
  await eventually(() => again.getByRole("timer").textContent()).toMatch(/^2\d:/);
  await paste(again, "// goes on");
  await eventually(draft).toBe("// goes on");
});

test("Reset in a second language costs nothing, and an outage is told to both sides", async ({
  browser,
  page,
  misdeeds,
}) => {
  const { tab, store, invite, judge, pid } = await begin({ browser, page, misdeeds });
  await paste(tab, RIGHT.javascript.source);
  await tab.getByLabel("Language").selectOption("python");
  await paste(tab, "# a glance");
  await button(tab, "Reset").click();
  await button(tab, "Reset the code").click();
  await saved(tab);
  process.kill(pid, "SIGSTOP");
  await tab.waitForTimeout(3500).finally(() => process.kill(pid, "SIGCONT"));
  await tab.getByText("That time has been added to your clock").waitFor();
  await leave(store, invite.id, 0);
  await eventually(async () => (await judge.getInvite(invite.id)).verdict).toBe("accepted");
  await visit(page, `invites/${invite.id}`);
  expect(await part(page, "Timeline").innerText()).toContain("that time was given back");
});

test("only text from elsewhere counts as pasted, Enter follows tabs, and Submit waits for no save", async ({
  browser,
  page,
  misdeeds,
}) => {
  const { tab, invite, judge } = await begin({ browser, page, misdeeds });
  await tab.getByLabel("Language").selectOption("python");
  const pasted = "def solve(s):\n\tif s:";
  await paste(tab, pasted);
  await tab.keyboard.type("\nreturn 1");
  for (const key of ["A", "X", "V"]) await tab.keyboard.press(`ControlOrMeta+${key}`);
  expect(await editorText(tab)).toBe(`${pasted}\n\t\treturn 1`);
  await saved(tab);
  expect((await judge.getInvite(invite.id)).effort.pastedCharacters).toBe(pasted.length);
  expect((await historyOf(judge, invite.id)).map(({ kind }) => kind)).not.toContain("save");

  await tab.context().setOffline(true);
  await button(tab, "Submit").click();
  await button(tab, "Submit and finish").click();
  await tab.getByText("It is not known whether that was done").waitFor();
  await tab.context().setOffline(false);
  await tab.getByText("The connection is back").waitFor();
  expect(await tab.getByText("It is not known whether that was done").count()).toBe(0);
  await button(tab, "Keep working").click();

  await tab.route("**/draft", () => {});
  await paste(tab, "# never saved");
  await button(tab, "Submit").click();
  await button(tab, "Submit and finish").click();
  await heading(tab, "Your solution was submitted");
  expect((await judge.get(invite.id)).source).toBe("# never saved");
});

test("on a small or zoomed screen, the results and the cursor come into view", async ({
  browser,
  page,
  misdeeds,
  skip,
}) => {
  needs({ skip }, "gcc");
  const { tab } = await begin({ browser, page, misdeeds }, { languages: ["c"] });
  await paste(
    tab,
    `int longestValidParentheses(char *s) {\n  return ${"1 + ".repeat(30)}unknown;\n}\n${"// more\n".repeat(40)}`,
  );
  const below = async (selector) => {
    const [bar, box] = await Promise.all([".bar", selector].map((one) => tab.locator(one).first().boundingBox()));
    return box.y + 1 >= bar.y + bar.height && box.y + 10 < tab.viewportSize().height;
  };
  for (const size of [
    { width: 360, height: 640 },
    { width: 683, height: 330 },
  ]) {
    await tab.setViewportSize(size);
    await editor(tab).press("ControlOrMeta+End");
    await editor(tab).press("ControlOrMeta+Enter");
    await eventually(() => tab.locator(".outcome [role=status]").textContent()).toBe("Compile error");
    await eventually(() => below(".outcome h2")).toBe(true);
    expect(await tab.locator(".outcome pre").evaluate((pre) => getComputedStyle(pre).whiteSpace)).toBe("pre");
    await button(tab, "Go to line 2").click();
    await eventually(() => below(".cm-line.faulty")).toBe(true);
    await tab.keyboard.press("ArrowUp");
    await eventually(() => below(".cm-line")).toBe(true);
  }
});

test("a link whose # became %23, and a prefix without its slash, both open", async ({ browser, page, misdeeds }) => {
  const { address, judge, log, stop } = await serve(page);
  const { origin, hash } = new URL(address);
  const proxy = await listen(({ url: path, method, headers }, body, response) => {
    if (!path.startsWith("/hiring")) return response.writeHead(404).end();
    const pass = (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers));
    request(origin + (path.replace("/hiring", "") || "/"), { method, headers }, pass)
      .on("error", () => response.destroy())
      .end(body);
  });
  onTestFinished(proxy.stop);
  const { token } = await judge.invite({ candidate: "candidate-a", languages: ["javascript"] });
  const tab = await candidateTab(browser, misdeeds, `${proxy.url}/hiring/interview.html%23token=${token}`);
  await heading(tab, "Welcome, candidate-a");
  await page.goto(`${proxy.url}/hiring${hash}`);
  await visit(page, "invites");
  await page.getByRole("link", { name: "candidate-a" }).waitFor();
  expect(await (await fetch(`${origin}/other%23token=${token}`)).text()).not.toContain(token);
  await stop();
  expect(await log).not.toContain(token);
});
