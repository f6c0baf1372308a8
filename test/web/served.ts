import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import type { Locator, Page } from "playwright-core";
import { onTestFinished } from "vitest";
import { type Client, createClient } from "../../client/index.js";
import { newId } from "../../judge/records/id.js";
import { SqliteStore } from "../../judge/records/sqlite.js";
import type { Store } from "../../judge/records/store.js";
import type { Report } from "../../judge/schema/report.js";
import { LBS } from "../cli/lbs.js";
import { gradedOf } from "../judge/reports/samples.js";
import { scratch } from "../scratch.js";
import { eventually } from "./browser.js";

export interface Served {
  /** As `lbs serve` printed it, with the token. */
  readonly address: string;
  /** The server's own records. */
  readonly store: Store;
  readonly judge: Client;
  readonly pid: number;
  /** Resolves once the server has ended. */
  readonly log: Promise<string>;
  stop(): Promise<unknown>;
}

/** Starts `lbs serve` on empty records until the running test ends, and opens `path` of its page. */
export async function serve(page: Page, path = "", ...args: string[]): Promise<Served> {
  const LBS_DB = join(scratch(), "records.db");
  const store = new SqliteStore(LBS_DB);
  const env = { ...process.env, LBS_DB, LBS_TOKEN: "" };
  const child = spawn(process.execPath, [LBS, "serve", "--no-warm", "--port", "0", ...args], { env });
  const [log, closed] = [text(child.stderr), once(child, "close")];
  const stop = (): Promise<unknown> => {
    child.kill();
    return closed;
  };
  onTestFinished(() => stop().then(() => store.close()));
  for await (const line of createInterface(child.stdout)) {
    const address = /http:\S+/.exec(line)?.[0];
    if (address === undefined) continue;
    child.stdout.resume();
    await page.goto(address);
    await page.getByRole("heading", { name: "Grade a solution" }).waitFor();
    if (path !== "") await visit(page, path);
    return { address, store, stop, log, pid: child.pid as number, judge: createClient({ url: address }) };
  }
  throw new Error(`lbs serve printed no address: ${await log}`);
}

export async function visit(page: Page, path: string): Promise<void> {
  await page.goto(new URL(`#/${path}`, page.url()).href);
}

/** Stores a finished record, and gives its id. */
export async function addRecord(store: Store, changes: Partial<Report>, text?: string): Promise<string> {
  const { report, source } = gradedOf({ id: newId(), ...changes }, text);
  const { id, gradedAt: createdAt, language, file, candidate, seed } = report;
  await store.add({ id, createdAt, status: "done", report, submission: { language, source, file, candidate, seed } });
  return id;
}

/** Has the server start on a solution that never answers, and gives its id. */
export async function occupyWorker(store: Store): Promise<string> {
  const id = newId();
  const source = "function solve(s) { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0); return 0; }";
  const names = { file: "waits.js", candidate: "waits", seed: "spring" };
  const submission = { ...names, language: "javascript" as const, source, limits: { timeMs: 600_000 } };
  await store.add({ id, createdAt: new Date().toISOString(), status: "queued", submission });
  await eventually(async () => (await store.get(id))?.status).toBe("running");
  return id;
}

export function button(page: Page, name: string): Locator {
  return page.getByRole("button", { name, exact: true });
}
