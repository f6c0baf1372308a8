import { closeSync, existsSync, openSync, readdirSync, readSync } from "node:fs";
import { KB, PROCESSOR_TICK_MS } from "../rules/limits.js";

/** Processes end while they are being read. */
function attempt<T>(read: () => T, otherwise: T): T {
  try {
    return read();
  } catch {
    return otherwise;
  }
}

/** One for all reads: `readFileSync` takes a new one each time, and thousands of files are read in a second. */
const chunk = Buffer.allocUnsafe(16 * KB);

function readText(path: string): string {
  const file = openSync(path, "r");
  try {
    let text = "";
    for (;;) {
      const count = readSync(file, chunk);
      text += chunk.toString("latin1", 0, count);
      // The kernel gives a page at a time, so a much shorter read is the last.
      if (count < 2 * KB) return text;
    }
  } finally {
    closeSync(file);
  }
}

const procFile = (path: string): string => attempt(() => readText(`/proc/${path}`), "");
const procFolder = (path: string): string[] => attempt(() => readdirSync(`/proc/${path}`), []);
const field = (status: string, name: string): number =>
  Number(new RegExp(`^${name}:\\s*(\\d+)`, "m").exec(status)?.[1] ?? 0);

export const hasProc = process.platform === "linux" && existsSync("/proc/self/status");
const listsChildren = existsSync(`/proc/self/task/${process.pid}/children`);

function childrenByThread(pid: number): number[] {
  const lists = procFolder(`${pid}/task`).map((thread) => procFile(`${pid}/task/${thread}/children`));
  return lists.join(" ").split(" ").filter(Boolean).map(Number);
}

function childrenByScan(): (pid: number) => number[] {
  const all = procFolder("").filter((name) => /^\d+$/.test(name));
  const parents = all.map((name) => field(procFile(`${name}/status`), "PPid"));
  return (pid) => all.filter((_, i) => parents[i] === pid).map(Number);
}

/** `root` and its descendants, parents first. */
export function processTree(root: number): number[] {
  const childrenOf = listsChildren ? childrenByThread : childrenByScan();
  const tree = [root];
  for (const pid of tree) tree.push(...childrenOf(pid));
  return tree;
}

function statusOf(pid: number): string {
  const status = procFile(`${pid}/status`);
  if (status.includes("\nVmRSS:")) return status;
  // A process whose first thread has ended shows its memory only through another.
  const threads = procFolder(`${pid}/task`).map((thread) => procFile(`${pid}/task/${thread}/status`));
  return threads.find((text) => text.includes("\nVmRSS:")) ?? "";
}

/** The fields after the name, which a process chooses itself, and which ends at the last parenthesis. */
function statOf(path: string): string[] {
  const stat = procFile(`${path}/stat`);
  return stat.slice(stat.lastIndexOf(")") + 2).split(" ");
}

/** Whether any of their threads is ready to run, or waits for a disk. */
export function wantsToRun(pids: readonly number[]): boolean {
  const isReady = (path: string): boolean => ["R", "D"].includes(statOf(path)[0] ?? "");
  return pids.some((pid) => procFolder(`${pid}/task`).some((thread) => isReady(`${pid}/task/${thread}`)));
}

/** The processor time that the processes and their ended children have had, on all threads. */
export function processorMs(pids: readonly number[]): number {
  // utime, stime, cutime and cstime.
  const ticks = pids.flatMap((pid) => statOf(`${pid}`).slice(11, 15).map(Number));
  return PROCESSOR_TICK_MS * ticks.reduce((sum, count) => sum + count, 0);
}

/** The core that a thread last ran on, unless it has ended. */
export function coreOf(thread: number): string | undefined {
  return statOf(`${thread}/task/${thread}`)[36];
}

/** The cores that a thread may run on, as "3" or "0-7", unless it has ended. */
export function allowedCores(thread: number): string | undefined {
  return /^Cpus_allowed_list:\s*(\S+)/m.exec(procFile(`${thread}/status`))?.[1];
}

/** By thread, the ms that it has run and that it has waited for a processor. Empty where the kernel does not say. */
export function threadTimes(pids: readonly number[]): Map<string, readonly [ran: number, waited: number]> {
  const times = new Map<string, readonly [number, number]>();
  for (const pid of pids) {
    for (const thread of procFolder(`${pid}/task`)) {
      const [ran, waited = 0] = procFile(`${pid}/task/${thread}/schedstat`).split(" ").map(Number);
      if (ran) times.set(thread, [ran / 1e6, waited / 1e6]);
    }
  }
  return times;
}

/** What the processes hold together now, or the most that one of them ever held, in bytes. */
export function peakMemory(pids: readonly number[]): number {
  const statuses = pids.map(statusOf);
  const held = (status: string): number => field(status, "VmRSS") + field(status, "VmSwap") + field(status, "VmPTE");
  const resident = statuses.reduce((sum, status) => sum + held(status), 0);
  return KB * Math.max(resident, ...statuses.map((status) => field(status, "VmHWM")));
}
