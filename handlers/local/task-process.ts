import { type ChildProcess, fork } from "node:child_process";
import { InputError } from "../../judge/errors/input-error.js";
import { assetPath } from "../../judge/installation/assets.js";
import type { SandboxName } from "../../judge/sandbox/sandbox.js";
import { Postponed } from "../queue/job.js";
import type { Message, Tasks } from "./tasks.js";

type Result<Name extends keyof Tasks> = Awaited<ReturnType<Tasks[Name]>>;

interface Pending {
  resolve(value: unknown): void;
  reject(error: Error): void;
  readonly name: keyof Tasks;
  readonly onProgress?: (progress: number) => void;
}

interface RunOptions extends Pick<Pending, "onProgress"> {
  /** Ends the whole process, so give one only to a task that has the process to itself. */
  readonly signal?: AbortSignal;
}

/**
 * The process says that it is alive each second. After this many seconds without that, it hangs. They are counted one
 * by one, so that a machine that was asleep loses nothing.
 */
const SILENT_SECONDS = 60;
/** The other tasks may rightly keep the process from speaking for long. */
const WATCHED_TASKS: readonly (keyof Tasks)[] = ["grade", "executeRun"];
/** For a process that is told to end, in which it removes its sandboxes and their folders. */
const EXIT_MS = 5000;

/** Runs tasks, any number at once, in a child process that starts with the first and again after a crash. */
export class TaskProcess {
  readonly #args: string[];
  readonly #pending = new Map<number, Pending>();
  #child: ChildProcess | undefined;
  #sent = 0;
  #closed = false;

  constructor(sandbox?: SandboxName) {
    this.#args = sandbox === undefined ? [] : [sandbox];
  }

  /** How many tasks are under way. */
  get load(): number {
    return this.#pending.size;
  }

  #start(): ChildProcess {
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^LBS_(TOKEN|WEBHOOK)/.test(name)));
    const child = fork(assetPath("../handlers/local/tasks.js"), this.#args, {
      env,
      // Optimising the parsers' WebAssembly would take a core from the timings, to parse a page of code.
      execArgv: ["--liftoff-only"],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "inherit", "ipc"],
    });
    const lost = (error: Error): void => this.#giveUp(child, error);
    let silentSeconds = 0;
    const watch = setInterval(() => {
      const isWatched = [...this.#pending.values()].some(({ name }) => WATCHED_TASKS.includes(name));
      silentSeconds = isWatched ? silentSeconds + 1 : 0;
      if (silentSeconds > SILENT_SECONDS) lost(new Error("the worker process stopped answering"));
    }, 1000).unref();
    child.on("exit", () => clearInterval(watch));
    child.on("message", (message: Message | "alive") => {
      silentSeconds = 0;
      if (message === "alive") return;
      const pending = this.#pending.get(message.task);
      if ("progress" in message) pending?.onProgress?.(message.progress);
      else if ("value" in message) pending?.resolve(message.value);
      else pending?.reject(message.isInputError ? new InputError(message.error) : new Error(message.error));
    });
    child.on("error", lost);
    child.on("exit", (code, signal) => lost(new Error(`the worker process ended with ${signal ?? `code ${code}`}`)));
    return child;
  }

  /** Fails the tasks of `child`, and ends it if it still runs. The next task gets a new process. */
  #giveUp(child: ChildProcess, error: Error): void {
    if (this.#child !== child) return;
    this.#child = undefined;
    for (const { reject } of this.#pending.values())
      reject(this.#closed ? new Postponed("the server is stopping") : error);
    this.#pending.clear();
    if (child.connected) child.disconnect();
    setTimeout(() => child.kill("SIGKILL"), EXIT_MS).unref();
  }

  async run<Name extends keyof Tasks>(
    name: Name,
    argument: Parameters<Tasks[Name]>[0],
    { onProgress, signal }: RunOptions = {},
  ): Promise<Result<Name>> {
    if (this.#closed) throw new Postponed("the server is stopping");
    const task = this.#sent++;
    const result = new Promise((resolve, reject) => {
      this.#pending.set(task, { resolve, reject, name, onProgress });
      this.#child ??= this.#start();
      this.#child.send({ task, name, argument });
    });
    const stop = (): void => this.#child && this.#giveUp(this.#child, new Error("the task was stopped"));
    signal?.addEventListener("abort", stop);
    return result.finally(() => {
      signal?.removeEventListener("abort", stop);
      this.#pending.delete(task);
    }) as Promise<Result<Name>>;
  }

  /** Tasks that have not ended reject with Postponed. */
  close(): void {
    this.#closed = true;
    if (this.#child?.connected) this.#child.disconnect();
  }
}
