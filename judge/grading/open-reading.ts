// Builds one reading, and tells whose fault it is if that fails.
import { type Fault, faultOf } from "../failures/fault.js";
import type { Reading } from "../readings/reading.js";
import { nameOf, type TargetRef } from "../readings/target-ref.js";
import type { Limits } from "../rules/limits.js";
import type { Opened, Program, Runner, Setup } from "../runners/runner.js";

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

async function openReading(runner: Opener, reading: Reading, limits: Limits): Promise<Opened> {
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

/** Opens the readings of one file. Each stays open until the next is opened, so at most one has processes. */
export class ReadingOpener {
  #last: { readonly reading: Reading; readonly program: Program } | undefined;

  constructor(
    readonly runner: Opener,
    readonly limits: Limits,
  ) {}

  async open(reading: Reading): Promise<Opened> {
    await this.close();
    const opened = await openReading(this.runner, reading, this.limits);
    if (opened.status === "ready") this.#last = { reading, program: opened.program };
    return opened;
  }

  /** The program of a reading that was ready before. */
  async reopen(reading: Reading): Promise<Program> {
    if (this.#last?.reading === reading) return this.#last.program;
    const opened = await this.open(reading);
    if (opened.status === "failed") throw new Error(`it built once, but not again: ${opened.fault.message}`);
    return opened.program;
  }

  async close(): Promise<void> {
    const last = this.#last;
    this.#last = undefined;
    await last?.program.close();
  }
}
