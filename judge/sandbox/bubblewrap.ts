import { randomInt } from "node:crypto";
import { existsSync, lstatSync, readlinkSync, statfsSync } from "node:fs";
import { dirname } from "node:path";
import { DEFAULT_LIMITS, MAX_THREADS, SCRATCH_BYTES, START_TIME_MS } from "../rules/limits.js";
import { appArmorRemedy } from "./apparmor.js";
import { findProgram } from "./find-program.js";
import { runToEnd } from "./run-to-end.js";
import type { Command, Launch, Sandbox, SandboxProblem, ScratchUse } from "./sandbox.js";
import { seccompFilter } from "./seccomp.js";

/** Programs and libraries only. The rest of /usr is left out, since projects are kept in /usr/src and /usr/local. */
const SYSTEM = [
  ...["bin", "sbin", "lib", "lib32", "lib64", "libexec", "include", "share"].map((name) => `/usr/${name}`),
  ...["/bin", "/sbin", "/lib", "/lib32", "/lib64", "/etc/alternatives", "/etc/ld.so.cache"],
];
const SYSTEM_PATH = ["/usr/bin", "/bin"];
const DEVICES = ["null", "zero", "random", "urandom"];
const STREAMS = { fd: "", stdin: "/0", stdout: "/1", stderr: "/2" };
const SCRATCH = "/tmp";
const TMPFS_MAGIC = 0x01021994;
/** Ids that no account, container or systemd service is given by convention. */
const SPARE_UIDS = [1_900_000_000, 2_000_000_000] as const;

interface Features {
  /** Since bubblewrap 0.7. Before it, only the watch on the scratch folder limits it. */
  readonly sizedTmpfs: boolean;
  /** Root keeps the machine's user namespace and drops to a spare id, since no process limit binds root. */
  readonly spareUid: boolean;
}

let features: Features = { sizedTmpfs: false, spareUid: false };
let checked: Promise<SandboxProblem | undefined> | undefined;

function systemMounts(): string[] {
  return SYSTEM.filter(existsSync).flatMap((path) =>
    lstatSync(path).isSymbolicLink() ? ["--symlink", readlinkSync(path), path] : ["--ro-bind", path, path],
  );
}

function ancestors(path: string): string[] {
  return dirname(path) === "/" ? [] : [...ancestors(dirname(path)), dirname(path)];
}

/** Left to bubblewrap, the folders above a mount would be closed to a spare id. */
function readOnlyMounts(paths: readonly string[]): string[] {
  const outside = paths.filter((path) => !SYSTEM.some((system) => `${path}/`.startsWith(`${system}/`)));
  return outside.flatMap((path) => [...ancestors(path).flatMap((dir) => ["--dir", dir]), "--ro-bind-try", path, path]);
}

function identity(): { flags: string[]; prefix: string[] } {
  if (!features.spareUid) return { flags: ["--unshare-user", "--cap-drop", "ALL"], prefix: [] };
  // The process limit counts by id across the machine, so each run has an id of its own.
  const id = randomInt(...SPARE_UIDS);
  return {
    flags: ["--cap-drop", "ALL", "--cap-add", "CAP_SETUID", "--cap-add", "CAP_SETGID"],
    prefix: ["setpriv", `--reuid=${id}`, `--regid=${id}`, "--clear-groups", "--inh-caps=-all", "--"],
  };
}

function scratchUse(pid: number): ScratchUse | undefined {
  try {
    // Until the sandbox is set up, the process's root is still the machine's.
    if (existsSync(`/proc/${pid}/root/sys`)) return undefined;
    const { type, blocks, bfree, bsize, files, ffree } = statfsSync(`/proc/${pid}/root${SCRATCH}`);
    return type === TMPFS_MAGIC ? { bytes: (blocks - bfree) * bsize, files: files - ffree } : undefined;
  } catch {
    return undefined;
  }
}

function wrap({ argv, env, reads, codeFolder, scratchBytes }: Command): Launch {
  const { flags, prefix } = identity();
  const filter = seccompFilter();
  const options = [
    ["--unshare-pid", "--unshare-net", "--unshare-ipc", "--unshare-uts", "--unshare-cgroup-try", "--die-with-parent"],
    flags,
    ["--hostname", "sandbox", "--proc", "/proc", "--dir", "/dev", "--dir", "/usr", "--dir", "/etc"],
    DEVICES.flatMap((name) => ["--dev-bind", `/dev/${name}`, `/dev/${name}`]),
    Object.entries(STREAMS).flatMap(([name, fd]) => ["--symlink", `/proc/self/fd${fd}`, `/dev/${name}`]),
    systemMounts(),
    features.sizedTmpfs ? ["--size", String(scratchBytes)] : [],
    ["--perms", "1777", "--tmpfs", SCRATCH],
    readOnlyMounts(codeFolder === undefined ? reads : [...reads, codeFolder]),
    ["--remount-ro", "/", "--chdir", SCRATCH],
    filter ? ["--seccomp", "4"] : [],
  ].flat();
  return {
    argv: [findProgram("bwrap") ?? "bwrap", ...options, ...prefix, "prlimit", `--nproc=${MAX_THREADS}`, "--", ...argv],
    env: { PATH: SYSTEM_PATH.join(":"), HOME: SCRATCH, TMPDIR: SCRATCH, ...env },
    cwd: "/",
    secondInput: filter,
    wrappers: 2,
    scratchUse,
    dispose: () => {},
  };
}

async function check(sizedTmpfs = true): Promise<SandboxProblem | undefined> {
  if (process.platform !== "linux") return { code: "absent", message: "it needs Linux" };
  const bwrap = findProgram("bwrap");
  if (bwrap === undefined) return { code: "absent", message: "bwrap is not installed (apt-get install bubblewrap)" };
  features = { sizedTmpfs, spareUid: process.getuid?.() === 0 };
  const trial = { argv: ["true"], env: {}, reads: [], scratchBytes: SCRATCH_BYTES };
  const { exit, stderr } = await runToEnd(bubblewrap, trial, { ...DEFAULT_LIMITS, timeMs: START_TIME_MS });
  if (exit.code === 0) return undefined;
  if (sizedTmpfs && stderr.includes("--size")) return check(false);
  const said = stderr.trim().split("\n")[0] || "no message";
  const message = `bwrap is installed, but this system does not let it run (${said})`;
  return { code: "broken", message, remedy: appArmorRemedy(bwrap, stderr) };
}

export const bubblewrap: Sandbox = {
  name: "bubblewrap",
  problem: () => {
    checked ??= check();
    return checked;
  },
  wrap,
};
