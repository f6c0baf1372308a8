// A whole `lbs judge` in each language, beside starting Node once for each case.
// With LBS_RELEASE set to a built checkout of release 0.1.0, that takes turns with this build.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { median } from "../judge/grading/median.js";
import { MB } from "../judge/rules/limits.js";
import { formatBytes, formatCount, formatRatio } from "../judge/text/quantities.js";
import { type JudgeRun, judgedAs, judgeRun, SUBMISSIONS } from "./judge-run.js";
import { printTable, printTarget } from "./table.js";
import { elapsedMs } from "./timing.js";

const ROUNDS = Number(process.argv[2] ?? 5);
const STARTS_PER_ROUND = 20;
const TARGET_RATIO = 100;
const TARGET_BYTES = 200 * MB;
const TARGET_BESIDE_RELEASE = 1.5;
const RELEASE = process.env.LBS_RELEASE && join(process.env.LBS_RELEASE, "dist/cli/main.js");

/** A label, a right file's extension, a wrong file, the guide for the right one in seconds, and flags. */
const SETTINGS: readonly (readonly [string, string, string, number, ...string[]])[] = [
  ["JavaScript", "js", "string.js", 2],
  ["TypeScript", "ts", "not-a-number.ts", 2],
  ["Python", "py", "none.py", 2],
  ["C++", "cpp", "short-lengths.cpp", 5],
  ["C", "c", "no-reset.c", 5],
  ["Java", "java", "static-best.java", 5],
  ["Rust", "rs", "forgets-what-came-before.rs", 5],
  ["Go", "go", "last-not-longest.go", 5],
  ["JavaScript, embedded", "js", "string.js", 2, "--sandbox", "embedded"],
  ["Python, embedded", "py", "none.py", 2, "--sandbox", "embedded"],
];

const seconds = (runs: readonly JudgeRun[]): number => median(runs.map(({ ms }) => ms)) / 1000;

function nodeStartsPerSecond(): number {
  const source = readFileSync(join(SUBMISSIONS, "accepted/run-lengths.js"), "utf8");
  const script = `${source}; console.log(longestValidParentheses(process.argv[1]))`;
  const ms = elapsedMs(() => {
    for (let i = 0; i < STARTS_PER_ROUND; i++) execFileSync(process.execPath, ["-e", script, ")()())"]);
  });
  return (1000 * STARTS_PER_ROUND) / ms;
}

const baseline: number[] = [];
const results = SETTINGS.map((setting) => ({
  setting,
  right: [] as JudgeRun[],
  wrong: [] as JudgeRun[],
  ratios: [] as number[],
}));
// Round 0 fills the caches, and is not counted.
for (let round = 0; round <= ROUNDS; round++) {
  baseline.push(nodeStartsPerSecond());
  for (const { setting, right, wrong, ratios } of results) {
    const [, extension, wrongFile, , ...flags] = setting;
    const run = await judgedAs("accepted", `accepted/run-lengths.${extension}`, flags);
    const released = RELEASE && (await judgeRun(`accepted/run-lengths.${extension}`, flags, RELEASE));
    if (round === 0) continue;
    if (released) ratios.push(run.ms / released.ms);
    right.push(run);
    wrong.push(await judgedAs("wrong_answer", `wrong_answer/${wrongFile}`, flags));
  }
}

const peakOf = (runs: readonly JudgeRun[]): number => Math.max(...runs.map(({ judgeBytes }) => judgeBytes));
printTable(
  `A whole lbs judge, median of ${ROUNDS}`,
  ["Language", "Right file", "Guide", "Wrong file", "Judge's memory", "Beside the release"],
  results.map(({ setting: [label, , , guide], right, wrong, ratios }) => [
    label,
    `${seconds(right).toFixed(2)} s`,
    `${guide} s`,
    `${seconds(wrong).toFixed(2)} s`,
    formatBytes(peakOf([...right, ...wrong])),
    RELEASE ? `${median(ratios).toFixed(2)}×` : "",
  ]),
);
const javascript = results[0]?.right ?? [];
const casesPerSecond = (javascript[0]?.report.cases.total ?? 0) / seconds(javascript);
const ratio = casesPerSecond / median(baseline);
const rates = `${formatCount(Math.round(casesPerSecond))} against ${Math.round(median(baseline))} a second`;
printTarget(
  `${TARGET_RATIO} times the cases a second of a Node for each case`,
  ratio >= TARGET_RATIO,
  `${formatRatio(ratio)}, ${rates}`,
);
const peak = peakOf(results.flatMap(({ right, wrong }) => [...right, ...wrong]));
printTarget(`the judge's own process stays under ${formatBytes(TARGET_BYTES)}`, peak < TARGET_BYTES, formatBytes(peak));
if (RELEASE) {
  const most = Math.max(...results.map(({ ratios }) => median(ratios)));
  const target = `a right file takes at most ${TARGET_BESIDE_RELEASE} times as long as in the release`;
  printTarget(target, most <= TARGET_BESIDE_RELEASE, `${most.toFixed(2)}×`);
}
