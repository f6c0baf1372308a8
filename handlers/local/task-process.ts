import { type ChildProcess, fork } from "node:child_process";
import { InputError } from "../../judge/errors/input-error.js";
import type { SandboxName } from "../../judge/sandbox/sandbox.js";
import { oneAtATime } from "../one-at-a-time.js";
import { Postponed } from "../queue/job.js";
import type { Outcome, Tasks } from "./tasks.js";

type Result<Name extends keyof Tasks> = Awaited<ReturnType<Tasks[Name]>>;

/** Runs tasks one at a time in a child process, which starts with the first and again after a crash. */
export class TaskProcess {
  readonly #args: string[];
  readonly #inTurn = oneAtATime();
  #child: ChildProcess | undefined;
  #current: { resolve(outcome: Outcome): void; reject(error: Error): void } | undefined;
  #closed = false;

  constructor(sandbox?: SandboxName) {
    this.#args = sandbox === undefined ? [] : [sandbox];
  }

  #start(): ChildProcess {
    const { LBS_TOKEN: _, ...env } = process.env;
    const child = fork(new URL("./tasks.js", import.meta.url), this.#args, {
      env,
      // Optimising the parsers' WebAssembly would take a core from the timings, to parse a page of code.
      execArgv: ["--liftoff-only"],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "inherit", "ipc"],
    });
    const lost = (error: Error): void => {
      if (this.#child !== child) return;
      this.#child = undefined;
      this.#current?.reject(this.#closed ? new Postponed("the server is stopping") : error);
    };
    child.on("message", (outcome: Outcome) => this.#current?.resolve(outcome));
    child.on("error", lost);
    child.on("exit", (code, signal) => lost(new Error(`the worker process ended with ${signal ?? `code ${code}`}`)));
    return child;
  }

  async #send(name: keyof Tasks, argument: unknown): Promise<unknown> {
    if (this.#closed) throw new Postponed("the server is stopping");
    const outcome = await new Promise<Outcome>((resolve, reject) => {
      this.#current = { resolve, reject };
      this.#child ??= this.#start();
      this.#child.send({ name, argument });
    });
    if ("value" in outcome) return outcome.value;
    throw outcome.isInputError ? new InputError(outcome.message) : new Error(outcome.message);
  }

  run<Name extends keyof Tasks>(name: Name, argument: Parameters<Tasks[Name]>[0]): Promise<Result<Name>> {
    return this.#inTurn(() => this.#send(name, argument)) as Promise<Result<Name>>;
  }

  /** Tasks that have not ended reject with Postponed. */
  close(): void {
    this.#closed = true;
    if (this.#child?.connected) this.#child.disconnect();
  }
}
