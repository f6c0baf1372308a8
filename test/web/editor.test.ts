import { expect } from "vitest";
import { languageIds } from "../../judge/languages/catalogue.js";
import { sampleSource } from "../../judge/languages/starter.js";
import { MAX_SOURCE_BYTES } from "../../judge/rules/limits.js";
import { SLOW } from "../tiers.js";
import { eventually, expectUsableEverywhere, test } from "./browser.js";
import { drop, editor, editorText, paste } from "./editor.js";
import { addRecord, button, serve, visit } from "./served.js";

const PYTHON = "def solve(s):\n    return 0  # é\n";

test("each language brings its starter, in colour", SLOW, async ({ page }) => {
  await serve(page);
  for (const id of languageIds) {
    await page.getByLabel("Language").selectOption(id);
    await eventually(() => editorText(page)).toBe(sampleSource(id, "starter"));
    const tokens = page.locator(".cm-line span");
    await eventually(() =>
      tokens.evaluateAll((all) => new Set(all.map((it) => getComputedStyle(it).color)).size),
    ).toBeGreaterThan(1);
  }
  await page.getByText("The problem’s statement").click();
  await page.getByText("Return the length of the longest balanced segment").waitFor();
  await expectUsableEverywhere(page);
});

test("work outlasts a change of language, a reload and the starter", SLOW, async ({ page }) => {
  await serve(page);
  await paste(page, PYTHON);
  await page.getByLabel("Language").selectOption("go");
  await page.reload();
  await eventually(() => editorText(page)).toBe(PYTHON);
  expect(await page.getByLabel("Language").inputValue()).toBe("go");
  await button(page, "Use the starter").click();
  await eventually(() => editorText(page)).toBe(sampleSource("go", "starter"));
  await button(page, "Put the earlier code back").click();
  await eventually(() => editorText(page)).toBe(PYTHON);
});

test("code pasted over a file brings its own language, and is not credited to that file", SLOW, async ({ page }) => {
  await serve(page);
  await drop(page, { "candidate-a.js": "const solve = (s) => 0;" });
  await eventually(() => page.getByLabel("Candidate").inputValue()).toBe("candidate-a");
  await paste(page, PYTHON);
  await page.getByText("That reads as Python").waitFor();
  expect(await page.getByLabel("Language").inputValue()).toBe("python");
  expect(await page.getByLabel("Candidate").inputValue()).toBe("");
});

test("a chosen language and a typed name stand until the code is graded", SLOW, async ({ page }) => {
  const { judge } = await serve(page);
  await page.getByLabel("Language").selectOption("java");
  await page.getByLabel("Candidate").fill("typed");
  const source = "static int longestValidParentheses(String s) { return 0; }";
  for (const text of [PYTHON, source]) await paste(page, text);
  await button(page, "Grade").click();
  await page.waitForURL(/records/);
  expect((await judge.list()).items).toMatchObject([{ language: "java", candidate: "typed" }]);
  await page.goBack();
  await paste(page, PYTHON);
  await page.getByText("That reads as Python").waitFor();
  expect(await page.getByLabel("Candidate").inputValue()).toBe("");
});

test("a wrong guess at pasted code's language is corrected in its record", SLOW, async ({ page }) => {
  const { judge } = await serve(page);
  await paste(page, "int longestValidParentheses(const char* s) { return static_cast<int>(0); }");
  await page.getByText("That reads as C,").waitFor();
  await button(page, "Grade").click();
  await page.getByText("builds only as C++").waitFor();
  expect((await judge.list({ language: "cpp" })).items).toMatchObject([{ report: { verdict: "wrong_answer" } }]);
});

test("a chosen language stands for a dropped file whose name tells none", SLOW, async ({ page }) => {
  await serve(page);
  await page.getByLabel("Language").selectOption("typescript");
  await drop(page, { "answer.txt": "const solve = (s) => 0;" });
  await page.getByText("Loaded answer.txt as TypeScript").waitFor();
});

test("undo never brings one file's code back under another's name", SLOW, async ({ page }) => {
  await serve(page);
  for (const name of ["first.py", "second.py"]) {
    await drop(page, { [name]: `${PYTHON}# ${name}` });
    await page.getByText(`Loaded ${name}`).waitFor();
  }
  await editor(page).press("ControlOrMeta+Z");
  expect(await editorText(page)).toBe(`${PYTHON}# second.py`);
});

test("a file is read as it was saved", SLOW, async ({ page }) => {
  await serve(page);
  for (const [name, bytes] of Object.entries({
    "wide.py.txt": Buffer.from(`\ufeff${PYTHON.replaceAll("\n", "\r\n")}`, "utf16le"),
    answer: Buffer.from(PYTHON, "latin1"),
  })) {
    await page.getByLabel("Language").selectOption("c");
    await drop(page, { [name]: bytes });
    await page.getByText(`Loaded ${name} as Python.`).waitFor();
    expect(await editorText(page)).toBe(PYTHON);
  }
});

test("a name and a function go with the code that they were typed for", SLOW, async ({ page }) => {
  await serve(page);
  const fields = ["Candidate", "Function to call"].map((label) => page.getByLabel(label));
  const type = async (text) => {
    for (const field of fields) await field.fill(text);
  };
  async function afterDropping(name) {
    await drop(page, { [name]: `${PYTHON}# ${name}` });
    await page.getByText(`Loaded ${name}`).waitFor();
    return Promise.all(fields.map((field) => field.inputValue()));
  }
  await type("ahead");
  expect(await afterDropping("first.py")).toEqual(["ahead", "ahead"]);
  expect(await afterDropping("second.py")).toEqual(["second", ""]);
  await type("solve");
  await button(page, "Grade").click();
  await page.waitForURL(/records/);
  await page.goBack();
  expect(await afterDropping("third.py")).toEqual(["third", ""]);
  await type("typed");
  await paste(page, PYTHON);
  expect(await Promise.all(fields.map((field) => field.inputValue()))).toEqual(["", ""]);
});

test("a file that cannot be a solution is named with the cause, and replaces nothing", SLOW, async ({ page }) => {
  await serve(page);
  for (const [cause, files] of Object.entries<Record<string, string>>({
    "a.py: it is empty": { "a.py": "\n" },
    "a.zip: ": { "a.zip": "PK\x03\x04\0\0\x08" },
    "There is no file in it": { "empty.zip": `PK\x05\x06${"\0".repeat(18)}` },
    "a.rtf: it is rich text": { "a.rtf": "{\\rtf1 code}" },
    "over the limit of 256 KB": { "a.js": "x".repeat(MAX_SOURCE_BYTES + 1) },
  })) {
    await drop(page, files);
    await eventually(() => page.getByRole("alert").textContent()).toContain(cause);
    expect(await editorText(page)).toBe(sampleSource("javascript", "starter"));
  }
  await paste(page, PYTHON);
  await page.getByText("That reads as Python").waitFor();
  expect(await page.getByRole("alert").count()).toBe(0);
});

test("a record's source can be edited as a copy, on its seed and terms", SLOW, async ({ page }) => {
  const { store } = await serve(page);
  await visit(page, `records/${await addRecord(store, { language: "python", allowSlow: true }, PYTHON)}`);
  await button(page, "Edit a copy").click();
  await eventually(() => editorText(page)).toBe(PYTHON);
  expect(await page.getByLabel("Language").inputValue()).toBe("python");
  expect(await page.getByLabel("Candidate").inputValue()).toBe("candidate-a");
  expect(await page.getByLabel("Seed").inputValue()).toBe("spring");
  expect(await page.getByLabel("Allow slow").isChecked()).toBe(true);
});
