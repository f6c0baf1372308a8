import { type ChildProcess, type StdioOptions, spawn } from "node:child_process";
import { constants } from "node:os";
import type { Writable } from "node:stream";
import { KB, MAX_OPEN_FILES, MAX_PROCESSES, MAX_SCRATCH_FILES, STACK_BYTES } from "../rules/limits.js";
import { LimitClock } from "./limit-clock.js";
import { createObserver, type Observer } from "./observer.js";
import type { Command, Launch, Sandbox } from "./sandbox.js";
import { startUsageCount, type Usage } from "./usage.js";
import { ENROL, forgetGroup, watchdogInput } from "./watchdog.js";
import { WorkClock } from "./work-clock.js";

/** Between looks at a process. A hog gains some 20 MB in this time. */
const WATCH_MS = 10;
/** One that has no request, and has not run since the last look, is spared this many. Looking is dear. */
const IDLE_LOOKS = 4;
/** For the last output to arrive, should something that escaped the process group hold the pipes. */
const DRAIN_MS = 1000;
const POSIX = process.platform !== "win32";

const STARVED = "the machine is too busy to give the submission a processor. Grade it again when there is less load.";

export type Breach = "time" | "memory" | "output" | "processes" | "disk";

export interface Exit {
  readonly code: number | null;
  readonly signal?: string;
  /** The limit that it was stopped for. */
  readonly breach?: Breach;
}

export interface Listener {
  stdout(chunk: Buffer): void;
  stderr(chunk: Buffer): void;
  /** A measurement found it within its limits. */
  withinLimits?(): void;
}

/** Sets the kernel's limits, and tells the watchdog of the process if there is one. */
function limited({ argv, shell = "/bin/sh" }: Launch, fileBytes: number, isWatched: boolean): readonly string[] {
  if (!POSIX) return argv;
  const script = `
    ${isWatched ? ENROL : ""}
    ulimit -c 0; ulimit -n ${MAX_OPEN_FILES}; ulimit -f ${fileBytes / 512}
    ulimit -s ${STACK_BYTES / KB} 2>/dev/null || ulimit -s "$(ulimit -Hs)"
    exec "$@" 3<&-`;
  return [shell, "-c", script, "sh", ...argv];
}

/** A wrapper reports a signal as 128 and its number. */
function signalOf(code: number | null): string | undefined {
  return Object.entries(constants.signals).find(([, number]) => code === 128 + number)?.[0];
}

const running = new Set<Supervised>();
// Before their folders are removed, or one that is starting may make its folder again.
process.prependListener("exit", () => {
  for (const one of running) one.kill();
});

/** One sandboxed process and its descendants, watched by the host and killed at the first breach. */
export class Supervised {
  /** Rejects if the machine starved it, which says nothing of the process. */
  readonly exit: Promise<Exit>;
  peakBytes = 0;
  /** How many processes and scratch files it had at the last look. */
  footprint = "";
  breach: Breach | undefined;
  readonly clock = new WorkClock();

  readonly #child: ChildProcess;
  readonly #launch: Launch;
  readonly #listener: Listener;
  readonly #scratchBytes: number;
  readonly #memoryBytes: number;
  readonly #limitClock = new LimitClock();
  readonly #observe: Observer;
  #deadline = Number.POSITIVE_INFINITY;
  #processorMs = 0;
  #looksSpared = 0;
  #tree: readonly number[] = [];
  #isCounted = false;
  #starved = false;

