import { readFileSync } from "node:fs";
import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";
import { HOSTILE, HOSTILE_SHOWN, reportOf } from "../judge/reports/samples.js";
import { SLOW } from "../tiers.js";
import { eventually, expectUsableEverywhere, figuresOf, part, test } from "./browser.js";
import { drop, editor, editorText, paste } from "./editor.js";
import { button, occupyWorker, serve, visit } from "./served.js";

const example = (path: string): string => readFileSync(`examples/${path}`, "utf8");
const verdict = (page: Page): Promise<string | null> => page.locator(".verdict strong").textContent();

test("a right, a wrong and a slow solution each get a report, and are found in the records", SLOW, async ({ page }) => {
  await serve(page);
  await paste(page, example("right/two-sweeps.js"));
  await page.getByLabel("Candidate").fill("candidate-a");
  await page.getByLabel("Seed").fill("spring");
  await button(page, "Grade").click();
  expect(await verdict(page)).toBe("Accepted");
  expect(await figuresOf(page)).toMatchObject({
    Seed: "spring",
    Runtime: expect.stringMatching(/^[\d.]+ m?s$/),
    "Peak memory": expect.stringMatching(/^\d+ MB$/),
  });
  expect(await part(page, "Source").textContent()).toBe(example("right/two-sweeps.js"));

  await visit(page, "");
  await page.getByLabel("Candidate").fill("");
  await drop(page, { "candidate-b.py": example("wrong/all-pairs.py") });
  await page.getByText("Loaded candidate-b.py as Python.").waitFor();
  await button(page, "Grade").click();
  expect(await verdict(page)).toBe("Wrong answer");
  expect(await page.locator(".parens").textContent()).toBe("()(()");
  expect(await page.locator("mark").textContent()).toBe("()");
  expect(await figuresOf(page)).toMatchObject({ "Right answer": "2", "Its answer": "4" });
  expect(await part(page, "Likely mistake").textContent()).toContain("all matched pairs");
  expect(await page.locator(".command").textContent()).toBe(
    "lbs judge candidate-b.py --seed spring --language python --suite-version 2",
  );
  await expectUsableEverywhere(page);

  await visit(page, "");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Open files…").click()]);
  await chooser.setFiles("examples/slow/every-start.js");
  await page.getByText("Loaded every-start.js as JavaScript.").waitFor();
  await button(page, "Grade").click();
  expect(await verdict(page)).toBe("Too slow");
  expect((await figuresOf(page)).Growth).toBe("Superlinear");
  for (const series of ["submission", "reference"]) {
    expect(await page.locator(`.plot .${series} circle`).count()).toBeGreaterThanOrEqual(3);
  }
  await expectUsableEverywhere(page);

  for (const [name, label] of Object.entries({
    "candidate-a": "Accepted",
    "candidate-b": "Wrong answer",
    "every-start": "Too slow",
  })) {
    await page.getByRole("link", { name: "All records" }).click();
    await page.getByRole("row").filter({ hasText: label }).getByRole("link", { name }).click();
    expect(await verdict(page)).toBe(label);
  }
});

test("a solution is typed, graded and saved by keyboard alone", SLOW, async ({ page }) => {
  await serve(page);
  const { keyboard } = page;
  const tabTo = async (target: Locator): Promise<void> => {
    for (let i = 0; i < 13 && !(await target.evaluate((it) => it.matches(":focus"))); i++) await keyboard.press("Tab");
    expect(await target.evaluate((it) => it.matches(":focus-visible"))).toBe(true);
  };
  await tabTo(editor(page));
  await keyboard.press("ControlOrMeta+A");
  await keyboard.press("Delete");
  // The editor indents, and closes each bracket.
  await keyboard.type("function solve(s) {\nreturn s.length;");
  const source = "function solve(s) {\n  return s.length;\n}";
  expect(await editorText(page)).toBe(source);
  await keyboard.press("Escape");
  await tabTo(page.getByLabel("Candidate"));
  await keyboard.type("candidate-a");
  await keyboard.press("Shift+Tab");
  await keyboard.press("ControlOrMeta+Enter");
  expect(await verdict(page)).toBe("Wrong answer");
  expect(await page.locator("h1").textContent()).toBe("candidate-a");
  expect(await page.evaluate(() => document.activeElement?.tagName)).toBe("MAIN");

  await tabTo(button(page, "Save the source"));
  const [download] = await Promise.all([page.waitForEvent("download"), keyboard.press("Enter")]);
  expect(download.suggestedFilename()).toBe("solution.js");
  expect(readFileSync(await download.path(), "utf8")).toBe(source);
});

test("a submission is shown queued, then being graded, then as its report", SLOW, async ({ page }) => {
  const { store } = await serve(page, "", "--jobs", "1");
  // With the one worker busy, the test can play the grader.
  await occupyWorker(store);
  await button(page, "Grade").click();
  const step = (): Promise<string | null> => page.locator("[aria-current=step] strong").textContent();
  expect(await step()).toBe("Queued");
  await expectUsableEverywhere(page);
  const id = page.url().split("/").at(-1) as string;
  await store.claim(id, { holder: "test", until: Date.now() + 600_000 });
  await eventually(step).toBe("Grading");
  await store.finish(id, reportOf({ id }));
  expect(await verdict(page)).toBe("Accepted");
});

test("a name, a source, its output and its answer all stay text", async ({ page }) => {
  await serve(page);
  // The API refuses a control character in a name.
  const name = HOSTILE.replace("\x1b", "");
  const literal = JSON.stringify(HOSTILE);
  await drop(page, {
    // No file's name holds a slash.
    [`${name.replace(/[/\\]/g, "")}.js`]: `function longestValidParentheses(s) { console.log(${literal}); return ${literal}; } // ${HOSTILE}`,
  });
  await page.getByText("as JavaScript.").waitFor();
  await page.getByLabel("Candidate").fill(name);
  await button(page, "Grade").click();
  expect(await verdict(page)).toBe("Wrong answer");
  const nameShown = HOSTILE_SHOWN.replace("\\u001b", "");
  expect(await page.locator("h1").textContent()).toBe(nameShown);
  expect(await part(page, "Source").textContent()).toContain(`// ${HOSTILE_SHOWN}`);
  expect(await page.locator("samp").first().textContent()).toContain(HOSTILE_SHOWN);
  expect(await page.locator("dd.bad").textContent()).toContain("</script></style>");
  expect(await page.locator("#app :is(img, script, style)").count()).toBe(0);
  await visit(page, "records");
  expect(await page.locator(".results a").textContent()).toBe(nameShown);
  expect(await page.locator("#app :is(img, script, style)").count()).toBe(0);
});

test("a submission that is refused says why, and the code stays", SLOW, async ({ page }) => {
  const { stop } = await serve(page);
  const refusal = async (cause: string): Promise<void> => {
    await button(page, "Grade").click();
    await eventually(() => page.getByRole("alert").textContent()).toContain(cause);
  };
  await paste(page, " ");
  await refusal("The editor is empty");
  await paste(page, "const solve = (s) => 0;");
  await page.getByLabel("Candidate").fill("x".repeat(300));
  await refusal("255 characters");
  await stop();
  await refusal("The server did not answer");
  expect(await editorText(page)).toBe("const solve = (s) => 0;");
  await expectUsableEverywhere(page);
});

test("after a lost answer it sends again by itself, and makes no second record", SLOW, async ({ page }) => {
  const { store } = await serve(page);
  await page.route("**/submissions", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await button(page, "Grade").click();
  await page.waitForURL(/records/);
  expect((await store.list({ limit: 10 })).records).toHaveLength(1);
});
