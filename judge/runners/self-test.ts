import { answered, EXAMPLES } from "../cases/case.js";
import { messageOf } from "../errors/input-error.js";
import type { LanguageId } from "../languages/catalogue.js";
import { sampleSource } from "../languages/starter.js";
import { DEFAULT_LIMITS } from "../rules/limits.js";
import type { Build, Program, Runner } from "./runner.js";

export type SelfTest =
  | { readonly status: "ok"; readonly toolchain: string; readonly notes: readonly string[] }
  | { readonly status: "unavailable" | "failed"; readonly reason: string };

async function tryBuilds(program: Program): Promise<void> {
  const builds: Build[] = program.info.checked ? ["timed", "checked", "reference"] : ["timed", "reference"];
  for (const build of builds) {
    const { answers, fault } = await program.run({ build, inputs: EXAMPLES });
    if (fault !== undefined) throw new Error(fault.message);
    const wrong = EXAMPLES.find((input, i) => answers[i]?.value !== answered(input).expected);
    if (wrong !== undefined) throw new Error(`it answered "${wrong}" wrongly`);
  }
}

/** Builds and runs our own solution as a submission would be. That also fills the language's caches. */
export async function selfTest(runner: Runner, language: LanguageId): Promise<SelfTest> {
  try {
    const availability = await runner.availability(language);
    if (!availability.available) return { status: "unavailable", reason: availability.reason };
    const opened = await runner.open({
      language,
      source: sampleSource(language, "reference"),
      limits: DEFAULT_LIMITS,
    });
    if (opened.status === "failed") throw new Error(opened.fault.message);
    const { program } = opened;
    await tryBuilds(program).finally(() => program.close());
    return { status: "ok", toolchain: program.info.toolchain, notes: program.info.notes };
  } catch (error) {
    return { status: "failed", reason: messageOf(error) };
  }
}