  constructor(sandbox: Sandbox, command: Command, memoryBytes: number, listener: Listener) {
    this.#listener = listener;
    this.#launch = sandbox.wrap(command);
    this.#observe = createObserver(this.#launch.wrappers);
    this.#scratchBytes = command.scratchBytes;
    this.#memoryBytes = memoryBytes;
    const { env, cwd, secondInput, endsWithJudge } = this.#launch;
    const isWatched = POSIX && !endsWithJudge;
    const [file, ...args] = limited(this.#launch, command.scratchBytes, isWatched);
    const stdio: StdioOptions = ["pipe", "pipe", "pipe"];
    if (POSIX) stdio.push(isWatched ? watchdogInput() : "ignore", secondInput ? "pipe" : "ignore");
    const child = spawn(file as string, args, { env, cwd, stdio, detached: POSIX, windowsHide: true });
    this.#child = child;
    running.add(this);
    // A process that dies leaves its input unread; how it died is the news.
    for (const stream of child.stdio) stream?.on("error", () => {});
    if (secondInput) (child.stdio[4] as Writable).end(secondInput);
    child.stdout?.on("data", listener.stdout);
    child.stderr?.on("data", listener.stderr);
    // Deferred past the next read, so that an answer already sent is never late because the host was busy.
    const watch = setInterval(() => setImmediate(() => this.#watch()), WATCH_MS);
    this.exit = this.#ending().finally(() => {
      clearInterval(watch);
      running.delete(this);
      this.#launch.dispose();
    });
  }

  #ending(): Promise<Exit> {
    return new Promise((resolve, reject) => {
      const child = this.#child;
      child.on("error", () => resolve({ code: null }));
      child.on("exit", (code, signal) => {
        this.kill();
        forgetGroup(child.pid as number);
        const drain = setTimeout(() => setImmediate(() => child.stdio.map((stream) => stream?.destroy())), DRAIN_MS);
        child.on("close", () => {
          clearTimeout(drain);
          if (this.#starved) return reject(new Error(STARVED));
          const cause = signal ?? signalOf(code);
          resolve({ code, signal: cause, breach: this.breach ?? (cause === "SIGXFSZ" ? "disk" : undefined) });
        });
      });
    });
  }

  /** Gives it this long from now, in place of what it had left. `LimitClock` says which time counts. */
  allow(ms: number): void {
    if (!this.#isTimed) this.#limitClock.resume();
    this.#deadline = this.#limitClock.ms + ms;
  }

  get #isTimed(): boolean {
    return Number.isFinite(this.#deadline);
  }

  /** All the time that has counted toward its limits so far. */
  get usedMs(): number {
    return this.#limitClock.ms;
  }

  get leftMs(): number {
    return this.#deadline - this.#limitClock.ms;
  }

  /** Gives a function that says what it has used from now until then. It is exact only while the process is idle,
   * and knows only the processes of the last measurement. */
  countUsage(): () => Usage {
    // A process that is starting has a tree that is still growing.
    if (!this.#isCounted) this.measure();
    this.#isCounted = true;
    return startUsageCount(
      () => this.#tree,
      () => this.#limitClock.ms,
    );
  }

  #watch(): void {
    if (!this.#isTimed && this.#looksSpared-- > 0) return;
    this.measure();
    if (this.leftMs < 0) this.kill("time");
    else if (running.has(this) && this.#isTimed && this.#limitClock.isStarved) {
      this.#starved = true;
      this.kill();
    }
  }

  /** Takes a measurement now, and kills the process if it is over a limit. */
  measure(): void {
    const root = this.#child.pid;
    if (!running.has(this) || root === undefined) return;
    const seen = this.#observe(root);
    const { inside } = seen;
    this.#tree = seen.tree;
    if (this.#isTimed) this.#limitClock.see(seen);
    this.#looksSpared = seen.processorMs === this.#processorMs ? IDLE_LOOKS : 0;
    this.#processorMs = seen.processorMs;
    if (inside[0] === undefined) return;
    this.peakBytes = Math.max(this.peakBytes, seen.bytes);
    this.clock.see(seen.processorMs);
    const scratch = this.#launch.scratchUse(inside[0]);
    this.footprint = `${inside.length} ${scratch?.files}`;
    if (inside.length > MAX_PROCESSES) this.kill("processes");
    else if (this.peakBytes > this.#memoryBytes) this.kill("memory");
    else if (scratch && (scratch.bytes >= this.#scratchBytes || scratch.files > MAX_SCRATCH_FILES)) this.kill("disk");
    else this.#listener.withinLimits?.();
  }

  write(text: string): void {
    this.#child.stdin?.write(text);
  }

  endInput(): void {
    this.#child.stdin?.end();
  }

  kill(breach?: Breach): void {
    // Output can be found to be too much after the process has gone.
    if (running.has(this) || breach === "output") this.breach ??= breach;
    const { pid } = this.#child;
    if (pid === undefined || !running.delete(this)) return;
    try {
      process.kill(POSIX ? -pid : pid, "SIGKILL");
    } catch {
      // It has ended already.
    }
  }
}
