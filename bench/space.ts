// How often a function gets its class of space. `node dist/bench/space.js TEXT` takes the samples with TEXT in their paths.
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { measureSpace } from "../judge/grading/space/measure.js";
import { languageOfFile, languages } from "../judge/languages/catalogue.js";
import { DEFAULT_LIMITS } from "../judge/rules/limits.js";
import { createLocalRunner } from "../judge/runners/local.js";
import type { Space } from "../judge/schema/report.js";
import { SAMPLES, SUBMISSIONS } from "./judge-run.js";
import { printTable, printTarget } from "./table.js";

const SETS = { space: "used to make the rule", "space-unseen": "written afterwards" };
const folderOf = (set: string): string => join(set === "space" ? SUBMISSIONS : SAMPLES, set);
const CLASSES = ["constant", "linear", "superlinear", "unknown"] as const;
const runners = [createLocalRunner(), createLocalRunner({ sandbox: "embedded" })];

/** In the default sandbox, and in the embedded one where that runs the language. */
async function classesOf(path: string): Promise<Space["class"][]> {
  const language = languageOfFile(path);
  if (language === undefined) throw new Error(`${path} is in no known language`);
  const job = { language, source: readFileSync(path, "utf8"), limits: DEFAULT_LIMITS };
  const classes: Space["class"][] = [];
  for (const runner of runners.slice(0, languages[language].embedded ? 2 : 1)) {
    const opened = await runner.open(job);
    if (opened.status === "failed") throw new Error(`${path}: ${opened.fault.message}`);
    const space = await measureSpace(opened.program, undefined).finally(() => opened.program.close());
    classes.push(space?.class ?? "unknown");
  }
  return classes;
}

const runs: { set: string; expected: string; found: Space["class"] }[] = [];
for (const set of Object.keys(SETS)) {
  const paths = readdirSync(folderOf(set), { recursive: true, encoding: "utf8" }).map((p) => join(folderOf(set), p));
  for (const path of paths.filter((one) => basename(one).includes(".") && one.includes(process.argv[2] ?? ""))) {
    const [expected, classes] = [basename(dirname(path)), await classesOf(path)];
    runs.push(...classes.map((found) => ({ set, expected, found })));
    if (classes.some((found) => found !== expected)) console.log(`${path}: ${classes.join(", ")}`);
  }
}

const rows = Object.entries(SETS).flatMap(([set, label]) =>
  ["constant", "linear"].map((expected) => {
    const these = runs.filter((run) => run.set === set && run.expected === expected);
    return [`${expected}, ${label}`, ...CLASSES.map((kind) => these.filter(({ found }) => found === kind).length)];
  }),
);
printTable("Classes of space", ["Samples", ...CLASSES], rows);
const wrong = runs.filter(({ expected, found }) => found !== expected && found !== "unknown");
printTarget("no sample gets a wrong class", wrong.length === 0, `${wrong.length} of ${runs.length} runs`);
