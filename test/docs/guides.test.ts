// Follows the README and each guide in a new folder: every command must work, and print what the page shows.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { LBS } from "../cli/lbs.js";
import { needs } from "../needs.js";
import { scratch } from "../scratch.js";
import { firstQuick, SLOW } from "../tiers.js";
import { missingLines, stepsOf, withReal } from "./session.js";

const PAGES = ["README.md", ...readdirSync("docs/guides").map((name) => `docs/guides/${name}`)];

function start(command, options) {
  const child = spawn("bash", ["-c", command], { ...options, stdio: ["ignore", "pipe", "pipe"] });
  const run = { child, printed: "", ended: once(child, "close") };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (bytes) => {
      run.printed += bytes;
    });
  }
  return run;
}

firstQuick(PAGES)("the commands of %s print what it shows", async (page, context) => {
  needs(context, "bash");
  const cwd = scratch({ "bin/lbs": `#!/bin/sh\nexec "${process.execPath}" "${LBS}" "$@"\n` });
  chmodSync(join(cwd, "bin/lbs"), 0o755);
  cpSync("examples", join(cwd, "examples"), { recursive: true });
  const env = {
    ...process.env,
    PATH: join(cwd, "bin") + delimiter + process.env.PATH,
    LBS_DB: join(cwd, "records.db"),
  };

  const steps = stepsOf(readFileSync(page, "utf8"));
  expect(steps.length).toBeGreaterThan(0);
  const real = new Map();
  let exports = "";
  for (const { command: written, shown } of steps) {
    const command = withReal(written, real);
    if (command.startsWith("export ")) exports += `${command}\n`;
    if (/^lbs serve\b/.test(command)) {
      const server = start(`${exports}exec ${command} --port 0 --no-warm`, { cwd, env });
      onTestFinished(() => server.child.kill() && server.ended);
      await expect.poll(() => missingLines(shown, server.printed, real)).toEqual([]);
      continue;
    }
    const run = start(exports + command, { cwd, env });
    const [code] = await run.ended;
    // 1 is for a verdict against a file. A page that shows an error on purpose shows its text.
    expect(code <= 1 || shown.length > 0, `${command}\n${run.printed}`).toBe(true);
    expect(missingLines(shown, run.printed, real), `${command}\n${run.printed}`).toEqual([]);
  }
});

test("a line that was not printed is missed, whatever its times and ids", () => {
  const real = new Map();
  const printed = "Record  0123456789abcdef  12 ms\nScore 35";
  expect(missingLines(["Record fedcba9876543210 3.1 s", "Score 50"], printed, real)).toEqual(["Score 50"]);
  expect(withReal("lbs show fedcba9876543210", real)).toBe("lbs show 0123456789abcdef");
});

test("the suites guide's script turns a report into Gradescope's results, and no verdict into none", SLOW, async () => {
  const [, script] = /gradescope\.mjs`[\s\S]*?```js\n([\s\S]*?)```/.exec(readFileSync("docs/guides/suites.md", "utf8"));
  const cwd = scratch({
    "gradescope.mjs": script,
    "wrong.js": "const solve = (s) => 0;",
    "broken.js": "function solve(s) {",
    "none.js": "let a;",
  });
  async function results(file) {
    const run = start(`"$NODE" "$LBS" judge ${file} --json | "$NODE" gradescope.mjs 2>/dev/null`, {
      cwd,
      env: { ...process.env, NODE: process.execPath, LBS, LBS_DB: join(cwd, "db") },
    });
    const [code] = await run.ended;
    return code === 0 ? JSON.parse(run.printed) : "failed";
  }
  const { score, tests } = await results("wrong.js");
  expect([score, tests[0], tests.length]).toEqual([5, { name: "empty string", score: 5, max_score: 5 }, 8]);
  expect(await results("broken.js")).toMatchObject({ score: 0, output: expect.stringContaining("compile_error") });
  expect(await results("none.js")).toBe("failed");
});
