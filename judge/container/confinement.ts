// How a container is started. The supervisor in it enforces a job's limits; the kernel's, set here, stand behind them.
import {
  BUILD_LIMITS,
  BUILD_SCRATCH_BYTES,
  type Limits,
  MAX_ARTIFACT_BYTES,
  MAX_THREADS,
  MB,
} from "../rules/limits.js";
import { IMAGE_TOOLS } from "../sandbox/in-container.js";
import type { Engine } from "./engine.js";

/** A container that hears nothing from the judge for this long ends itself. */
export const SILENCE_SECONDS = 120;
/** `nobody`, which a rootless engine can map too. */
const USER = "65534:65534";
/** Two builds at once, and the programs that they make. */
const TMP_BYTES = 2 * BUILD_SCRATCH_BYTES + 4 * MAX_ARTIFACT_BYTES;
const SUPERVISOR_BYTES = 256 * MB;
/** The supervisor's threads, and those of the processes that wait for their next input. */
const MAX_TASKS = MAX_THREADS + 128;

/** Podman's defaults add writable folders, the host's /etc/hosts and its proxy settings. */
const PODMAN_FLAGS = ["--read-only-tmpfs=false", "--no-hosts", "--http-proxy=false"];

/** Room for two builds, or for the timed, the checked (twice over) and the reference process with their runtimes. */
export function containerMemory({ memoryBytes }: Limits): number {
  return Math.max(2 * BUILD_LIMITS.memoryBytes, 4 * memoryBytes + 1024 * MB) + TMP_BYTES + SUPERVISOR_BYTES;
}

export function runArguments(engine: Engine, image: string, name: string, memoryBytes: number): string[] {
  return [
    ["run", "--name", name, "--interactive", "--rm", "--pull=never", "--sig-proxy=false", "--log-driver=none"],
    ["--network=none", "--ipc=none", "--hostname=sandbox", "--init=false"],
    ["--user", USER, "--cap-drop=ALL", "--security-opt=no-new-privileges"],
    ["--read-only", "--tmpfs", `/tmp:rw,exec,nosuid,nodev,mode=1777,size=${TMP_BYTES}`],
    [`--memory=${memoryBytes}`, `--memory-swap=${memoryBytes}`, `--pids-limit=${MAX_TASKS}`],
    engine.isPodman ? PODMAN_FLAGS : [],
    ["--entrypoint", `${IMAGE_TOOLS}/init`, image],
    [String(SILENCE_SECONDS), "node", "/app/dist/judge/container/supervisor.js"],
  ].flat();
}
