import { LOAD_TIME_MS, MS_PER_ANSWER, MS_PER_CHARACTER, START_TIME_MS } from "../rules/limits.js";
import type { Exit } from "../sandbox/supervised.js";
import type { Usage } from "../sandbox/usage.js";
import type { Runnable } from "./build.js";
import { Execution } from "./execution.js";
import { faultOfExit } from "./faults.js";
import type { Frame } from "./frames.js";
import { parseLeaves } from "./leaves.js";
import type { Answer, RunResult } from "./runner.js";

interface Request {
  readonly inputs: readonly string[];
  readonly timeMs: number;
  readonly answers: Answer[];
  /** How many were answered when memory was last seen within its limit. */
  answeredWithinLimits: number;
  /** On the clock of `performance.now()`. */
  readonly sentAt: number;
  /** Started once the file has loaded. */
  usage?: () => Usage;
  done(): void;
}

function answerOf({ tag, payload }: Frame): Answer {
  const space = payload.indexOf(" ");
  const ns = Number(payload.slice(0, space));
  const shown = payload.slice(space + 1);
  const isInteger = tag === "A" && /^-?\d{1,15}$/.test(shown);
  return { value: isInteger ? Number(shown) : shown, ns: Number.isSafeInteger(ns) && ns > 0 ? ns : 0 };
}

/** No call took longer than its whole request, whatever the harness says. */
function withUsage({ answers, usage, sentAt }: Request): Answer[] {
  const mostNs = Math.ceil(1e6 * (performance.now() - sentAt));
  const last = answers.length - 1;
  return answers.map((answer, i) => ({
    ...answer,
    ns: Math.min(answer.ns, mostNs),
    ...(i === last && usage && { usage: usage() }),
  }));
}

/** A harness that calls the submission on input after input, each against the host's clock. */
export class HarnessProcess {
  /** Whether it has ended, and has said why. */
  spent = false;

  readonly #runnable: Runnable;
  readonly #execution: Execution;
  #stage: "starting" | "loading" | "serving" = "starting";
  #request: Request | undefined;
  /** What has been said of the call that answers next. */
  #held: Pick<Answer, "bytes" | "leaves"> | undefined;

  constructor(runnable: Runnable) {
    this.#runnable = runnable;
    this.#execution = new Execution(runnable, {
      frame: (frame) => this.#onFrame(frame),
      withinLimits: () => {
        if (this.#request) this.#request.answeredWithinLimits = this.#request.answers.length;
      },
    });
  }

  #allow(ms: number): void {
    this.#execution.process.allow(ms);
  }

  #onFrame(frame: Frame): void {
    const request = this.#request;
    if (this.#stage === "starting" && frame.tag === "S") {
      this.#stage = "loading";
      this.#allow(this.#runnable.limits.timeMs + LOAD_TIME_MS);
    } else if (this.#stage === "loading" && frame.tag === "R") {
      this.#stage = "serving";
      if (request) request.usage = this.#execution.process.countUsage();
      this.#allow(request?.timeMs ?? Number.POSITIVE_INFINITY);
    } else if (frame.tag === "B" && /^\d{1,15}$/.test(frame.payload)) {
      this.#held = { ...this.#held, bytes: Number(frame.payload) };
    } else if (frame.tag === "D") {
      const inputLength = request?.inputs[request.answers.length]?.length ?? 0;
      this.#held = { ...this.#held, leaves: parseLeaves(frame.payload, inputLength) };
    } else if (this.#stage === "serving" && "AV".includes(frame.tag)) {
      const input = request?.inputs[request.answers.length];
      if (request === undefined || input === undefined) return;
      request.answers.push({ ...answerOf(frame), ...this.#held });
      this.#held = undefined;
      const left = this.#execution.process.leftMs;
      this.#allow(Math.min(request.timeMs, left + MS_PER_ANSWER + MS_PER_CHARACTER * input.length));
    }
    if (this.#stage === "serving" && request && request.answers.length === request.inputs.length) request.done();
  }

  async run(inputs: readonly string[], timeMs = this.#runnable.limits.timeMs): Promise<RunResult> {
    const execution = this.#execution;
    const { process } = execution;
    const request: Request = {
      inputs,
      timeMs,
      answers: [],
      answeredWithinLimits: 0,
      sentAt: performance.now(),
      done: () => {},
    };
    const answered = new Promise<undefined>((resolve) => {
      request.done = () => resolve(undefined);
    });
    this.#request = request;
    if (this.#stage === "serving") request.usage = process.countUsage();
    // Until it is greeted, a harness runs none of the submission, and no clock runs either.
    if (this.#stage === "starting") execution.greet();
    this.#allow(this.#stage === "starting" ? START_TIME_MS : timeMs);
    if (inputs.length > 0) process.write(`${inputs.join("\n")}\n`);
    else if (this.#stage === "serving") request.done();

    let exit = await Promise.race([answered, execution.ended]);
    this.#allow(Number.POSITIVE_INFINITY);
    process.measure();
    if (process.breach !== undefined) exit = await execution.ended;
    this.#request = undefined;
    return exit ? this.#ending(exit, request) : { answers: withUsage(request), ...execution.observations() };
  }

  #ending(exit: Exit, { inputs, timeMs, answers, answeredWithinLimits }: Request): RunResult {
    const execution = this.#execution;
    this.spent = true;
    if (this.#stage === "starting") throw execution.startError(exit);
    const onLoad = this.#stage === "loading";
    const { limits } = this.#runnable;
    const fault =
      execution.cause(exit, { ...limits, timeMs: onLoad ? limits.timeMs + LOAD_TIME_MS : timeMs }) ?? faultOfExit(exit);
    // A peak can be seen after the call that made it has answered, and a fault always has an input to blame.
    const kept = exit.breach === "memory" ? answeredWithinLimits : answers.length;
    return {
      answers: answers.slice(0, Math.min(kept, inputs.length - 1)),
      fault: onLoad ? { ...fault, onLoad } : fault,
      ...execution.observations(),
    };
  }

  async close(): Promise<void> {
    this.#execution.process.kill();
    // If it was starved, the request that was waiting has said so.
    await this.#execution.ended.catch(() => {});
  }
}
