// A built submission as a `Program`: one process for each of its builds, replaced when it has ended.
import { setImmediate } from "node:timers/promises";
import { moveToSameCore } from "../sandbox/same-core.js";
import type { Built, Runnable } from "./build.js";
import { HarnessProcess } from "./harness-process.js";
import { ProgramRuns } from "./run-program.js";
import type { Build, Program, ProgramInfo } from "./runner.js";

type Role = Build | "meter";
type Process = HarnessProcess | ProgramRuns;

export async function createProgram(
  info: ProgramInfo,
  built: Built,
  makeReference?: () => Promise<Runnable>,
): Promise<Program> {
  const { meter } = built.timed.recipe;
  const inUse = new Map<Role, Process>();
  /** Those that were started ahead, and have run nothing. One that failed is tried again when needed, which reports why. */
  const spares = new Map<Role, Promise<Process | undefined>>();
  /** Of each process in use, the thread that worked on its last request. */
  const threads = new Map<Role, number | undefined>();
  let reference: Runnable | undefined;

  async function start(role: Role): Promise<Process> {
    if (role === "reference") reference ??= await makeReference?.();
    const runnable = { ...built, reference, meter: meter && { ...built.timed, executable: meter.executable } }[role];
    if (runnable === undefined) throw new Error(`there is no ${role} build`);
    return info.mode === "program" && role !== "reference" ? new ProgramRuns(runnable) : new HarnessProcess(runnable);
  }

  function startAhead(role: Role): void {
    spares.set(role, spares.get(role) ?? start(role).catch(() => undefined));
  }

  async function processOf(role: Role, fresh = false): Promise<Process> {
    const last = inUse.get(role);
    if (last !== undefined && !last.spent && !fresh) return last;
    threads.delete(role);
    await last?.close();
    const spare = spares.get(role);
    spares.delete(role);
    const next = (await spare) ?? (await start(role));
    inUse.set(role, next);
    return next;
  }

  startAhead("timed");
  startAhead("checked");
  // A sandbox gets its settings through a pipe, which takes a turn of the event loop. Then it starts while the caller works.
  await setImmediate();

  return {
    info: { ...info, precision: meter?.precision },
    measuresAside: true,
    startAhead,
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
      const all = [...inUse.values(), ...(await Promise.all(spares.values()))];
      await Promise.all(all.map((process) => process?.close()));
      built.dispose();
    },
  };
}
