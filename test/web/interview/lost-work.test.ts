// @module-tag slow

import { expect } from "vitest";
import { MAX_CODE_BYTES } from "../../../judge/interviews/limits.js";
import { leave } from "../../handlers/interviews/whole-interview.js";
import { eventually, expectUsableEverywhere, test } from "../browser.js";
import { editorText, paste } from "../editor.js";
import { button } from "../served.js";
import { begin, heading, saved } from "./candidate.js";

const look = (tab) => tab.evaluate(() => dispatchEvent(new Event("focus")));

test("a closed tab's inputs and unsaved code outlast typing in another", async ({ browser, page, misdeeds }) => {
  const { tab, invite, draft } = await begin({ browser, page, misdeeds });
  const other = await tab.context().newPage();
  await other.goto(invite.url);
  await heading(other, "Longest balanced segment");
  await tab.getByLabel("Inputs of your own").fill("(())");
  // A route would let through the save that a closing tab sends.
  await tab.evaluate(() => {
    window.fetch = () => Promise.reject(new TypeError("offline"));
  });
  await paste(tab, "// offline");
  await tab.getByText("The connection is down").waitFor();
  await tab.close();
  await paste(other, "// other");
  await saved(other);
  await other.getByText("Another tab left code").waitFor();
  await expectUsableEverywhere(other);
  await button(other, "Put it in the editor").click();
  await eventually(draft).toBe("// offline");
  expect(await editorText(other)).toBe("// offline");
  const third = await other.context().newPage();
  await third.goto(invite.url);
  await eventually(() => third.getByLabel("Inputs of your own").inputValue()).toBe("(())");
});

test("a tunnel's answers are retried, and trouble stays in view on a phone", async ({ browser, page, misdeeds }) => {
  const { tab, draft, stop } = await begin({ browser, page, misdeeds });
  await tab.setViewportSize({ width: 360, height: 640 });
  const statuses = [404, 530, 401, 200];
  await tab.route("**/draft", (route) =>
    statuses.length > 0 ? route.fulfill({ status: statuses.shift(), body: "<p>A tunnel</p>" }) : route.continue(),
  );
  await paste(tab, "// once");
  await tab.evaluate(() => scrollTo(0, 0));
  const alarm = tab.locator(".save-alarm");
  await eventually(() => alarm.textContent()).toBe("Not saved");
  expect((await alarm.boundingBox()).y).toBeLessThan(100);
  await eventually(draft).toBe("// once");
  await saved(tab);
  await stop();
  await look(tab);
  await eventually(() => tab.locator(".save-state").textContent()).toBe("No connection");
  await tab.getByText("The connection is down").waitFor();
});

test("unsaved code follows a new link, and can be copied if it is too long", async ({ browser, page, misdeeds }) => {
  const { tab, judge, invite, draft, store } = await begin({ browser, page, misdeeds });
  await tab.route("**/draft", (route) => route.abort());
  await paste(tab, "// unsaved");
  await tab.getByText("The connection is down").waitFor();
  const { url } = await judge.relink(invite.id);
  await tab.unroute("**/draft");
  await heading(tab, "This link does not work");
  await tab.reload();
  await tab.getByText("Your unsaved text, in JavaScript").click();
  await tab.getByText("// unsaved").waitFor();
  await expectUsableEverywhere(tab);
  await tab.goto(url);
  await eventually(draft).toBe("// unsaved");

  await paste(tab, `// ${"x".repeat(MAX_CODE_BYTES)}`);
  await tab.getByText("Your code is not saved").waitFor();
  await leave(store, invite.id, 0);
  await look(tab);
  await tab.getByText("They cannot be sent: the code is over the limit").waitFor();
  await button(tab, "Remove this text from the browser").click();
  expect(await tab.evaluate(() => localStorage.length)).toBe(0);
});
