// @module-tag slow
// The page says that nothing happened only where it knows that.

import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { createInterviewClient } from "../../../client/index.js";
import { eventually, test } from "../browser.js";
import { button, serve, visit } from "../served.js";

test("a reload while a list is being invited ends with every link, and nobody twice", async ({ page }) => {
  const { judge } = await serve(page, "invites");
  await judge.invite({ candidate: "of another round", languages: ["javascript"] });
  const names = Array.from({ length: 60 }, (_, i) => `candidate-${i}`);
  const arrived = new Promise((resolve) =>
    page.route("**/invites/list", (route) => resolve(route.fetch()), { times: 1 }),
  );
  await page.getByLabel("Candidates, one a line").fill(names.join("\n"));
  await page.getByLabel("JavaScript").check();
  await button(page, "Make the links").click();
  await arrived;
  await page.reload();
  await eventually(() => page.locator(".links li").count()).toBe(60);
  const { items } = await judge.listInvites({ limit: 100 });
  expect(items).toHaveLength(61);

  // The mail merge is of the round as it now stands.
  const idOf = (name) => items.find(({ candidate }) => candidate === name).id;
  await judge.amendInvite(idOf("candidate-0"), { candidate: "renamed", email: "new@example.org" });
  await judge.deleteInvite(idOf("candidate-1"));
  await judge.relink(idOf("candidate-2"));
  await eventually(() => page.locator(".links li").count()).toBe(58);
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Save for a mail merge").click()]);
  const merge = readFileSync(await download.path(), "utf8");
  expect(merge).not.toMatch(/candidate-[012],|another/);
  const url = /renamed,new@example.org,(.*)/.exec(merge)[1];
  expect(await createInterviewClient({ url }).view()).toMatchObject({ candidate: "renamed" });
});

test("with every answer lost it says that it does not know, and time is added once", async ({ page }) => {
  const { judge } = await serve(page);
  const { id } = await judge.invite({ candidate: "candidate-a", minutes: 30, languages: ["javascript"] });
  await visit(page, `invites/${id}`);
  const isChange = (route) => route.request().method() === "PATCH";
  await page.route(`**/invites/${id}`, (route) =>
    isChange(route) ? route.fetch().then(() => route.abort()) : route.continue(),
  );
  await button(page, "Add time").click();
  const send = page.getByRole("dialog").locator("button[type=submit]");
  await send.click();
  await page.getByText("It is not known whether that was done").waitFor();
  await page.unrouteAll({ behavior: "wait" });
  await send.click();
  await page.getByRole("dialog").waitFor({ state: "hidden" });
  expect((await judge.getInvite(id)).minutes).toBe(40);
});
