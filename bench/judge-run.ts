import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import type { Report, Verdict } from "../judge/schema/report.js";
import { costIn, LBS, METERED } from "./command.js";

export const SUBMISSIONS = fileURLToPath(new URL("../../test/submissions/", import.meta.url));
/** Those that only a benchmark reads. */
export const SAMPLES = fileURLToPath(new URL("../../bench/samples/", import.meta.url));

const records = mkdtempSync(join(tmpdir(), "lbs-bench-"));
process.on("exit", () => rmSync(records, { recursive: true }));

export interface JudgeRun {
  readonly report: Report;
  /** From the command's start to its end. */
  readonly ms: number;
  /** The peak resident memory of the judge's own process. */
  readonly judgeBytes: number;
}

/** One whole `lbs judge` of a file under test/submissions, on a fresh seed. `lbs` may be that of another build. */
export async function judgeRun(path: string, flags: readonly string[] = [], lbs = LBS): Promise<JudgeRun> {
  const start = performance.now();
  const args = [...METERED, lbs, "judge", resolve(SUBMISSIONS, path), "--json", ...flags];
  const child = spawn(process.execPath, args, {
    env: { ...process.env, LBS_DB: join(records, lbs === LBS ? "records.db" : "other.db") },
  });
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr)]);
  if (stdout === "") throw new Error(`${path} was not graded: ${stderr}`);
  return { report: JSON.parse(stdout), ms: performance.now() - start, judgeBytes: costIn(stderr).bytes };
}

/** A run that got another verdict did other work, so its time is of no use. */
export async function judgedAs(verdict: Verdict, path: string, flags: readonly string[] = []): Promise<JudgeRun> {
  const run = await judgeRun(path, flags);
  if (run.report.verdict !== verdict)
    throw new Error(`${[path, ...flags].join(" ")} was ${run.report.verdict}, not ${verdict}`);
  return run;
}
