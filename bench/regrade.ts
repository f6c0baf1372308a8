// Grades one file many times for its timings alone: built once, in new processes, with no sanitizer and no space.
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { freshSeed } from "../judge/cases/random.js";
import { readRound } from "../judge/folders/read-round.js";
import { grade } from "../judge/grading/grade.js";
import { createLocalRunner } from "../judge/runners/local.js";
import type { Build, Opened, Program, Runner } from "../judge/runners/runner.js";
import type { Report } from "../judge/schema/report.js";
import type { Submission } from "../judge/schema/submission.js";

const local = createLocalRunner();

/** The threads end with this process, however it ends. */
export function keepEveryCoreBusy(): void {
  for (let i = 0; i < availableParallelism(); i++) new Worker("for (;;);", { eval: true }).unref();
}

function asNew(program: Program, hasReference: boolean): Program {
  const started = new Set<Build>();
  return {
    info: { ...program.info, checked: false, precision: undefined, reference: hasReference },
    run(request) {
      const fresh = request.fresh || !started.has(request.build);
      started.add(request.build);
      return program.run({ ...request, fresh });
    },
    close: async () => {},
  };
}

export interface Regrading {
  readonly runs: number;
  readonly hasReference: boolean;
  readonly change?: (submission: Submission) => Submission;
}

export async function regrade(path: string, { runs, hasReference, change = (same) => same }: Regrading) {
  const [entrant] = (await readRound([path])).entrants;
  if (entrant === undefined) throw new Error(`${path} is no submission`);
  const builds = new Map<string, Opened>();
  const runner: Runner = {
    availability: local.availability,
    async open(job) {
      const opened = builds.get(JSON.stringify(job)) ?? (await local.open(job));
      builds.set(JSON.stringify(job), opened);
      return opened.status === "ready" ? { ...opened, program: asNew(opened.program, hasReference) } : opened;
    },
  };
  const reports: Report[] = [];
  while (reports.length < runs) reports.push(await grade(change({ ...entrant, seed: freshSeed() }), runner));
  for (const opened of builds.values()) if (opened.status === "ready") await opened.program.close();
  return reports;
}
