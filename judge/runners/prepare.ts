// From a job to something that runs, or to the reason why not.

import type { Fault } from "../failures/fault.js";
import type { LoadedLanguage } from "../languages/catalogue.js";
import type { Recipe } from "../languages/language.js";
import { sampleSource } from "../languages/starter.js";
import { firstReading } from "../readings/reading.js";
import { resolveTarget, type TargetRef } from "../readings/target-ref.js";
import { DEFAULT_LIMITS } from "../rules/limits.js";
import { checkFiles } from "../source/other-files.js";
import { withSyntax } from "../source/syntax.js";
import { type Built, buildCached, buildFirst, type Runnable } from "./build.js";
import type { Placement } from "./placement.js";
import type { Job } from "./runner.js";

export type Prepared = { readonly notes: readonly string[] } & (
  | { readonly built: Built; readonly target: TargetRef }
  | { readonly fault: Fault }
);

interface Planned {
  readonly target: TargetRef;
  readonly recipes: readonly [Recipe, ...Recipe[]];
}

async function plan(language: LoadedLanguage, { toolchain }: Placement, job: Job): Promise<Planned | Fault> {
  checkFiles(job);
  const { limits, repairs = [], files = [] } = job;
  const { source, target } = job.target ? { ...job, target: job.target } : await firstReading(language, job);
  if ("message" in target) return target;
  const recipes = await withSyntax(language.grammar, source, (root) =>
    toolchain.recipes({ source, root, files, target: resolveTarget(target, language.outline(root)), limits, repairs }),
  );
  return "kind" in recipes ? recipes : { target, recipes };
}

export async function prepare(language: LoadedLanguage, placement: Placement, job: Job): Promise<Prepared> {
  const planned = await plan(language, placement, job);
  if ("kind" in planned) return { fault: planned, notes: [] };
  const { target, recipes } = planned;
  const built = await buildFirst(placement, recipes, job);
  return "timed" in built ? { built, target, notes: built.notes } : { fault: built, notes: recipes[0].notes };
}

/** Our own solution, built and run as a submission is. The user's limits are not for it. */
export async function prepareReference(language: LoadedLanguage, placement: Placement): Promise<Runnable> {
  const job = { language: language.id, source: sampleSource(language.id, "reference"), limits: DEFAULT_LIMITS };
  const planned = await plan(language, placement, job);
  if ("kind" in planned) throw new Error(`the reference solution did not build: ${planned.message}`);
  return buildCached(placement, planned.recipes[0], DEFAULT_LIMITS);
}
