// Usage: node main-jobs.js. Does the product's main jobs with nothing but Node, as on any system. It runs in a folder
// where lbs-judge is installed, or in its own checkout. .ci/windows runs it under Wine.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { strToU8, zipSync } from "fflate";
import { createClient, createInterviewClient } from "lbs-judge/client";

const home = dirname(createRequire(import.meta.url).resolve("lbs-judge/package.json"));
const example = (path) => readFileSync(join(home, "examples", path), "utf8");
// With a space and an accent, as many users' folders have.
const cwd = mkdtempSync(join(tmpdir(), "lbs trial é "));
const env = { ...process.env, LBS_DB: join(cwd, "records.db"), LBS_TOKEN: "a-token-for-this-trial-only" };
const start = (...args) => spawn(process.execPath, [join(home, "dist/cli/main.js"), ...args], { cwd, env });

async function lbs(...args) {
  const child = start(...args);
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  // 1 is a rejected file.
  assert.ok(code === 0 || code === 1, stderr + stdout);
  return stdout;
}

async function judge(...args) {
  const lines = (await lbs("judge", "--json", "--sandbox", "embedded", ...args)).trim().split("\n");
  return lines.map((line) => JSON.parse(line));
}

async function step(name, work) {
  const began = Date.now();
  await work();
  console.log(`ok: ${name} (${Math.round((Date.now() - began) / 1000)} s)`);
}

const FILES = {
  "right.js": ["accepted", example("right/two-sweeps.js")],
  "wrong.js": ["wrong_answer", example("wrong/one-sweep.js")],
  "looping.js": ["time_limit_exceeded", "function longestValidParentheses(s) {\n  for (;;);\n  return 0;\n}\n"],
  "right.py": ["accepted", example("right/stack.py")],
  "wrong.py": ["wrong_answer", example("wrong/all-pairs.py")],
  "looping.py": [
    "time_limit_exceeded",
    "def longestValidParentheses(s):\n    while True:\n        pass\n    return 0\n",
  ],
};

async function gradeZip() {
  const wrong = strToU8(FILES["wrong.js"][1]);
  const list = strToU8("submission_7:\n  :submitters:\n  - :name: C One\n");
  writeFileSync(join(cwd, "round.zip"), zipSync({ "submission_metadata.yml": list, "submission_7/a.js": wrong }));
  const [report] = await judge("round.zip");
  assert.deepEqual([report.candidate, report.verdict], ["C One", "wrong_answer"]);
  // A report's replay command names a path into the zip.
  assert.equal((await judge(report.file))[0].verdict, "wrong_answer");
}

async function sitInterview(server) {
  const [line] = await once(createInterface({ input: server.stdout }), "line");
  const interviewer = createClient({ url: /http\S+/.exec(line)[0], token: env.LBS_TOKEN });
  const { id, url } = await interviewer.invite({ candidate: "C Two" });
  const candidate = createInterviewClient({ url });
  const code = { language: "javascript", source: FILES["right.js"][1] };
  await candidate.start();
  assert.equal((await candidate.run({ ...code, inputs: ["(()"] })).results[0].actual, 2);
  await candidate.submit(code);
  for (let waits = 0; waits < 300 && !(await interviewer.getInvite(id)).report; waits++) await setTimeout(500);
  assert.equal((await interviewer.getInvite(id)).report?.verdict, "accepted");
}

try {
  for (const [name, [verdict, source]] of Object.entries(FILES)) {
    await step(`${name} is ${verdict}`, async () => {
      writeFileSync(join(cwd, name), source.replaceAll("\n", "\r\n"));
      const [report] = await judge(name);
      assert.equal(report.verdict, verdict, report.error?.message);
    });
  }
  await step("a Gradescope zip is graded", gradeZip);
  await step("a suite is written", async () => {
    await lbs("suite", "--seed", "spring", "--count", "5", "--format", "files", "--out", "suite");
    assert.equal(readdirSync(join(cwd, "suite"), { recursive: true }).filter((name) => name.endsWith(".in")).length, 5);
  });
  await step("an interview is served", async () => {
    const server = start("serve", "--port", "0", "--sandbox", "embedded", "--no-warm");
    server.stderr.resume();
    const closed = once(server, "close");
    await sitInterview(server).finally(() => server.kill());
    await closed;
  });
} finally {
  rmSync(cwd, { recursive: true, force: true, maxRetries: 10 });
}
