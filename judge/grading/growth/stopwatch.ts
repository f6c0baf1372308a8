import { answered, type Case } from "../../cases/case.js";
import { createRandom, type Random } from "../../cases/random.js";
import { START_TIME_MS } from "../../rules/limits.js";
import type { Answer } from "../../runners/runner.js";
import { type Failure, Tester, totalMs } from "../tester.js";
import { caseOf, type Sample } from "./inputs.js";

/** What a time is at least, so that it has a logarithm. */
export const LEAST_MS = 0.0001;

/** Ends a measurement: the submission failed on one of its inputs. */
export class Interrupted extends Error {
  constructor(
    readonly failure: Failure,
    /** Whether that may be held against it. */
    readonly counts: boolean,
  ) {
    super(`it failed while it was being timed: ${failure.fault?.message ?? "a wrong answer"}`);
  }
}

/** The times of some calls, made one after another. */
export interface Lap {
  /** Of each call, by the harness's clock, which the submission can reach. */
  readonly eachMs: readonly number[];
  /** Their sum, less the time that the host saw the process wait for a processor. */
  readonly ms: number;
  /** The processor time that the host saw, the harness's own work included. */
  readonly hostMs?: number;
  /** The time that the host saw it wait for a processor. */
  readonly waitedMs?: number;
}

export function lapOf(answers: readonly Answer[]): Lap {
  const eachMs = answers.map(({ ns }) => Math.max(LEAST_MS, ns / 1e6));
  const claimedMs = Math.max(LEAST_MS, totalMs(answers));
  const usages = answers.flatMap(({ usage }) => usage ?? []);
  if (usages.length === 0) return { eachMs, ms: claimedMs };
  const sum = (key: "ranMs" | "waitedMs"): number => usages.reduce((ms, usage) => ms + usage[key], 0);
  // It may have waited outside the calls too, so no more is taken off than leaves its processor time.
  const ms = Math.min(claimedMs, Math.max(LEAST_MS, sum("ranMs"), claimedMs - sum("waitedMs")));
  return { eachMs, ms, hostMs: sum("ranMs"), waitedMs: sum("waitedMs") };
}

/** Runs inputs for their time, and checks their answers too. */
export class Stopwatch {
  /** Set once the submission's own timings have been caught out. From then on only the host's are read. */
  distrusts = false;

  readonly #random: Random;
  #last: { readonly samples: readonly Sample[]; readonly cases: Case[] } | undefined;
  /** An overlong input may have overrun a buffer. Nothing that its process does afterwards counts. */
  #aside: Tester | undefined;

  constructor(
    readonly tester: Tester,
    seed: string,
    /** No failure on a longer input counts. */
    readonly longest: number,
  ) {
    this.#random = createRandom(seed, "growth");
  }

  #draw(samples: readonly Sample[]): Case[] {
    return samples.map((sample) => caseOf(this.#random, sample));
  }

  /** `timeMs` is for each call. */
  async time(samples: readonly Sample[], timeMs?: number): Promise<Lap> {
    if (samples.some(({ size }) => size > this.longest))
      this.#aside ??= new Tester(this.tester.program, this.tester.limits);
    const cases = this.#draw(samples);
    this.#last = { samples, cases };
    // Missing a time that is under the limit is held against nobody, so it needs no second try.
    const once = timeMs !== undefined && timeMs < this.tester.limits.timeMs;
    const { answers, failure } = await (this.#aside ?? this.tester).check("timed", cases, { timeMs, once });
    if (failure !== undefined) throw new Interrupted(failure, this.#aside === undefined);
    return lapOf(answers);
  }

  async timeReference(samples: readonly Sample[]): Promise<Lap> {
    // When the two take turns, the reference gets the very same inputs.
    const cases = samples === this.#last?.samples ? this.#last.cases : this.#draw(samples);
    // The user's limit is for the submission.
    const { answers, failure } = await this.tester.check("reference", cases, { timeMs: START_TIME_MS });
    if (failure === undefined) return lapOf(answers);
    throw new Error(`the reference solution failed: ${failure.fault?.message ?? "a wrong answer"}`);
  }

  /** Replaces a process that has had overlong inputs, so that what follows can count again. */
  async cleanUp(): Promise<void> {
    if (this.#aside === undefined) return;
    this.#aside = undefined;
    await this.tester.check("timed", [answered("()")], { fresh: true });
  }
}
