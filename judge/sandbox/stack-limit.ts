import { spawnSync } from "node:child_process";
import { KB } from "../rules/limits.js";

let bytes: number | undefined;

/** The most stack that this system lets a process ask for, in bytes. Infinite where it sets none, or does not say. */
export function hardStackLimit(): number {
  if (process.platform === "win32") return Number.POSITIVE_INFINITY;
  bytes ??=
    KB * Number(spawnSync("/bin/sh", ["-c", "ulimit -Hs"], { encoding: "utf8" }).stdout) || Number.POSITIVE_INFINITY;
  return bytes;
}
