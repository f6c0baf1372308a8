import { type Case, isShort } from "../cases/case.js";
import { faultOf } from "../failures/fault.js";
import { KEPT_OUTPUT_BYTES, type Limits, TIME_LIMITS_PER_GROUP } from "../rules/limits.js";
import type { Answer, Build, Fault, RunRequest, RunResult } from "../runners/runner.js";
import type { Result } from "../tasks/task.js";
import { formatMs } from "../text/quantities.js";
import type { CheckedAnswer, Solver } from "./formats/format.js";
import { median } from "./median.js";

/** Well under what a remote runner takes in one request. */
const MAX_REQUEST_CHARACTERS = 2_000_000;
/**
 * The most inputs in one request, such that it cannot outlast ten time limits by much: a grading's budget is looked at
 * only between requests. A program gets a whole time limit for each input.
 */
const MAX_REQUEST_INPUTS = { function: 2000, program: 10 };
/** Memory that is never freed adds up over thousands of calls, which no interview asks a candidate to mind. */
const MAX_RESTARTS = 20;

export interface FailedCase extends Case {
  readonly build: Build;
  /** Null if it ended with a fault instead. */
  readonly actual: Answer["value"] | null;
  readonly given?: Result["given"];
  readonly fault?: Fault;
  /** The inputs that the same process had answered before. */
  readonly earlier: readonly string[];
}

export interface Checked {
  /** One for each case, up to a fault. */
  readonly answers: readonly CheckedAnswer[];
  readonly passed: number;
  /** The peak of the process that answered last. */
  readonly memoryBytes: number;
  /** The first. */
  readonly failure?: FailedCase;
  /** What ended the run at the case after the last answer, even if a wrong answer came first. */
  readonly fault?: Fault;
}

export interface CheckOptions extends Pick<RunRequest, "fresh" | "timeMs"> {
  /** Take a time or memory fault at its word, with no second try. */
  readonly once?: boolean;
}

/** A fault of the solution's logic, which a shorter input may show too. */
export function isWrongOrCrashed({ fault }: FailedCase): boolean {
  return fault === undefined || fault.kind === "crash";
}

export function ranOutOfTimeOrMemory({ fault }: FailedCase): boolean {
  return fault?.kind === "time" || fault?.kind === "memory";
}

export function totalMs(answers: readonly Answer[]): number {
  return answers.reduce((sum, { ns }) => sum + ns, 0) / 1e6;
}

function medianMs(answers: readonly Answer[]): number {
  return median(answers.map(({ ns }) => ns)) / 1e6;
}

/** Runs cases on one program and compares its answers. A limit counts only when a new process meets it too. */
export class Tester {
  /** The start of what the submission's first process printed. */
  output = "";
  memoryBytes = 0;
  readonly notes = new Set<string>();
  /** The first answer that the plain build gave for each short input. */
  readonly shortAnswers = new Map<string, Result>();

  readonly #histories: Record<Build, string[]> = { timed: [], checked: [], reference: [] };
  #inFirstProcess = true;

  constructor(
    readonly program: Solver,
    readonly limits: Limits,
    /** The inputs that its process has had already. */
    earlier: readonly string[] = [],
  ) {
    this.#histories.timed.push(...earlier);
  }

  #observe({ inputs, fresh }: RunRequest, { answers, fault, output, memoryBytes, notes }: RunResult): void {
    this.#inFirstProcess &&= !fresh;
    if (this.#inFirstProcess) this.output = (this.output + output).slice(0, KEPT_OUTPUT_BYTES);
    this.#inFirstProcess &&= fault === undefined;
    this.memoryBytes = Math.max(this.memoryBytes, memoryBytes);
    for (const note of notes) if (this.notes.size < 10) this.notes.add(note);
    answers.forEach((answer, i) => {
      const input = inputs[i] as string;
      if (isShort(input) && !this.shortAnswers.has(input)) this.shortAnswers.set(input, answer);
    });
  }

