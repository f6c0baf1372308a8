// Finds the format of a built file, once, before its cases are run.

import type { Fault } from "../../failures/fault.js";
import type { Program } from "../../runners/runner.js";
import { otherTasks } from "../../tasks/catalogue.js";
import type { Task } from "../../tasks/task.js";
import { type Format, returnedFormat, type Solver, unreadFormat, withFormat } from "./format.js";
import { bestFit, fitOf, otherTaskOf, PROBES, type Run, runOn } from "./probe.js";
import { findProgramFormat } from "./program-format.js";

export interface Understood {
  readonly program: Solver;
  readonly format: Format;
  /** Some ways of reading input cannot be given the empty string. */
  readonly takesEmpty: boolean;
  /** The inputs that a function's process has had already. */
  readonly earlier: readonly string[];
  readonly notes: readonly string[];
  /** The task that it answers instead, if any. Ask only after a wrong answer. */
  otherTask(): Promise<Task | undefined>;
}

const formatsOf = (task: Task): Format[] => task.returnedForms.map((form) => returnedFormat(task, form));

async function probeFunction(program: Program): Promise<{ runs: Run[]; earlier: string[]; notes: string[] }> {
  const probed = { runs: [] as Run[], earlier: [] as string[], notes: [] as string[] };
  for (const input of PROBES) {
    const run = await runOn(program, input);
    probed.runs.push(run);
    probed.notes.push(...run.notes);
    probed.earlier = run.fault ? [] : [...probed.earlier, input];
    if (run.fault && (run.fault.onLoad || run.fault.kind !== "crash")) break;
  }
  return probed;
}

async function understandFunction(program: Program, task: Task): Promise<Understood> {
  // With one form there is nothing to choose.
  const probed = task.returnedForms.length > 1 ? await probeFunction(program) : undefined;
  // Null may stand for "there is none", but not in a function that gives nothing else, as one with no `return` does.
  const givesOnlyNull = probed?.runs.every(({ answer }) => answer?.leaves?.length === 0);
  const format = givesOnlyNull ? unreadFormat(task) : bestFit(formatsOf(task), probed?.runs ?? []).format;
  return {
    program: withFormat(program, format),
    format,
    takesEmpty: true,
    earlier: probed?.earlier ?? [],
    notes: [...new Set(probed?.notes), ...(format.words ? [`Its answer is taken to be ${format.words}.`] : [])],
    async otherTask() {
      const { runs } = probed ?? (await probeFunction(program));
      return otherTaskOf(fitOf(format, runs), otherTasks(task).flatMap(formatsOf), runs);
    },
  };
}

/** For a program it may come out that the judge cannot tell. */
export async function understand(program: Program, source: string, task: Task): Promise<Understood | Fault> {
  if (program.info.mode === "function") return understandFunction(program, task);
  const found = await findProgramFormat(program, source, task);
  if ("kind" in found) return found;
  const { format, takesEmpty, notes, otherTask } = found;
  return {
    program: withFormat(program, format),
    format,
    takesEmpty,
    earlier: [],
    notes,
    otherTask: async () => otherTask,
  };
}
