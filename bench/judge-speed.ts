// Whole gradings and interview runs, beside the last release. The two builds take turns, so that both meet the same machine.
// LBS_RELEASE must name a built checkout of that release. Arguments: --rounds N, and --only PART for one of PARTS.

import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { createClient, createInterviewClient } from "../client/index.js";
import { median } from "../judge/grading/median.js";
import type { LanguageId } from "../judge/languages/catalogue.js";
import { LBS } from "./command.js";
import { judgedAs, judgeRun, SAMPLES, SUBMISSIONS } from "./judge-run.js";
import { startProcess } from "./server-process.js";
import { printTable, printTarget, type Row, times } from "./table.js";
import { geometricMean } from "./timing.js";

const { values: flags } = parseArgs({
  options: { rounds: { type: "string", default: "3" }, only: { type: "string" } },
});
const ROUNDS = Number(flags.rounds);
if (!process.env.LBS_RELEASE) throw new Error("set LBS_RELEASE to a built checkout of the last release");
const RELEASE = join(process.env.LBS_RELEASE, "dist/cli/main.js");

const scratch = mkdtempSync(join(tmpdir(), "lbs-speed-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** A wrong file in each language. The right one is accepted/run-lengths. */
const WRONG = [
  "string.js",
  "not-a-number.ts",
  "none.py",
  "short-lengths.cpp",
  "no-reset.c",
  "static-best.java",
  "forgets-what-came-before.rs",
  "last-not-longest.go",
  ...readdirSync(join(SUBMISSIONS, "wrong_answer")).filter((name) => /\.(rb|kt|cs|hs)$/.test(name)),
];

const rightFile = (extension: string): string => `accepted/run-lengths.${extension}`;
const seconds = (ms: number): string => `${(ms / 1000).toFixed(2)} s`;
const rows: Row[] = [];

type Work = () => Promise<number>;

/** The median ratio of two pieces of work that take turns. A first turn fills the caches, and is not counted. */
async function compare(
  label: string,
  work: Work,
  baseline: Work,
  { rounds = ROUNDS, warms = true } = {},
): Promise<number> {
  const turns: [number, number][] = [];
  for (let round = warms ? -1 : 0; round < rounds; round++) {
    const turn: [number, number] = [await work(), await baseline()];
    if (round >= 0) turns.push(turn);
  }
  const ratio = median(turns.map(([own, other]) => own / other));
  rows.push([
    label,
    seconds(median(turns.map(([own]) => own))),
    seconds(median(turns.map(([, other]) => other))),
    times(ratio),
  ]);
  console.error(rows.at(-1)?.join("  "));
  return ratio;
}

function besideRelease(verdict: "accepted" | "wrong_answer", path: string, options: string[] = [], rounds = ROUNDS) {
  const own = async () => (await judgedAs(verdict, path, options)).ms;
  const label = [path, ...options].join(" ");
  return compare(label, own, async () => (await judgeRun(path, options, RELEASE)).ms, { rounds, warms: rounds > 1 });
}

const targets: [string, number, number][] = [];

async function gradings(verdict: "accepted" | "wrong_answer"): Promise<void> {
  const ratios: number[] = [];
  for (const wrong of WRONG) {
    const path = verdict === "accepted" ? rightFile(wrong.split(".").at(-1) as string) : `wrong_answer/${wrong}`;
    ratios.push(await besideRelease(verdict, path));
  }
  targets.push([`a whole grading that ends as ${verdict}, as a geometric mean`, geometricMean(ratios), 1]);
}

const right = () => gradings("accepted");
const wrong = () => gradings("wrong_answer");

/** Here the baseline is this build under bubblewrap. */
async function embedded(): Promise<void> {
  const under = (sandbox: string) => async () =>
    (await judgedAs("accepted", rightFile("py"), ["--sandbox", sandbox])).ms;
  const label = "Python under embedded, beside bubblewrap";
  targets.push([label, await compare(label, under("embedded"), under("bubblewrap")), 2.5]);
}

async function round(): Promise<void> {
  const extensions = WRONG.map((name) => name.split(".").at(-1) as string);
  const slow = ["every-start.js", "every-start.cpp", "every-start.java", "every-start.rb", "cached-every-start.py"];
  const programs = ["read-file.js", "prompts.py", "cin.cpp", "Main.java", "scan.go"];
  const files = [
    ...extensions.map(rightFile),
    ...WRONG.map((name) => `wrong_answer/${name}`),
    ...slow.map((name) => `too_slow/${name}`),
    ...programs.map((name) => `habits/programs/${name}`),
  ];
  for (const [i, file] of files.entries())
    cpSync(join(SUBMISSIONS, file), join(scratch, "round", file.replace(/.*\//, `${i}/`)));
  const timed = (lbs: string) => async () => {
    const start = performance.now();
    const env = { ...process.env, LBS_DB: join(scratch, `${lbs === LBS}.db`) };
    const printed = await new Promise<string>((resolve) =>
      execFile(process.execPath, [lbs, "judge", join(scratch, "round")], { env }, (_, stdout) => resolve(stdout)),
    );
    if (!printed.includes(`${extensions.length + programs.length} of ${files.length} accepted`))
      throw new Error(`the round went wrong:\n${printed}`);
    return performance.now() - start;
  };
  const ratio = await compare(`a round of ${files.length} files`, timed(LBS), timed(RELEASE), {
    rounds: 1,
    warms: false,
  });
  targets.push(["a round of mixed files", ratio, 1]);
}

/** Here the baseline is this build's grading of a plain right file. */
async function printingAndCubic(): Promise<void> {
  const files = [
    ["accepted", join(SAMPLES, "speed/prints-each-step.go"), "go"],
    ["too_slow", "too_slow/every-segment.py", "py"],
  ] as const;
  for (const [verdict, path, extension] of files) {
    const label = `${path.replace(/.*\//, "")}, beside a plain right file`;
    const plain = async () => (await judgedAs("accepted", rightFile(extension))).ms;
    targets.push([label, await compare(label, async () => (await judgedAs(verdict, path)).ms, plain), 3]);
  }
}

async function byCommand(): Promise<void> {
  targets.push(["--run", await besideRelease("accepted", "../programs/stack.pl", ["--run", "perl {}"]), 1]);
}

/** Starts a server and an interview. A run's time is until its results are there. */
async function interviewOn(lbs: string, cache?: string) {
  const variables = {
    LBS_TOKEN: "benchmark-token-0123456789",
    LBS_DB: join(scratch, `serve-${lbs === LBS}.db`),
    ...(cache && { LBS_CACHE: cache }),
  };
  const server = await startProcess(lbs, ["serve", "--port", "0"], variables);
  if (lbs === LBS) await server.printed(/^Ready/);
  const { url } = await createClient({ url: server.url, token: variables.LBS_TOKEN }).invite({
    candidate: "candidate-a",
  });
  const candidate = createInterviewClient({ url });
  await candidate.start();
  const run =
    (language: LanguageId, extension: string, edit = () => "") =>
    async (): Promise<number> => {
      const start = performance.now();
      const id = await candidate.startRun({
        language,
        source: readFileSync(join(SUBMISSIONS, rightFile(extension)), "utf8") + edit(),
      });
      for (;;) {
        const { status, error } = await candidate.getRun(id);
        if (error) throw new Error(error.message);
        if (status === "done") return performance.now() - start;
        await new Promise((resolve) => setTimeout(resolve, 20));
      }
    };
  return { run, stop: () => server.stop() };
}

const anEdit = (): string => `// ${crypto.randomUUID()}\n`;

async function runs(): Promise<void> {
  const own = await interviewOn(LBS, join(scratch, "cache"));
  for (const [language, extension] of [
    ["cpp", "cpp"],
    ["go", "go"],
    ["kotlin", "kt"],
  ] as const) {
    // The second has been edited, so that it needs a build as the first does.
    const label = `the first ${language} run, beside the next`;
    const ratio = await compare(label, own.run(language, extension), own.run(language, extension, anEdit), {
      rounds: 1,
      warms: false,
    });
    targets.push([label, ratio, 1]);
  }
  const released = await interviewOn(RELEASE);
  for (const [language, extension] of [
    ["cpp", "cpp"],
    ["java", "java"],
    ["kotlin", "kt"],
  ] as const) {
    const label = `a repeated ${language} run`;
    targets.push([label, await compare(label, own.run(language, extension), released.run(language, extension)), 1]);
    await compare(
      `${label}, edited each time`,
      own.run(language, extension, anEdit),
      released.run(language, extension, anEdit),
    );
  }
  await Promise.all([own.stop(), released.stop()]);
}

const PARTS = { right, wrong, embedded, round, printingAndCubic, byCommand, runs };
for (const [name, part] of Object.entries(PARTS)) if ((flags.only ?? name).split(",").includes(name)) await part();

printTable(`Beside the last release, median of ${ROUNDS}`, ["Work", "Time", "Baseline", "Ratio"], rows);
for (const [target, ratio, most] of targets)
  printTarget(`${target}: at most ${times(most)}`, ratio <= most, times(ratio));