  /** As many cases from `start` as one request may hold, and as should take under half a time limit. */
  #batch(cases: readonly Case[], start: number, msEach: number): Case[] {
    const inTime = Math.max(1, Math.floor(this.limits.timeMs / 2 / msEach));
    const most = Math.min(cases.length, start + Math.min(inTime, MAX_REQUEST_INPUTS[this.program.info.mode]));
    let end = start;
    for (let characters = 0; end < most && characters < MAX_REQUEST_CHARACTERS; end++) {
      characters += (cases[end] as Case).input.length + 1;
    }
    return cases.slice(start, end);
  }

  /** The fault of one whose calls on short inputs are so slow that the rest cannot fit in their time together. */
  #hopeless(answers: readonly Answer[], rest: readonly Case[]): Fault | undefined {
    const allowedMs = TIME_LIMITS_PER_GROUP * this.limits.timeMs;
    const count = rest.filter(({ input }) => isShort(input)).length;
    if (this.program.info.mode === "program" || answers.length < 5 || medianMs(answers) * count <= allowedMs)
      return undefined;
    return faultOf("slow_on_short_inputs", { subject: formatMs(medianMs(answers)) });
  }

  async check(build: Build, cases: readonly Case[], { once, fresh, timeMs }: CheckOptions = {}): Promise<Checked> {
    const answers: CheckedAnswer[] = [];
    let failure: FailedCase | undefined;
    let [passed, memoryBytes, msEach, restarts, retriedAt] = [0, 0, 0, 0, -1];
    if (fresh) this.#histories[build] = [];

    while (answers.length < cases.length) {
      const history = this.#histories[build];
      const batch = this.#batch(cases, answers.length, msEach);
      const request = { build, inputs: batch.map(({ input }) => input), fresh: fresh && history.length === 0, timeMs };
      const result = await this.program.run(request);
      if (build === "timed") this.#observe(request, result);
      memoryBytes = result.memoryBytes;
      result.answers.forEach((answer, i) => {
        const one = batch[i] as Case;
        if (answer.value === one.expected) passed++;
        else failure ??= { ...one, build, actual: answer.value, given: answer.given, earlier: [...history] };
        history.push(one.input);
        answers.push(answer);
      });
      msEach = medianMs(result.answers.slice(-9)) || msEach;
      if (result.fault === undefined) {
        if (result.answers.length !== batch.length) throw new Error("the runner left inputs unanswered");
        // The short cases that it gets right are counted too, as long as they are quick.
        const isQuick =
          batch.length === MAX_REQUEST_INPUTS[this.program.info.mode] && batch.every(({ input }) => isShort(input));
        if (failure !== undefined && !isQuick) break;
        const fault = this.#hopeless(answers, cases.slice(answers.length));
        if (fault === undefined) continue;
        failure ??= { ...(cases[answers.length] as Case), build, actual: null, fault, earlier: history };
        return { answers, passed, memoryBytes, failure, fault };
      }

      this.#histories[build] = [];
      const { kind } = result.fault;
      const hopeless = kind === "time" ? this.#hopeless(answers, cases.slice(answers.length)) : undefined;
      const mayPass =
        kind === "time" ? !hopeless && retriedAt < answers.length : kind === "memory" && history.length > 0;
      if (once || failure || result.fault.onLoad || !mayPass || ++restarts > MAX_RESTARTS) {
        failure ??= {
          ...(cases[answers.length] as Case),
          build,
          actual: null,
          fault: hopeless ?? result.fault,
          earlier: history,
        };
        return { answers, passed, memoryBytes, failure, fault: result.fault };
      }
      if (kind === "memory" && build === "timed")
        this.notes.add("It keeps memory from call to call, so its process was restarted.");
      retriedAt = answers.length;
    }
    return { answers, passed, memoryBytes, failure };
  }
}
