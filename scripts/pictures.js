// Makes the manual's pictures from real gradings. Run it after `npm run build`. It needs Chromium.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const ROUND = ["right", "slow/every-start.js", "wrong/byte-table.ts", "wrong/one-sweep.js", "wrong/all-pairs.py"];
/** What is graded for each picture, and the element below which it is cut off. */
const PICTURES = {
  report: { files: ["wrong/all-pairs.py"], last: '.part:has(> :text-is("Score"))' },
  round: { files: ROUND, last: ".card:has(.results)" },
};
const WIDTH = 1000;

const scratch = mkdtempSync(join(tmpdir(), "lbs-pictures-"));
const browser = await chromium.launch({ executablePath: process.env.LBS_TEST_CHROMIUM ?? "/usr/bin/chromium" });
try {
  for (const [name, { files, last }] of Object.entries(PICTURES)) {
    const html = join(scratch, `${name}.html`);
    const paths = files.map((file) => `examples/${file}`);
    const env = { ...process.env, LBS_DB: join(scratch, "records.db") };
    const args = ["dist/cli/main.js", "judge", ...paths, "--seed", "spring", "--html", html];
    if (spawnSync(process.execPath, args, { env, stdio: "inherit" }).status > 1)
      throw new Error("a file was not graded");

    const page = await browser.newPage({ viewport: { width: WIDTH, height: 800 } });
    await page.goto(pathToFileURL(html).href);
    const { y, height } = await page.locator(last).first().boundingBox();
    const clip = { x: 0, y: 0, width: WIDTH, height: y + height + 8 };
    await page.screenshot({ path: `docs/pictures/${name}.png`, fullPage: true, clip });
  }
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true });
}
