// One container, reached through its standard input and output alone. Nothing that comes out of it is trusted.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import type { Socket } from "node:net";
import { parse } from "node:path";
import { z } from "zod";
import { KB, KEPT_MESSAGE_LENGTH, MB } from "../rules/limits.js";
import { createExcerpt } from "../runners/excerpt.js";
import type { RunnerCall } from "../runners/lambda-call.js";
import { clipped } from "../text/printable.js";
import { runArguments } from "./confinement.js";
import { askEngine, complaintIn, type Engine } from "./engine.js";

/** Time is counted in these, so that none passes while the judge is suspended or its laptop sleeps. */
const TICK_MS = 1000;
/** Far above the answers to any request. */
const MAX_REPLY_LENGTH = 64 * MB;

const envelope = z.object({ id: z.string(), reply: z.unknown().optional(), error: z.string().optional() });

interface Waiting {
  leftMs: number;
  resolve(reply: unknown): void;
  reject(error: Error): void;
}

function envelopeIn(line: string): z.infer<typeof envelope> | undefined {
  try {
    return envelope.parse(JSON.parse(line));
  } catch {
    return undefined;
  }
}

export class Container {
  readonly memoryBytes: number;

  readonly #engine: Engine;
  readonly #name = `lbs-judge-${randomUUID()}`;
  readonly #client: ChildProcessWithoutNullStreams;
  readonly #stderr = createExcerpt("end", 2 * KB);
  readonly #waiting = new Map<string, Waiting>();
  readonly #clock = setInterval(() => this.#tick(), TICK_MS);
  #partLine = "";
  #hasAnswered = false;
  #ended: Error | undefined;

  constructor(engine: Engine, image: string, memoryBytes: number) {
    this.#engine = engine;
    this.memoryBytes = memoryBytes;
    // Out of Ctrl-C's reach: a client that is interrupted can leave a container made, and never run or removed.
    const options = { cwd: parse(engine.path).root, detached: process.platform !== "win32", windowsHide: true };
    const client = spawn(engine.path, runArguments(engine, image, this.#name, memoryBytes), options);
    this.#client = client;
    client.stdin.on("error", () => {});
    client.stdout.setEncoding("utf8").on("data", (text) => this.#read(text));
    client.stderr.on("data", this.#stderr.add);
    client.on("error", (error) => this.#onGone(error.message));
    client.on("close", (code, signal) => this.#onGone(signal ?? `exit code ${code}`));
    // Only a call under way keeps the judge's process alive.
    for (const handle of [client, client.stdin, client.stdout, client.stderr, this.#clock]) (handle as Socket).unref();
  }

  get hasEnded(): boolean {
    return this.#ended !== undefined;
  }

  /** Rejects, and removes the container, if the reply takes longer than `ms` by the judge's own clock. */
  async ask(call: RunnerCall, ms: number): Promise<unknown> {
    if (this.#ended) throw this.#ended;
    const id = randomUUID();
    try {
      return await new Promise((resolve, reject) => {
        this.#waiting.set(id, { leftMs: ms, resolve, reject });
        this.#clock.ref();
        this.#client.stdin.write(`${JSON.stringify({ id, call })}\n`);
      });
    } finally {
      this.#waiting.delete(id);
      if (this.#waiting.size === 0) this.#clock.unref();
    }
  }

  #tick(): void {
    this.#client.stdin.write("\n");
    for (const waiting of this.#waiting.values()) {
      waiting.leftMs -= TICK_MS;
      if (waiting.leftMs < 0) this.#abandon("the container did not answer in time");
    }
  }

  #read(text: string): void {
    if (this.#ended) return;
    const lines = text.split("\n");
    lines[0] = this.#partLine + lines[0];
    this.#partLine = lines.pop() ?? "";
    for (const line of lines) this.#onLine(line);
    if (this.#partLine.length > MAX_REPLY_LENGTH) this.#abandon("the container's reply was too large");
  }

  #onLine(line: string): void {
    const { id = "", reply, error } = envelopeIn(line) ?? {};
    const waiting = this.#waiting.get(id);
    this.#hasAnswered ||= waiting !== undefined;
    if (waiting === undefined) this.#abandon(`the container sent what is no reply (${complaintIn(line)})`);
    else if (error === undefined) waiting.resolve(reply);
    else waiting.reject(new Error(clipped(error, KEPT_MESSAGE_LENGTH)));
  }

  #onGone(how: string): void {
    const said = complaintIn(this.#stderr.take()) || how;
    this.#end(
      this.#hasAnswered
        ? `the container ended in the middle of the grading (${said})`
        : `${this.#engine.name} could not start a container (${said})`,
    );
  }

  #abandon(why: string): void {
    if (this.#ended) return;
    this.#end(why);
    // Podman would first give it ten seconds to stop.
    const remove = ["rm", "--force", ...(this.#engine.isPodman ? ["--time=0"] : []), this.#name];
    void askEngine(this.#engine.path, remove)
      .catch(() => {})
      .then(() => this.#client.kill("SIGKILL"));
  }

  #end(why: string): void {
    this.#ended ??= new Error(why);
    clearInterval(this.#clock);
    this.#client.stdin.end();
    for (const { reject } of this.#waiting.values()) reject(this.#ended);
  }

  /** Hangs up. The container ends at once, and the engine removes it without being waited for. */
  close(): void {
    this.#end("the container has been closed");
  }
}
