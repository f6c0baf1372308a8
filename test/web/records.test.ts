import type { Page, Route } from "playwright-core";
import { expect } from "vitest";
import { noteAllRight } from "../../judge/records/progress.js";
import { reportOf } from "../judge/reports/samples.js";
import { SLOW } from "../tiers.js";
import { eventually, expectUsableEverywhere, test } from "./browser.js";
import { addRecord, button, occupyWorker, serve, visit } from "./served.js";

const listed = (page: Page) => eventually(() => page.locator(".results a").allTextContents());

test("with no records, it says so and points to grading", SLOW, async ({ page }) => {
  await serve(page, "records");
  await page.getByText("No records yet").waitFor();
  await expectUsableEverywhere(page);
  await page.getByRole("link", { name: "Grade a solution" }).click();
  await eventually(() => page.title()).toBe("Grade · lbs-judge");
});

test("filters combine, and Back and a reload keep them", SLOW, async ({ page }) => {
  const { store } = await serve(page);
  await addRecord(store, { candidate: "candidate-a" });
  await addRecord(store, { candidate: "candidate-b", language: "python" });
  await addRecord(store, { candidate: "c & d?#/+", language: "python", verdict: "wrong_answer" });
  await visit(page, "records");
  await listed(page).toEqual(["c & d?#/+", "candidate-b", "candidate-a"]);
  await expectUsableEverywhere(page);

  await page.getByLabel("Language").selectOption("Python");
  await listed(page).toEqual(["c & d?#/+", "candidate-b"]);
  await page.getByLabel("Verdict").selectOption("Accepted");
  await listed(page).toEqual(["candidate-b"]);
  await page.goBack();
  await listed(page).toEqual(["c & d?#/+", "candidate-b"]);
  expect(await page.getByLabel("Verdict").inputValue()).toBe("");
  await page.getByLabel("Candidate").fill("c & d?#/+");
  await page.keyboard.press("Enter");
  await listed(page).toEqual(["c & d?#/+"]);
  await page.reload();
  await listed(page).toEqual(["c & d?#/+"]);
  expect(await page.getByLabel("Language").inputValue()).toBe("python");

  await page.getByLabel("Language").selectOption("Go");
  await page.getByRole("link", { name: "Clear the filters" }).click();
  await listed(page).toHaveLength(3);
  expect(await page.getByLabel("Candidate").inputValue()).toBe("");
});

test("older records load on request, each once", SLOW, async ({ page }) => {
  const { store } = await serve(page);
  const names = Array.from({ length: 60 }, (_, i) => `candidate-${i}`);
  for (const candidate of names) await addRecord(store, { candidate });
  await visit(page, "records");
  await listed(page).toHaveLength(50);
  await button(page, "Load older records").click();
  await listed(page).toEqual(names.toReversed());
  expect(await button(page, "Load older records").count()).toBe(0);
});

test("a row that is waiting gets its verdict without a reload", SLOW, async ({ page }) => {
  const { store } = await serve(page, "", "--jobs", "1");
  const id = await occupyWorker(store);
  await visit(page, "records");
  const outcome = () => eventually(() => page.locator(".outcome").textContent());
  await outcome().toBe("Grading");
  await store.finish(id, reportOf());
  await outcome().toBe("Accepted");
});

test("it waits for a slow answer, names a lost one, and recovers by itself", SLOW, async ({ page }) => {
  const { store } = await serve(page);
  await addRecord(store, {});
  const held = new Promise<Route>((resolve) => page.route(/submissions/, resolve, { times: 1 }));
  await visit(page, "records");
  await page.getByText("Loading…").waitFor();
  await expectUsableEverywhere(page);
  await page.context().setOffline(true);
  await (await held).abort();
  expect(await page.getByRole("alert").textContent()).toContain("The server did not answer");
  await page.context().setOffline(false);
  await listed(page).toEqual(["candidate-a"]);
  expect(await page.getByRole("alert").count()).toBe(0);
});

test("an address that leads nowhere says what is wrong with it", SLOW, async ({ page }) => {
  await serve(page, "records/0000");
  expect(await page.getByRole("alert").textContent()).toContain("There is no such record.");
  await expectUsableEverywhere(page);
  await visit(page, "records?language=cobol");
  await eventually(() => page.getByRole("alert").textContent()).toContain('cannot be "cobol"');
  await visit(page, "nowhere");
  await page.getByText("There is no such page").waitFor();
  await expectUsableEverywhere(page);
});

test("a record says that all cases are right while its classes are measured", SLOW, async ({ page }) => {
  const { store } = await serve(page, "", "--jobs", "1");
  const id = await occupyWorker(store);
  await visit(page, `records/${id}`);
  await noteAllRight(store, await store.get(id), 8611);
  await page.getByText("Right on all 8,611 cases").waitFor();
  await expectUsableEverywhere(page);
});
