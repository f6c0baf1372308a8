// One budget of time for a whole grading, however many readings and solutions its file has.
import { type Fault, faultOf } from "../failures/fault.js";
import { BUILD_LIMITS, budgetOf, type Limits } from "../rules/limits.js";
import { notOpened, type Opened, type Program } from "../runners/runner.js";
import { formatMs } from "../text/quantities.js";
import type { Opener } from "./open-reading.js";
import { totalMs } from "./tester.js";

/** To follow "on", in a report. */
type Activity =
  "parsing" | "building" | "short cases" | "long cases" | "measuring growth and space" | "explaining a failure";

/**
 * Only a solution's own calls can use up the part that gives a verdict, and they count as they do for the time limit: a
 * wait for a busy machine does not. When the whole is used up in any other way, there is no verdict.
 */
export class Budget {
  readonly #allowed: ReturnType<typeof budgetOf>;
  readonly #spentMs = new Map<Activity, number>();
  #activity: Activity = "short cases";

  constructor(readonly limits: Limits) {
    this.#allowed = budgetOf(limits);
  }

  /** Says what the calls from now on are for. */
  begin(activity: Activity): void {
    this.#activity = activity;
  }

  #charge(activity: Activity, ms: number): void {
    this.#spentMs.set(activity, (this.#spentMs.get(activity) ?? 0) + ms);
  }

  /** Where the time went, most first. */
  get #account(): string {
    const parts = [...this.#spentMs].filter(([, ms]) => ms >= 100).sort(([, a], [, b]) => b - a);
    return parts.map(([activity, ms]) => `${formatMs(ms)} on ${activity}`).join(", ");
  }

  /** Why nothing more can be done, once the whole budget is spent. */
  get overrun(): Fault | undefined {
    const { wholeMs } = this.#allowed;
    if ([...this.#spentMs.values()].reduce((sum, ms) => sum + ms, 0) < wholeMs) return undefined;
    return faultOf("grading_out_of_time", { subject: formatMs(wholeMs), detail: this.#account });
  }

  /** Counts the judge's own processor time. */
  async parsing<T>(work: Promise<T>): Promise<T> {
    const [startedAt, before] = [performance.now(), process.cpuUsage()];
    const result = await work;
    this.#charge("parsing", Math.min(performance.now() - startedAt, process.cpuUsage(before).user / 1000));
    return result;
  }

  #limited(program: Program): Program {
    let callsMs = 0;
    const refusal = (): Fault | undefined => {
      // A failure that was found in time is still confirmed, in what is left of the whole.
      if (callsMs < this.#allowed.callsMs || this.#activity === "explaining a failure") return this.overrun;
      return faultOf("calls_out_of_time", { subject: formatMs(this.#allowed.callsMs), detail: this.#account });
    };
    return {
      ...program,
      run: async (request) => {
        // Our own solution takes little time, and a failure of it would be the judge's.
        const isOwn = request.build !== "reference";
        const fault = isOwn ? refusal() : undefined;
        if (fault) return { answers: [], fault, output: "", memoryBytes: 0, notes: [] };
        const result = await program.run(request);
        const hungMs = result.fault?.kind === "time" ? (request.timeMs ?? this.limits.timeMs) : 0;
        const ms = result.spentMs ?? totalMs(result.answers) + hungMs;
        this.#charge(this.#activity, ms);
        if (isOwn) callsMs += ms;
        return result;
      },
    };
  }

  /** Opens with `open`, and counts the build and every call. Once the budget is spent, whatever is asked fails at once. */
  async opened(open: () => Promise<Opened>): Promise<Opened> {
    const startedAt = performance.now();
    const opened = await open();
    // Any longer was a wait for something of ours: a cache to be filled, or a runner to wake.
    this.#charge("building", Math.min(performance.now() - startedAt, BUILD_LIMITS.timeMs));
    return opened.status === "ready" ? { ...opened, program: this.#limited(opened.program) } : opened;
  }

  limit(runner: Opener): Opener {
    return {
      open: async (job) => {
        const fault = this.overrun;
        return fault ? { ...notOpened(""), fault } : this.opened(() => runner.open(job));
      },
    };
  }
}
