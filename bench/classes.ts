// A class of 300 projects beside one of 30, and an archive that the server must refuse.

import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, extname, join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { createClient } from "../client/index.js";
import { KB } from "../judge/rules/limits.js";
import { formatBytes, formatMs } from "../judge/text/quantities.js";
import { costIn, LBS, METERED } from "./command.js";
import { SUBMISSIONS } from "./judge-run.js";
import { startProcess, stopProcesses } from "./server-process.js";
import { printTable, printTarget, times } from "./table.js";

const CLASS = join(SUBMISSIONS, "class");
const COMMENTS: Readonly<Record<string, string>> = {
  ".py": "#",
  ".java": "//",
  ".cs": "//",
  ".go": "//",
  ".cpp": "//",
  ".js": "//",
};
const folder = mkdtempSync(join(tmpdir(), "lbs-bench-"));

/** The six projects of the sample class, over and over. A comment sets each copy apart, so no build is used twice. */
function classOf(people: number): string {
  const projects = readdirSync(CLASS);
  for (let n = 0; n < people; n++) {
    const project = join(CLASS, projects[n % projects.length] as string);
    for (const path of readdirSync(project, { recursive: true, encoding: "utf8" }).filter((one) => extname(one))) {
      const [copy, comment] = [join(folder, `${people}`, `person-${n}`, path), COMMENTS[extname(path)]];
      mkdirSync(dirname(copy), { recursive: true });
      writeFileSync(copy, readFileSync(join(project, path), "utf8") + (comment ? `\n${comment} ${n}\n` : ""));
    }
  }
  return join(folder, `${people}`);
}

async function gradeClass(people: number): Promise<{ ms: number; bytes: number }> {
  const args = [...METERED, LBS, "judge", classOf(people), "--csv", join(folder, `${people}.csv`)];
  const env = { ...process.env, LBS_DB: join(folder, `${crypto.randomUUID()}.db`) };
  const start = performance.now();
  // The exit code is 1, since one project in six is wrong.
  const [stdout, stderr] = await new Promise<[string, string]>((resolve) =>
    execFile(process.execPath, args, { env }, (_, ...printed) => resolve(printed)),
  );
  const ms = performance.now() - start;
  if (!stdout.includes(`${(people * 5) / 6} of ${people} accepted`)) throw new Error(`other verdicts:\n${stdout}`);
  return { ms, bytes: costIn(stderr).bytes };
}

async function compareClasses(): Promise<void> {
  // The machine's speed drifts over so many minutes, so the small class is graded before the large one and after it.
  const [before, large, after] = [await gradeClass(30), await gradeClass(300), await gradeClass(30)];
  const small = { ms: (before.ms + after.ms) / 2, bytes: (before.bytes + after.bytes) / 2 };
  const [time, memory] = [large.ms / small.ms, large.bytes / small.bytes];
  printTable(
    "lbs judge on a folder of projects",
    ["", "30 people", "300", "30 again", "Ratio"],
    [
      ["Time", ...[before, large, after].map(({ ms }) => formatMs(ms)), times(time)],
      ["The judge's peak memory", ...[before, large, after].map(({ bytes }) => formatBytes(bytes)), times(memory)],
    ],
  );
  printTarget("at most eleven times the time", time <= 11, times(time));
  printTarget("at most twice the memory", memory <= 2, times(memory));
}

async function refuseArchive(): Promise<void> {
  const source = strToU8(`def longestValidParentheses(s): return 0\n${"#\n".repeat(100 * KB)}`);
  const bytes = zipSync(Object.fromEntries(Array.from({ length: 1500 }, (_, n) => [`${n}.py`, source])));
  const token = crypto.randomUUID();
  const settings = { LBS_TOKEN: token, LBS_DB: join(folder, "served.db") };
  const { url } = await startProcess("../cli/main.js", ["serve", "--no-warm", "--port", "0"], settings);
  const start = performance.now();
  let isAnswered = false;
  const upload = createClient({ url, token })
    .readUploads([{ path: "round.zip", bytes }])
    .finally(() => {
      isAnswered = true;
    });
  let slowestMs = 0;
  while (!isAnswered) {
    const asked = performance.now();
    await (await fetch(new URL("health", url))).text();
    slowestMs = Math.max(slowestMs, performance.now() - asked);
  }
  const answer = await upload;
  printTable(
    `Uploading a zip of ${formatBytes(bytes.length)} with 1,500 sources of 200 KB`,
    ["Until the answer", "Its size", "Slowest /health meanwhile"],
    [[formatMs(performance.now() - start), formatBytes(JSON.stringify(answer).length), formatMs(slowestMs)]],
  );
  const isRefused = answer.entrants.length === 0 && answer.passedOver.length === 1;
  printTarget("it is refused whole", isRefused, answer.passedOver[0]?.reason ?? "no reason");
}

try {
  await refuseArchive().finally(stopProcesses);
  await compareClasses();
} finally {
  rmSync(folder, { recursive: true, force: true });
}
