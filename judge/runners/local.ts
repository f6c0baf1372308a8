import type { Mode } from "../cases/grading-cases.js";
import { type LanguageId, loadLanguage } from "../languages/catalogue.js";
import { nameOf } from "../readings/target-ref.js";
import { moveToSameCore } from "../sandbox/same-core.js";
import type { SandboxName } from "../sandbox/sandbox.js";
import type { Built, Runnable } from "./build.js";
import { HarnessProcess } from "./harness-process.js";
import { type Placement, place, type Refusal } from "./placement.js";
import { prepare, prepareReference } from "./prepare.js";
import { ProgramRuns } from "./run-program.js";
import { type Build, notOpened, type Program, type ProgramInfo, type Runner } from "./runner.js";

export interface LocalRunnerOptions {
  /** By default, the first that can run the language. */
  readonly sandbox?: SandboxName;
}

export function createProgram(info: ProgramInfo, built: Built, makeReference?: () => Promise<Runnable>): Program {
  const processes = new Map<Build | "meter", HarnessProcess | ProgramRuns>();
  let reference: Runnable | undefined;

  function start(build: Build | "meter", runnable: Runnable): HarnessProcess | ProgramRuns {
    const isProgram = info.mode === "program" && build !== "reference";
    const started = isProgram ? new ProgramRuns(runnable) : new HarnessProcess(runnable);
    processes.set(build, started);
    return started;
  }
  // Its runtime starts while the caller makes the cases.
  start("timed", built.timed);

  async function runnableOf(build: Build | "meter"): Promise<Runnable> {
    const { meter } = built.timed.recipe;
    if (build === "reference") reference ??= await makeReference?.();
    const runnable = { ...built, reference, meter: meter && { ...built.timed, executable: meter.executable } }[build];
    if (runnable === undefined) throw new Error(`there is no ${build} build`);
    return runnable;
  }

  /** One that fails is tried again when it is needed, which reports why. */
  const startsAhead = new Map<Build | "meter", Promise<unknown>>();

  /** Of each process, the thread that worked on its last request. */
  const threads = new Map<Build | "meter", number | undefined>();

  async function processOf(key: Build | "meter", fresh = false): Promise<HarnessProcess | ProgramRuns> {
    await startsAhead.get(key);
    const last = processes.get(key);
    if (last !== undefined && !last.spent && !fresh) return last;
    threads.delete(key);
    await last?.close();
    return start(key, await runnableOf(key));
  }

  return {
    measuresAside: true,
    startAhead(what) {
      if (processes.has(what) || startsAhead.has(what)) return;
      const started = runnableOf(what).then((runnable) => start(what, runnable));
      startsAhead.set(
        what,
        started.catch(() => {}),
      );
    },
    info: { ...info, precision: built.timed.recipe.meter?.precision },
    async run({ build, inputs, fresh, timeMs, measuresSpace }) {
      const key = measuresSpace ? "meter" : build;
      const harness = await processOf(key, fresh);
      // Only our own solution is moved, so that no verdict hangs on it.
      if (key === "reference")
        await moveToSameCore(built.timed.placement.sandbox, threads.get(key), threads.get("timed"));
      const result = await harness.run(inputs, timeMs);
      threads.set(key, result.answers.at(-1)?.usage?.thread);
      return result;
    },
    async close() {
      await Promise.all(startsAhead.values());
      await Promise.all([...processes.values()].map((harness) => harness.close()));
      built.dispose();
    },
  };
}

/** Builds and runs submissions on this machine. */
export function createLocalRunner({ sandbox }: LocalRunnerOptions = {}): Runner {
  const placements = new Map<LanguageId, Promise<Placement | Refusal>>();

  function placementOf(id: LanguageId): Promise<Placement | Refusal> {
    const placement = placements.get(id) ?? place(id, sandbox);
    placements.set(id, placement);
    return placement;
  }

  return {
    async availability(language) {
      const placement = await placementOf(language);
      if ("reason" in placement) return { available: false, reason: placement.reason };
      return { available: true, toolchain: placement.toolchain.name, sandbox: placement.sandbox.name };
    },

    async open(job) {
      const language = await loadLanguage(job.language);
      const placement = await placementOf(job.language);
      if ("reason" in placement) return notOpened(placement.reason);
      const prepared = await prepare(language, placement, job);
      const notes = [...placement.notes, ...prepared.notes];
      const setup = {
        toolchain: placement.toolchain.name,
        sandbox: placement.sandbox.name,
        notes,
      };
      if ("fault" in prepared) return { status: "failed", setup, fault: prepared.fault };
      const { built, target } = prepared;
      const mode: Mode = target.kind === "program" ? "program" : "function";
      const info = { ...setup, mode, entry: nameOf(target), checked: built.checked !== undefined };
      return { status: "ready", program: createProgram(info, built, () => prepareReference(language, placement)) };
    },
  };
}
