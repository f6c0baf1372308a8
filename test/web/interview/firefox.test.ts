// @module-tag firefox

import { execFileSync } from "node:child_process";
import { launch } from "puppeteer-core";
import { expect, it, onTestFinished } from "vitest";
import { replay } from "../../../client/index.js";
import { historyOf } from "../../handlers/interviews/setup.js";
import { listen } from "../../handlers/listen.js";
import { serve } from "../../handlers/served.js";
import { needs } from "../../needs.js";

const TYPED = "const longestValidParentheses = (s) => s.length;";

it("a whole interview runs in Firefox, for the candidate and the interviewer", async (context) => {
  needs(context, "firefox-esr");
  const { client, href } = await serve();
  const { id, url } = await client.invite({ candidate: "candidate-a", languages: ["javascript"], showVerdict: true });
  const executablePath = execFileSync("which", ["firefox-esr"], { encoding: "utf8" }).trim();
  // A proxy that refuses everything keeps Firefox's own services off the network. Loopback addresses bypass it.
  const offline = {
    "network.proxy.type": 1,
    "network.proxy.failover_direct": false,
    "network.proxy.allow_bypass": false,
  };
  const deadEnd = await listen((_request, _body, response) => response.writeHead(502).end());
  onTestFinished(deadEnd.stop);
  const proxies = ["http", "ssl"].flatMap((kind) => [
    [`network.proxy.${kind}`, "127.0.0.1"],
    [`network.proxy.${kind}_port`, deadEnd.port],
  ]);
  const browser = await launch({
    browser: "firefox",
    executablePath,
    timeout: 120_000,
    extraPrefsFirefox: { ...offline, ...Object.fromEntries(proxies) },
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.setViewport({ width: 1100, height: 800 });
  const shows = (text) => expect.poll(() => page.$eval("#app", (app) => app.textContent)).toContain(text);
  const click = async (label) => (await page.waitForSelector(`xpath///button[normalize-space()="${label}"]`)).click();

  await page.goto(url);
  await click("Start the interview");
  await (await page.waitForSelector(".editor")).click();
  await page.keyboard.down("Control");
  await page.keyboard.press("a");
  await page.keyboard.up("Control");
  await page.keyboard.press("Delete");
  await page.keyboard.type(TYPED);
  await click("Run");
  await shows("0 of 3 right");
  await shows("Saved");
  await page.reload();
  await click("Submit");
  await click("Submit and finish");
  await shows("Wrong answer");
  expect([(await client.get(id)).source, replay(await historyOf(client, id))]).toEqual([TYPED, { javascript: TYPED }]);

  await page.goto(href);
  await page.evaluate((address) => location.assign(address), `#/invites/${id}`);
  await shows("Run 1, in JavaScript: 0 of 3 right");
  expect(errors).toEqual([]);
});
