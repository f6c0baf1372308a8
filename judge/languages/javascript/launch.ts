// How an engine is started on a script.

import { join } from "node:path";
import { readAsset } from "../../installation/assets.js";
import { type Limits, MB } from "../../rules/limits.js";
import { withSyntax } from "../../source/syntax.js";
import type { Executable, Recipe } from "../language.js";
import { heapMeter } from "../meters.js";
import type { Engine } from "./engine.js";
import { grammar } from "./grammar.js";
import { withTicks } from "./ticks.js";

/** The engine, its young generation, and room to collect garbage in. */
const OVERHEAD_BYTES = 128 * MB;
/** What the harness itself keeps in the heap. */
const HARNESS_HEAP_BYTES = 16 * MB;
const MODULES = ["harness", "program", "leaves", "loading", "meter", "protocol", "streams", "stdio"].map(
  (name) => `${name}.mjs`,
);
/** Compiled code lives in the heap too, so none is made or dropped. */
const METER_FLAGS = ["--expose-gc", "--no-opt", "--no-maglev", "--no-sparkplug", "--no-flush-bytecode"];

/** `job` is for assets/loading.mjs. */
export async function launches<Job extends { readonly script: string; readonly program: boolean }>(
  engine: Engine,
  job: Job,
  { memoryBytes }: Limits,
): Promise<Pick<Recipe, "files" | "timed" | "meter">> {
  const executable = (job: unknown, main: string, flags?: readonly string[]): Executable => ({
    argv: (codeFolder) => [...engine.argv(memoryBytes + HARNESS_HEAP_BYTES, flags), join(codeFolder, main)],
    job,
    overheadBytes: OVERHEAD_BYTES,
  });
  const files = Object.fromEntries(MODULES.map((name) => [name, readAsset(`languages/javascript/assets/${name}`)]));
  if (job.program) return { files, timed: { ...executable(job, "program.mjs"), repeats: true } };
  const script = await withSyntax(grammar, job.script, (root) => withTicks(job.script, root));
  const meter = heapMeter(executable({ ...job, script, measuresSpace: true }, "harness.mjs", METER_FLAGS));
  return { files, timed: executable(job, "harness.mjs"), meter };
}
