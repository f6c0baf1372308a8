// Builds one reading, and tells whose fault it is if that fails.
import { type Fault, faultOf } from "../failures/fault.js";
import type { Reading } from "../readings/reading.js";
import { nameOf, type TargetRef } from "../readings/target-ref.js";
import type { Job, Opened, Runner, Setup } from "../runners/runner.js";

/** What a compiler calls the code that the judge adds. */
const JUDGES_CODE = /^(judge(\.\w+)?|(\.\/)?link\.h):|lbs_call/m;

export type Opener = Pick<Runner, "open">;

/** Why the file cannot be built even with nothing called. An interpreter tells that only once it runs. */
async function ownFault(opened: Opened): Promise<Fault | undefined> {
  if (opened.status === "failed") return opened.fault;
  const { fault } = await opened.program.run({ build: "timed", inputs: [] }).finally(() => opened.program.close());
  return fault?.kind === "compile" || fault?.kind === "not_gradable" ? fault : undefined;
}

export const setupOf = (opened: Opened): Setup => (opened.status === "ready" ? opened.program.info : opened.setup);

export async function openReading(runner: Opener, reading: Reading, { limits }: Pick<Job, "limits">): Promise<Opened> {
  const { language, source, target } = reading;
  const repairs = reading.repairs.map(({ name }) => name);
  const open = (aim: TargetRef) => runner.open({ language: language.id, source, limits, repairs, target: aim });

  if ("message" in target) {
    const opened = await open({ kind: "syntax" });
    const fault = await ownFault(opened);
    const explains = fault !== undefined && (reading.hasSyntaxError || fault.code === "unavailable");
    return { status: "failed", setup: setupOf(opened), fault: explains ? fault : target };
  }

  const opened = await open(target);
  if (opened.status === "ready" || opened.fault.code !== "does_not_compile") return opened;
  const { line = Number.POSITIVE_INFINITY, detail } = opened.fault;
  if (line < source.split("\n").length && !JUDGES_CODE.test(detail)) return opened;
  const own = await ownFault(await open({ kind: "syntax" }));
  return { ...opened, fault: own ?? faultOf("call_does_not_build", { subject: nameOf(target), detail }) };
}
