// Grades one file of each language six times while other threads keep each core busy, and compares their ratios.
// Arguments: --only TEXT for the files whose paths hold it, and --no-load on a busy machine.
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import type { Submission } from "../judge/schema/submission.js";
import { SAMPLES, SUBMISSIONS } from "./judge-run.js";
import { keepEveryCoreBusy, regrade } from "./regrade.js";
import { printTable, printTarget } from "./table.js";

const RUNS = 6;
const TARGET_SPREAD = 1.25;
const THRICE = "accepted/run-lengths.py";

const { values: flags } = parseArgs({
  options: { only: { type: "string", default: "" }, "no-load": { type: "boolean" } },
});

/** The same solution, made to solve each input three times. */
function thrice(submission: Submission): Submission {
  const wrapper = "def thrice(s):\n    return max(Solution().longestValidParentheses(s) for _ in range(3))\n";
  return { ...submission, source: `${submission.source}\n${wrapper}`, entry: "thrice" };
}

const inFolder = (folder: string, start: string): string[] =>
  readdirSync(folder).flatMap((name) => (name.startsWith(start) ? join(folder, name) : []));

if (!flags["no-load"]) keepEveryCoreBusy();
const results = [];
for (const file of [
  ...inFolder(join(SUBMISSIONS, "accepted"), "run-lengths."),
  ...inFolder(join(SAMPLES, "growth/linear"), "program."),
]) {
  if (!file.includes(flags.only)) continue;
  const reports = await regrade(file, { runs: RUNS, hasReference: true });
  const ratios = reports.map(({ growth }) => growth?.ratio ?? Number.NaN);
  console.error(file, ...reports.map(({ growth }) => `${growth?.ratio} (${Object.values(growth?.ratioRange ?? {})})`));
  const spread = Math.max(...ratios) / Math.min(...ratios);
  results.push({
    file: basename(file),
    reports,
    ratios,
    spread,
  });
}
printTable(
  `The ratios of ${RUNS} gradings`,
  ["File", "Lowest", "Highest", "Highest / lowest"],
  results.map(({ file, ratios, spread }) => [file, Math.min(...ratios), Math.max(...ratios), spread.toFixed(2)]),
);
const widest = Math.max(...results.map(({ spread }) => spread));
printTarget(`the highest is at most ${TARGET_SPREAD} times the lowest`, widest <= TARGET_SPREAD, widest.toFixed(2));

const plain = results.find(({ file }) => file === basename(THRICE))?.reports;
if (plain !== undefined) {
  const slower = await regrade(join(SUBMISSIONS, THRICE), { runs: 2, hasReference: true, change: thrice });
  const highest = Math.max(...plain.map(({ growth }) => growth?.ratio ?? Number.NaN));
  const isBelow = slower.every(({ verdict, growth }) => verdict === "accepted" && (growth?.ratio ?? 0) > highest);
  printTarget("three times slower is listed below", isBelow, `ratios ${slower.map(({ growth }) => growth?.ratio)}`);
}
