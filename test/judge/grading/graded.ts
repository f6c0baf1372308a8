import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { answered, EXAMPLES } from "../../../judge/cases/case.js";
import { createMachineRunner } from "../../../judge/container/machine-runner.js";
import { readRound } from "../../../judge/folders/read-round.js";
import { grade } from "../../../judge/grading/grade.js";
import { skipBecause } from "../../needs.js";

export const SUBMISSIONS = "test/submissions";

/** For tests that are about reading or containing a file, and need no thorough grading. */
export const SMALL_SUITE = { name: "small", cases: [...EXAMPLES, "()(()", "(()())()"].map(answered) };

const runners = new Map();

/** Skips the running test if that sandbox, or by default any, cannot run the language here. */
export async function runnerFor(context, language, sandbox = undefined) {
  if (!runners.has(sandbox)) runners.set(sandbox, createMachineRunner({ sandbox }));
  const { available, reason } = await runners.get(sandbox).availability(language);
  if (!available) skipBecause(context, reason);
  return runners.get(sandbox);
}

/** Its programs have no reference solution and no meter, so a grading finds no ratio and no space. */
function forClassOnly(runner) {
  async function open(job) {
    const opened = await runner.open(job);
    if (opened.status !== "ready") return opened;
    const { info, run, close } = opened.program;
    return { ...opened, program: { info: { ...info, reference: false, precision: undefined }, run, close } };
  }
  return { open };
}

/** `measure` may also be "class", for that of growth alone. */
export async function graded(context, language, source, options = {}) {
  const { sandbox, measure = true, onProgress, ...more } = options;
  const submission = { language, source, file: "solution", candidate: "test", seed: "test", ...more };
  const runner = await runnerFor(context, language, sandbox);
  return grade(submission, measure === "class" ? forClassOnly(runner) : runner, {
    measure: Boolean(measure),
    onProgress,
  });
}

export async function submissionIn(path) {
  const { entrants, passedOver } = await readRound([join(SUBMISSIONS, path)]);
  if (entrants.length !== 1) throw new Error(`${path}: ${passedOver[0]?.reason}`);
  return entrants[0];
}

export async function gradedFile(context, path, options = {}) {
  const { language, source } = await submissionIn(path);
  return graded(context, language, source, options);
}

/** The files in a folder of submissions, from the top of them all. */
export function filesIn(folder) {
  return readdirSync(join(SUBMISSIONS, folder), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(`${folder}/${entry.name}`) : [`${folder}/${entry.name}`],
  );
}

/** The sandboxes to try a file in: the first choice, and the embedded one too where it runs the language. */
export function sandboxesFor(path) {
  return /\.([cm]?js|ts|py)$/.test(path) ? ["bubblewrap", "embedded"] : [undefined];
}

/** A verdict with its cause, so that a failing test says why. */
export const outcome = ({ verdict, error }) => (error ? `${verdict}: ${error.message}` : verdict);

/** Grades a sample, which must get that verdict. "<- here" marks the line that its error must name. */
export async function expectVerdict(context, path, verdict, options) {
  const { language, source } = await submissionIn(path);
  const report = await graded(context, language, source, options);
  expect(outcome(report)).toMatch(new RegExp(`^${verdict}`));
  const marked = source.split("\n").findIndex((line) => line.includes("<- here")) + 1;
  if (marked > 0) expect(report.error.line).toBe(marked);
  // The judge's own failure has this verdict too, but comes with no toolchain.
  expect(report.toolchain).not.toBe("none");
  return report;
}
