import { expect } from "vitest";
import { SLOW } from "../tiers.js";
import { eventually, expectUsableEverywhere, test } from "./browser.js";
import { button, serve, visit } from "./served.js";

test("the page is one request, under a policy that allows only its own code and server", SLOW, async ({ page }) => {
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  const { address } = await serve(page, "try");
  await page.locator("mark").waitFor();
  // Besides itself, it asks only who is signed in.
  expect([...new Set(requests)]).toEqual(["/", "/me"].map((path) => new URL(path, address).href));
  const policy = (await fetch(address)).headers.get("Content-Security-Policy");
  expect(policy?.replace(/sha256-[\w+/=]+/g, "HASH").split("; ")).toEqual([
    "default-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    "script-src 'HASH'",
    "style-src 'HASH'",
    "connect-src 'self'",
    "img-src data:",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
  ]);
});

test("the browser enforces it: text stays text, and added style does nothing", SLOW, async ({ page, misdeeds }) => {
  await serve(page);
  const asMarkup = page.evaluate(() => document.body.insertAdjacentHTML("beforeend", "<b>text</b>"));
  await expect(asMarkup).rejects.toThrow("TrustedHTML");
  await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement("style"), { textContent: "h1 { display: none }" }));
  });
  expect(await page.locator("h1").isVisible()).toBe(true);
  await eventually(() => misdeeds).toEqual([
    expect.stringContaining("TrustedHTML"),
    expect.stringContaining("style-src"),
  ]);
  misdeeds.length = 0;
});

test("the token leaves the address, outlasts a reload, and can be forgotten", SLOW, async ({ page }) => {
  const { address } = await serve(page);
  const token = address.split("#token=")[1] as string;
  expect(page.url()).not.toContain(token);
  await page.reload();
  await button(page, "Forget the token").click();
  await page.getByRole("heading", { name: "Enter the token" }).waitFor();
  expect(await page.evaluate(() => JSON.stringify([sessionStorage, localStorage]))).not.toContain(token);
  await visit(page, "try");
  expect(await page.locator("mark").textContent()).toBe("(()())()");
});

test("a wrong token is named, and the right one leads to the view that was asked for", SLOW, async ({ page }) => {
  const { address } = await serve(page, "records");
  await button(page, "Forget the token").click();
  for (const [typed, cause] of Object.entries({ "“quoted”": "That is not a token", wrong: "refused that token" })) {
    await page.getByLabel("Token").fill(typed);
    await page.keyboard.press("Enter");
    await eventually(() => page.getByRole("alert").textContent()).toContain(cause);
  }
  await expectUsableEverywhere(page);
  await page.getByLabel("Token").fill(` ${address} `);
  await page.keyboard.press("Enter");
  await page.getByText("No records yet").waitFor();
});

test(
  "a view that was left before the browser drew a frame stays gone, and asks for nothing",
  SLOW,
  async ({ page }) => {
    await serve(page);
    // A busy machine draws late, and a tab in the background not at all.
    await page.evaluate(() => {
      window.heldFrames = [];
      window.requestAnimationFrame = (draw) => window.heldFrames.push(draw);
    });
    for (const [path, name] of [
      ["invites", "Invites"],
      ["rounds", "Rounds"],
      ["try", "Try a string"],
    ]) {
      await visit(page, path);
      await page.getByRole("heading", { name }).waitFor();
    }
    await page.evaluate(() => window.heldFrames.map((draw) => draw()));

    // The page keeps asking who is signed in, at least as slowly as a view asks for its list.
    await page.waitForRequest("**/me");
    const asked = new Set();
    page.on("request", (request) => asked.add(new URL(request.url()).pathname));
    for (let i = 0; i < 4; i++) await page.waitForResponse("**/me");
    expect(await page.locator("h1").allTextContents()).toEqual(["Try a string"]);
    expect([...asked]).toEqual(["/me"]);
  },
);

test("a view takes a dragged file from the moment that it is there", SLOW, async ({ page }) => {
  await serve(page, "try");
  await page.locator("mark").waitFor();
  const isTaken = await page.evaluate(async () => {
    await new Promise((resolve) => {
      const look = () => document.querySelector("h1")?.textContent === "Grade a solution" && resolve();
      new MutationObserver(look).observe(document.body, { childList: true, subtree: true });
      document.querySelector("nav a").click();
    });
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([""], "solution.py"));
    return !window.dispatchEvent(new DragEvent("dragover", { dataTransfer, cancelable: true }));
  });
  expect(isTaken).toBe(true);
});
