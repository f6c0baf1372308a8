// Times calls. A submission can fake the times that its harness reports, so they are held against the host's clock.
import type { Case } from "../../cases/case.js";
import { createRandom, type Random } from "../../cases/random.js";
import { MAX_LENGTH, START_TIME_MS } from "../../rules/limits.js";
import type { Answer } from "../../runners/runner.js";
import { type FailedCase, Tester, totalMs } from "../tester.js";
import { caseOf, type Sample } from "./inputs.js";

/** What a time is at least, so that it has a logarithm. */
const LEAST_MS = 0.0001;
/** What a runtime's helper threads, such as its compiler, may add to the host's count: now and then, and always. */
const BURST_MS = 20;
const STEADY_MS = 4;
/** What the harness's reading of the input adds. */
const HARNESS_MS_PER_CHARACTER = 0.00002;
/** The clocks must disagree this many times in a row. */
const TRIES = 5;

const DISAGREED = "Its own timings disagreed with the judge's clock, so the judge's were used.";

/** The times of some calls, made one after another. */
export interface Lap {
  /** Of each call, by the harness's clock. */
  readonly eachMs: readonly number[];
  /** Their sum, less the time that the host saw the process wait for a processor. */
  readonly ms: number;
  /** The processor time that the host saw, the harness's own work included. */
  readonly hostMs: number;
  readonly waitedMs: number;
}

export function lapOf(answers: readonly Answer[]): Lap {
  const eachMs = answers.map(({ ns }) => Math.max(LEAST_MS, ns / 1e6));
  const claimedMs = Math.max(LEAST_MS, totalMs(answers));
  const sum = (key: "ranMs" | "waitedMs"): number => answers.reduce((ms, { usage }) => ms + (usage?.[key] ?? 0), 0);
  // It may have waited outside the calls too, so no more is taken off than leaves its processor time.
  const ms = Math.min(claimedMs, Math.max(LEAST_MS, sum("ranMs"), claimedMs - sum("waitedMs")));
  return { eachMs, ms, hostMs: sum("ranMs"), waitedMs: sum("waitedMs") };
}

export type Timed = (Lap & { readonly memoryBytes: number }) | { readonly failure: FailedCase };

export class Stopwatch {
  /** Set once the submission's own timings have been caught out. From then on the host's are read. */
  distrusts = false;
  /** What the host sees of each run of a program beyond its own time: making fresh state, and compiling it anew. */
  overheadMs = 0;
  readonly #random: Random;
  /** Takes over from the first overlong input on, so that nothing after that reaches the report. */
  #overlong: Tester | undefined;

  constructor(
    readonly tester: Tester,
    seed: string,
  ) {
    this.#random = createRandom(seed, "growth");
  }

  draw(samples: readonly Sample[]): Case[] {
    return samples.map((sample) => caseOf(this.#random, sample));
  }

  msOf({ ms, hostMs }: Pick<Lap, "ms" | "hostMs">): number {
    return Math.max(ms, this.distrusts ? hostMs : 0);
  }

  /** The time of some calls, for the report. */
  runtimeMs(answers: readonly Answer[]): number {
    return this.distrusts ? lapOf(answers).hostMs : totalMs(answers);
  }

  distrust(): void {
    this.distrusts = true;
    this.tester.notes.add(DISAGREED);
  }

  /** Checks the answers too. `timeMs` is for each call. */
  async time(cases: readonly Case[], timeMs?: number): Promise<Timed> {
    const { tester } = this;
    if (cases.some(({ input }) => input.length > MAX_LENGTH))
      this.#overlong ??= new Tester(tester.program, tester.limits);
    // Only a limit that can be held against the file needs a second try.
    const once = this.#overlong !== undefined || (timeMs ?? Number.POSITIVE_INFINITY) < tester.limits.timeMs;
    const { answers, failure, memoryBytes } = await (this.#overlong ?? tester).check("timed", cases, { timeMs, once });
    return failure ? { failure } : { ...lapOf(answers), memoryBytes };
  }

  /** The same, and again while the clocks disagree. Several calls together can be held to a finer margin than one. */
  async timeChecked(samples: readonly Sample[], timeMs?: number): Promise<Timed> {
    const readingMs = HARNESS_MS_PER_CHARACTER * samples.reduce((sum, { size }) => sum + size, 0);
    const slackMs = (samples.length > 1 ? STEADY_MS : BURST_MS) + samples.length * this.overheadMs + readingMs;
    for (let tries = 1; ; tries++) {
      const timed = await this.time(this.draw(samples), timeMs);
      if ("failure" in timed || this.distrusts || timed.hostMs <= 2 * timed.ms + slackMs) return timed;
      if (tries === TRIES) this.distrust();
    }
  }

  /** Learns from some runs of a program that did no work. */
  allowForStarts(starts: readonly Lap[]): void {
    this.overheadMs = BURST_MS / 2 + 2 * Math.min(BURST_MS, ...starts.map(({ hostMs }) => hostMs));
  }

  async timeReference(cases: readonly Case[]): Promise<Lap> {
    // The user's limit is for the submission.
    const { answers, failure } = await this.tester.check("reference", cases, { timeMs: START_TIME_MS });
    if (failure === undefined) return lapOf(answers);
    throw new Error(`the reference solution failed: ${failure.fault?.message ?? "a wrong answer"}`);
  }
}
