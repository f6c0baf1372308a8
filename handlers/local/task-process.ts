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
  readonly onProgress?: (progress: number) => void;
}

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
    const lost = (error: Error): void => {
      if (this.#child !== child) return;
      this.#child = undefined;
      for (const { reject } of this.#pending.values())
        reject(this.#closed ? new Postponed("the server is stopping") : error);
    };
    child.on("message", (message: Message) => {
      const pending = this.#pending.get(message.task);
      if ("progress" in message) pending?.onProgress?.(message.progress);
      else if ("value" in message) pending?.resolve(message.value);
      else pending?.reject(message.isInputError ? new InputError(message.error) : new Error(message.error));
    });
    child.on("error", lost);
    child.on("exit", (code, signal) => lost(new Error(`the worker process ended with ${signal ?? `code ${code}`}`)));
    return child;
  }

  async run<Name extends keyof Tasks>(
    name: Name,
    argument: Parameters<Tasks[Name]>[0],
    onProgress?: Pending["onProgress"],
  ): Promise<Result<Name>> {
    if (this.#closed) throw new Postponed("the server is stopping");
    const task = this.#sent++;
    const result = new Promise((resolve, reject) => {
      this.#pending.set(task, { resolve, reject, onProgress });
      this.#child ??= this.#start();
      this.#child.send({ task, name, argument });
    });
    return result.finally(() => this.#pending.delete(task)) as Promise<Result<Name>>;
  }

  /** Tasks that have not ended reject with Postponed. */
  close(): void {
    this.#closed = true;
    if (this.#child?.connected) this.#child.disconnect();
  }
}
