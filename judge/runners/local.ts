import type { Mode } from "../cases/grading-cases.js";
import { type LanguageId, loadLanguage } from "../languages/catalogue.js";
import { nameOf } from "../readings/target-ref.js";
import type { SandboxName } from "../sandbox/sandbox.js";
import { createProgram } from "./built-program.js";
import { type Placement, place, type Refusal } from "./placement.js";
import { prepare, prepareReference } from "./prepare.js";
import { notOpened, type Runner } from "./runner.js";

export interface LocalRunnerOptions {
  /** By default, the first that can run the language. */
  readonly sandbox?: SandboxName;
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
      return {
        status: "ready",
        program: createProgram(info, built, () => prepareReference(language, placement)),
      };
    },
  };
}
