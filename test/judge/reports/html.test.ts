import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { roundHtml } from "../../../judge/reports/html.js";
import type { Round } from "../../../judge/reports/round.js";
import { verdictLabels } from "../../../judge/reports/verdict-labels.js";
import { verdicts } from "../../../judge/schema/report.js";
import { scratch } from "../../scratch.js";
import { SLOW } from "../../tiers.js";
import { expectUsableEverywhere, figuresOf, part, test } from "../../web/browser.js";
import {
  counterexample,
  gradedOf,
  growthOf,
  HOSTILE,
  HOSTILE_SHOWN,
  mixedRound,
  roundFilledWith,
  roundOf,
} from "./samples.js";

async function open(page: Page, round: Round): Promise<void> {
  await page.goto(pathToFileURL(join(scratch({ "round.html": roundHtml(round) }), "round.html")).href);
}

test("a round is a ranked table that links to each report", SLOW, async ({ page }) => {
  await open(page, mixedRound);
  const rows = await page.locator(".results tbody tr").allInnerTexts();
  expect(rows.map((row) => row.replace(/\s+/g, " ").trim())).toEqual([
    "1 candidate-a JavaScript · candidate-a.js Accepted 100 Linear (assumed)",
    "2 candidate-b JavaScript · candidate-b.js Too slow 90 –",
    "3 candidate-c JavaScript · candidate-c.js Wrong answer 35 –",
    "4 candidate-d JavaScript · candidate-d.js Compile error 0 –",
    "5 candidate-e JavaScript · candidate-e.js Not graded – –",
  ]);
  expect(await page.locator(".passed-over li").allTextContents()).toEqual([
    expect.stringMatching(/Skipped.*notes.txt.*not a source file/),
    expect.stringMatching(/Refused.*blank.py.*it is empty/),
  ]);
  await page.getByRole("link", { name: "candidate-c" }).press("Enter");
  expect(await page.locator(":target h2").textContent()).toBe("candidate-c");
  await expectUsableEverywhere(page);
});

test("a wrong answer's report has its segment, diagnosis, source, output and replay", SLOW, async ({ page }) => {
  const graded = mixedRound.graded.slice(2, 3);
  await open(page, roundOf(...graded));
  expect(await page.title()).toBe("candidate-c: Wrong answer · lbs-judge");
  expect(await page.locator(".verdict").textContent()).toBe("Wrong answer It answered 4 where the right answer is 2.");
  expect(await page.locator(".parens > *").allTextContents()).toEqual([")", "()", "(()"]);
  expect(await page.locator("mark").textContent()).toBe("()");
  expect(await figuresOf(page)).toMatchObject({ "Right answer": "2", "Its answer": "4", "Peak memory": "50 MB" });
  expect(await part(page, "Likely mistake").textContent()).toBe("It counts all matched pairs.");
  expect(await part(page, "Source").textContent()).toBe(graded[0]?.source);
  expect(await part(page, "Printed output").textContent()).toBe("first\nsecond");
  expect(await part(page, "Replay").textContent()).toContain("lbs judge candidate-c.js --seed spring");
});

test("the line of an error is marked in the source", SLOW, async ({ page }) => {
  await open(page, mixedRound);
  expect(await page.locator(".faulty").allTextContents()).toEqual(["  return 0;\n"]);
});

test("a source of very many lines is whole, without an element for each", SLOW, async ({ page }) => {
  const source = "x\n".repeat(100_000);
  await open(page, roundOf(gradedOf({}, source)));
  expect((await part(page, "Source").textContent()) === source).toBe(true);
  expect(await page.locator(".source *").count()).toBeLessThan(5000);
});

test("on the plot of time, a quadratic solution is twice as steep as the reference", SLOW, async ({ page }) => {
  await open(page, roundOf(gradedOf({ verdict: "too_slow", growth: growthOf("superlinear", 2, 640) })));
  const rise = (series: string): Promise<number> =>
    page
      .locator(`.plot .${series} circle`)
      .evaluateAll((dots) => dots.map((dot) => dot.getBoundingClientRect().y))
      .then(([first = 0, , last = 0]) => first - last);
  expect(await rise("reference")).toBeGreaterThan(10);
  expect((await rise("submission")) / (await rise("reference"))).toBeCloseTo(2, 1);
});

test("the extremes of every figure still draw", SLOW, async ({ page }) => {
  const growth = growthOf("unknown", 0, 0);
  const inputs = [
    { input: "", end: 0 },
    { input: ")", end: 0 },
    { input: "(".repeat(15_000) + ")".repeat(15_000), end: 30_000 },
  ];
  const round = roundOf(
    ...verdicts.map((verdict) => gradedOf({ verdict }, "")),
    ...[[], [{ size: 58, ms: 0, referenceMs: 0 }]].map((points) => gradedOf({ growth: { ...growth, points } })),
    ...inputs.map((marked) => gradedOf({ counterexample: { ...counterexample, ...marked, start: 0, actual: null } })),
    gradedOf({ candidate: "x".repeat(200), output: "y".repeat(8000) }, "z".repeat(5000)),
  );
  expect(roundHtml(round)).not.toMatch(/NaN|Infinity|undefined|\[object/);
  await open(page, round);
  const shown = await page.locator(".verdict strong").allTextContents();
  expect([...new Set(shown)]).toEqual(expect.arrayContaining(verdicts.map((verdict) => verdictLabels[verdict])));
  expect(await page.locator("mark").textContent()).toContain("29,960 more");
  await expectUsableEverywhere(page);
});

test("names, source and output stay text", async ({ page }) => {
  await open(page, roundFilledWith(HOSTILE));
  for (const selector of [".results a", ".report h2", ".source", "samp", "dd.bad", ".passed-over code"]) {
    expect((await page.locator(selector).textContent())?.trimEnd(), selector).toBe(HOSTILE_SHOWN);
  }
  expect(await page.locator("img, script").count()).toBe(0);
  await open(page, roundOf(...roundFilledWith(HOSTILE).graded));
  expect(await page.title()).toBe(`${HOSTILE_SHOWN}: Wrong answer · lbs-judge`);
});

test("its policy stops a script that got in all the same", SLOW, async ({ page, misdeeds }) => {
  await open(page, mixedRound);
  await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement("script"), { text: "document.title = 'ran'" }));
  });
  expect(await page.title()).toBe("Results of the round · lbs-judge");
  expect(misdeeds.splice(0)).toEqual([expect.stringContaining("Content Security Policy")]);
});
