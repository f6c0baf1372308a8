import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import axe from "axe-core";
import { type Browser, chromium, type Locator, type Page } from "playwright-core";
import { test as base, expect } from "vitest";
import { skipBecause } from "../needs.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const folders = (process.env.PATH ?? "").split(delimiter);
const executablePath =
  process.env.LBS_TEST_CHROMIUM ?? NAMES.flatMap((name) => folders.map((dir) => join(dir, name))).find(existsSync);

/** Only stops a hang: a slow solution takes seconds to grade, and more on a busy machine. */
const PATIENCE_MS = 60_000;

export const PHONE = { width: 320, height: 640 };

/** Collects what a page must never do: throw, break its policy, or ask for anything from elsewhere. */
function watch(page: Page, misdeeds: string[]): void {
  page.on("pageerror", ({ message }) => misdeeds.push(message));
  page.on("dialog", (dialog) => misdeeds.push(`dialog: ${dialog.message()}`));
  page.on("console", (line) => {
    // The browser logs each refused request, which the page handles.
    if (line.type() === "error" && !line.text().startsWith("Failed to load resource")) misdeeds.push(line.text());
  });
  page.on("request", (request) => {
    const isOwn = request.resourceType() === "fetch" && new URL(request.url()).origin === new URL(page.url()).origin;
    if (!isOwn && !request.isNavigationRequest()) misdeeds.push(`request: ${request.url()}`);
  });
}

export async function watched(browser: Browser, misdeeds: string[]): Promise<Page> {
  const context = await browser.newContext({ viewport: { width: 1100, height: 800 }, reducedMotion: "reduce" });
  context.setDefaultTimeout(PATIENCE_MS);
  context.on("page", (page) => watch(page, misdeeds));
  return context.newPage();
}

/** Gives a test a page in real Chromium, and fails it if any `misdeeds` are left at its end. */
export const test = base.extend<{ browser: Browser | undefined; page: Page; misdeeds: string[] }>({
  browser: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      const args = ["--disable-gpu", "--disable-quic"];
      const browser = executablePath ? await chromium.launch({ executablePath, args }) : undefined;
      await use(browser);
      await browser?.close();
    },
    { scope: "file" },
  ],
  // biome-ignore lint/correctness/noEmptyPattern: as above.
  misdeeds: ({}, use) => use([]),
  page: async ({ browser, misdeeds, skip }, use) => {
    if (browser === undefined) return skipBecause({ skip }, "needs chromium, on PATH or in LBS_TEST_CHROMIUM");
    const page = await watched(browser, misdeeds);
    await use(page);
    await page.context().close();
    expect(misdeeds).toEqual([]);
  },
});

/** Like `expect`, for a value that the page comes to in its own time. */
export function eventually<T>(read: () => T | Promise<T>) {
  return expect.poll(read, { timeout: PATIENCE_MS });
}

/** The content of a report's part, by its heading. */
export function part(within: Page | Locator, heading: string): Locator {
  return within.locator(`.part:has(> :text-is("${heading}")) > div`);
}

/** Each labelled figure's text, by its label. */
export async function figuresOf(within: Page | Locator): Promise<Record<string, string | undefined>> {
  const [labels, values] = await Promise.all(["dt", "dd"].map((tag) => within.locator(tag).allTextContents()));
  return Object.fromEntries((labels ?? []).map((label, i) => [label, values?.[i]]));
}

/** In light and dark, on a desk and on a phone: axe finds no fault, contrast included, and nothing sticks out. */
export async function expectUsableEverywhere(page: Page): Promise<void> {
  const desk = page.viewportSize() as typeof PHONE;
  await page.evaluate(axe.source);
  const backgrounds = new Set<string>();
  for (const [colorScheme, size] of [
    ["dark", PHONE],
    ["light", PHONE],
    ["dark", desk],
    ["light", desk],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(size);
    const { violations } = await page.evaluate<axe.AxeResults>("axe.run({ preload: false })");
    const faults = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect(faults, `${colorScheme}, ${size.width} wide`).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(size.width);
    backgrounds.add(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
  }
  expect(backgrounds.size).toBe(2);
}
