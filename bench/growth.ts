// Grades linear and slow samples many times for their class, while other threads keep each core busy.
// Arguments: --only TEXT for the files whose paths hold it, --runs N for each, and --no-load on a busy machine.
// The rule was not tuned on these samples. With --seen, they are those that it was tuned on.
// With --patterns, they are slow samples that are each quadratic on one pattern of input alone.
// With --record FILE, the timings of each run are added to that file, as test/judge/grading/timings.jsonl holds them.

import { appendFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { answered, MAX_LENGTH } from "../judge/cases/case.js";
import { everyString } from "../judge/cases/strings.js";
import { classifyGrowth } from "../judge/grading/growth/rule.js";
import { MB } from "../judge/rules/limits.js";
import type { Report } from "../judge/schema/report.js";
import { SAMPLES } from "./judge-run.js";
import { keepEveryCoreBusy, regrade } from "./regrade.js";
import { printTable, printTarget, type Row } from "./table.js";

const RUNS = { linear: 5, slow: 5 };
/** The class needs none of the usual cases but a long one. */
const suite = { name: "growth", cases: [...everyString(4), ")".repeat(MAX_LENGTH)].map(answered), leftOut: 0 };

const { values: flags } = parseArgs({
  options: {
    only: { type: "string", default: "" },
    runs: { type: "string" },
    "no-load": { type: "boolean" },
    record: { type: "string" },
    seen: { type: "boolean" },
    patterns: { type: "boolean" },
  },
});

const count = (reports: readonly Report[], kind: string): number =>
  reports.filter(({ growth }) => growth?.class === kind).length;

function rowOf(label: string, reports: readonly Report[]): Row {
  const classes = ["linear", "unknown", "superlinear"].map((kind) => count(reports, kind));
  return [label, reports.length, ...classes, reports.filter(({ verdict }) => verdict === "too_slow").length];
}

async function gradeFolder(kind: keyof typeof RUNS): Promise<Report[]> {
  const folder = join(SAMPLES, flags.patterns ? "growth-patterns" : flags.seen ? "growth" : "growth-unseen", kind);
  const rows: Row[] = [];
  const all: Report[] = [];
  for (const file of readdirSync(folder).filter((name) => `${kind}/${name}`.includes(flags.only))) {
    const runs = Number(flags.runs ?? RUNS[kind]);
    const reports = await regrade(join(folder, file), {
      runs,
      hasReference: false,
      change: (one) => ({ ...one, suite }),
    });
    console.error(rowOf(`${kind}/${file}`, reports).join(" "));
    for (const { verdict, growth, error, notes } of reports) {
      const timings = growth?.timings?.map(({ shape, size, ms, memoryBytes }) => [
        shape,
        size,
        ms,
        Math.round(memoryBytes / MB),
      ]);
      if (flags.record) appendFileSync(flags.record, `${JSON.stringify({ file: `${kind}/${file}`, timings })}\n`);
      const isRight = growth?.class === (kind === "slow" ? "superlinear" : kind) && !/disagreed/.test(notes.join());
      if (!isRight) console.error(verdict, JSON.stringify({ growth: { ...growth, timings: undefined }, error, notes }));
    }
    rows.push(rowOf(file, reports));
    all.push(...reports);
  }
  const header = ["File", "Runs", "Linear", "Unknown", "Superlinear", "Too slow"];
  printTable(`Growth of the ${kind} samples`, header, [...rows, rowOf(`All ${rows.length}`, all)]);
  return all;
}

function printShare(target: string, hits: number, all: readonly Report[], holds: (share: number) => boolean): void {
  if (all.length > 0) printTarget(target, holds(hits / all.length), `${hits} of ${all.length} runs`);
}

if (!flags["no-load"]) keepEveryCoreBusy();
const linear = flags.patterns ? [] : await gradeFolder("linear");
const slow = await gradeFolder("slow");
const blamed = linear.filter(({ verdict, growth }) => verdict !== "accepted" || growth?.class === "superlinear");
const unknown = linear.length - count(linear, "linear") - count(linear, "superlinear");
printShare("no linear file is called slow, or rejected at all", blamed.length, linear, (share) => share === 0);
printShare("at most 5% of their runs are unknown", unknown, linear, (share) => share <= 0.05);
printShare(
  "95% of the slow runs are too_slow",
  slow.filter(({ verdict }) => verdict === "too_slow").length,
  slow,
  (share) => share >= 0.95,
);
const all = [...linear, ...slow];
const replayed = all.filter(({ growth }) => classifyGrowth(growth?.timings) === growth?.class);
printShare("classifyGrowth gives each report's class", replayed.length, all, (share) => share === 1);
printShare("no quadratic file is called linear", count(slow, "linear"), slow, (share) => share === 0);
