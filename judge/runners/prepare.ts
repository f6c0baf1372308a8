// From one reading of a submission to something that runs, or to the reason why not.
import { faultOf } from "../failures/fault.js";
import type { LoadedLanguage } from "../languages/catalogue.js";
import type { Recipe, Target } from "../languages/language.js";
import { sampleSource } from "../languages/starter.js";
import { entryName, silenceOf } from "../readings/claims.js";
import { type Reading, withReading } from "../readings/reading.js";
import { DEFAULT_LIMITS } from "../rules/limits.js";
import { PROGRAM_ENTRY } from "../schema/submission.js";
import { type Built, buildCached, buildFirst, type Runnable } from "./build.js";
import { HarnessProcess } from "./harness-process.js";
import type { Placement } from "./placement.js";
import type { Fault, Job, ProgramInfo, Setup } from "./runner.js";

type Outcome =
  ({ readonly built: Built } & Pick<ProgramInfo, "mode" | "entry" | "mayBeProgram">) | { readonly fault: Fault };

export type Prepared = Outcome & Pick<Setup, "notes" | "reading">;

/** What a compiler calls the code that the judge adds. */
const JUDGES_CODE = /^(judge(\.\w+)?|(\.\/)?link\.h):|lbs_call/m;

/** The recipe, with no verdict for an error that a repair may have caused. */
function excusing(recipe: Recipe, { made }: Reading): Recipe {
  function review(first: Fault): Fault {
    const fault = recipe.review?.(first) ?? first;
    const cause = made.find(({ excuses }) => fault.kind !== "not_gradable" && excuses?.test(fault.detail));
    return cause ? faultOf("uncertain_reading", { ...fault, subject: cause.note.replace(/\.$/, "") }) : fault;
  }
  return { ...recipe, review };
}

async function buildReading(placement: Placement, reading: Reading, { limits }: Job): Promise<Prepared> {
  const { source, root, target } = reading;
  const repairs = reading.made.map(({ name }) => name);
  let notes = reading.notes;

  async function build(aim: Target): Promise<Built | Fault> {
    const recipes = await placement.toolchain.recipes({ source, root, target: aim, limits, repairs });
    if ("kind" in recipes) return recipes;
    const [first, ...rest] = recipes;
    const built = await buildFirst(
      placement,
      [excusing(first, reading), ...rest.map((one) => excusing(one, reading))],
      limits,
    );
    notes = [...reading.notes, ...("timed" in built ? built : first).notes];
    return built;
  }

  /** Why the file cannot be built even with nothing called. An interpreter tells that only once it runs. */
  async function ownFault(): Promise<Fault | undefined> {
    const built = await build({ kind: "syntax" });
    if (!("timed" in built)) return built;
    const harness = new HarnessProcess(built.timed);
    try {
      const { fault } = await harness.run([]);
      return fault?.kind === "compile" || fault?.kind === "not_gradable" ? fault : undefined;
    } finally {
      await harness.close();
      built.dispose();
    }
  }

  if ("message" in target) return { fault: (root.hasError ? await ownFault() : undefined) ?? target, notes };
  const entry = target.kind === "function" ? entryName(target.callable) : PROGRAM_ENTRY;
  const built = await build(target);
  if ("timed" in built) {
    const mayBeProgram = target.kind === "function" && reading.claim?.name === PROGRAM_ENTRY;
    return { built, mode: target.kind === "function" ? "function" : "program", entry, mayBeProgram, notes };
  }
  const fault = built;
  const inOwnLines =
    (fault.line ?? Number.POSITIVE_INFINITY) < source.split("\n").length && !JUDGES_CODE.test(fault.detail);
  if (inOwnLines || fault.code !== "does_not_compile") return { fault, notes };
  return {
    fault: (await ownFault()) ?? faultOf("call_does_not_build", { subject: entry, detail: fault.detail }),
    notes,
  };
}

export function prepare(language: LoadedLanguage, placement: Placement, job: Job): Promise<Prepared> {
  return withReading(language, job, async (reading) => {
    if (reading === undefined) return { fault: faultOf("judge_failed", { detail: "no reading is left" }), notes: [] };
    const { claim, target, solutions, repaired, doubt } = reading;
    const isSilent = target.kind === "function" && target.callable.returns === "null";
    const silence = isSilent ? silenceOf(language, target.callable) : undefined;
    const told = { line: claim?.line, solutions: solutions.slice(0, 100), repaired, doubt, silence };
    return { ...(await buildReading(placement, reading, job)), reading: told };
  });
}

/** Our own solution, built and run as a submission is. The user's limits are not for it. */
export function prepareReference(language: LoadedLanguage, placement: Placement): Promise<Runnable> {
  return withReading(language, { source: sampleSource(language.id, "reference") }, async (reading) => {
    if (reading?.target.kind !== "function") throw new Error("the reference solution has no entry");
    const { source, root, target } = reading;
    const recipes = await placement.toolchain.recipes({ source, root, target, limits: DEFAULT_LIMITS, repairs: [] });
    if ("kind" in recipes) throw new Error(`the reference solution did not build: ${recipes.message}`);
    return buildCached(placement, recipes[0], DEFAULT_LIMITS);
  });
}
