// Another program at the same SQLite file: the sqlite3 shell.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { onTestFinished } from "vitest";

export const sql = (path, statements) =>
  execFileSync("sqlite3", ["-cmd", ".timeout 60000", path, statements], { encoding: "utf8" }).trim();

export const READING = "BEGIN; SELECT count(*) FROM records;";
export const WRITING = "BEGIN IMMEDIATE; DELETE FROM documents; SELECT 1;";

/** Leaves a shell in the middle of a transaction, until the function that it gives is called. */
export async function hold(path, statements) {
  const shell = spawn("sqlite3", ["-bail", "-cmd", ".timeout 60000", path]);
  const closed = once(shell, "close");
  const release = () => {
    shell.kill("SIGKILL");
    return closed;
  };
  onTestFinished(async () => void (await release()));
  shell.stdin.write(`${statements}\n`);
  await Promise.race([once(shell.stdout, "data"), closed.then(() => Promise.reject(new Error("sqlite3 ended")))]);
  return release;
}

/** All that can be read in a file and in those that SQLite keeps beside it. */
export function bytesOf(path) {
  const names = readdirSync(dirname(path)).filter((name) => name.startsWith(basename(path)));
  // By another process, since closing a file here would drop the locks that this process has on it.
  return execFileSync(
    "cat",
    names.map((name) => join(dirname(path), name)),
    { encoding: "latin1", maxBuffer: 2 ** 30 },
  );
}
