// Rewrites the SQLite file after deletions, in a child process, so that the server goes on answering meanwhile.

import { setTimeout } from "node:timers/promises";
import { messageOf } from "../../judge/errors/input-error.js";
import type { SqliteStore } from "../../judge/records/sqlite.js";
import type { Log } from "../log.js";
import { TaskProcess } from "./task-process.js";

const LOOK_MS = 2000;
/** Saves wait during a rewrite, so a long series of deletions gets only one in this time. */
const REST_MS = 20_000;

/** Goes on until `signal` is aborted. Never rejects. */
export async function keepErasing(store: SqliteStore, path: string, log: Log, signal: AbortSignal): Promise<void> {
  const pause = (ms: number): Promise<boolean> => setTimeout(ms, true, { signal }).catch(() => false);
  let lastCause: string | undefined;
  while (await pause(LOOK_MS)) {
    if (!(await store.hasTraces().catch(() => false))) continue;
    const [child, start] = [new TaskProcess(), performance.now()];
    const stop = (): void => child.close();
    signal.addEventListener("abort", stop);
    const cause = await child.run("finishErasing", path).catch(messageOf);
    signal.removeEventListener("abort", stop);
    stop();
    if (cause === undefined) log("info", "deleted text erased", { ms: Math.round(performance.now() - start) });
    else if (cause !== lastCause && !signal.aborted) log("warn", "deleted text not erased yet", { cause });
    lastCause = cause;
    await pause(REST_MS);
  }
}
