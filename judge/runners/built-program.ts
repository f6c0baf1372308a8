// A built submission as a `Program`: one process for each of its builds, replaced when it has ended.
import { moveToSameCore } from "../sandbox/same-core.js";
import type { Built, Runnable } from "./build.js";
import { HarnessProcess } from "./harness-process.js";
import { ProgramRuns } from "./run-program.js";
import type { Build, Program, ProgramInfo } from "./runner.js";

type Role = Build | "meter";
type Process = HarnessProcess | ProgramRuns;

export function createProgram(info: ProgramInfo, built: Built, makeReference?: () => Promise<Runnable>): Program {
  const { meter } = built.timed.recipe;
  const inUse = new Map<Role, Process>();
  /** Of each process in use, the thread that worked on its last request. */
  const threads = new Map<Role, number | undefined>();
  let reference: Runnable | undefined;
  let isClosed = false;

  async function start(role: Role): Promise<Process> {
    if (role === "reference") reference ??= await makeReference?.();
    // A measurement that was left running aside may ask for more after its grading has failed.
    if (isClosed) throw new Error("the program was closed");
    const runnable = { ...built, reference, meter: meter && { ...built.timed, executable: meter.executable } }[role];
    if (runnable === undefined) throw new Error(`there is no ${role} build`);
    return info.mode === "program" && role !== "reference" ? new ProgramRuns(runnable) : new HarnessProcess(runnable);
  }

  async function processOf(role: Role, fresh = false): Promise<Process> {
    const last = inUse.get(role);
    if (last !== undefined && !last.spent && !fresh) return last;
    threads.delete(role);
    await last?.close();
    const next = await start(role);
    inUse.set(role, next);
    return next;
  }

  return {
    info: { ...info, precision: meter?.precision },
    measuresAside: true,
    async run({ build, inputs, fresh, timeMs, measuresSpace }) {
      const role = measuresSpace ? "meter" : build;
      const process = await processOf(role, fresh);
      // Only our own solution is moved, so that no verdict hangs on it.
      if (role === "reference")
        await moveToSameCore(built.timed.placement.sandbox, threads.get(role), threads.get("timed"));
      const result = await process.run(inputs, timeMs);
      threads.set(role, result.answers.at(-1)?.usage?.thread);
      return result;
    },
    async close() {
      isClosed = true;
      await Promise.all([...inUse.values()].map((process) => process.close()));
      built.dispose();
    },
  };
}
