// The V8 that runs JavaScript, TypeScript and Pyodide: Deno in the embedded sandbox, else this Node.

import { isAbsolute, normalize } from "node:path";
import type { Fault } from "../../failures/fault.js";
import { faultOf } from "../../failures/fault.js";
import { readAsset } from "../../installation/assets.js";
import { KB, MB } from "../../rules/limits.js";
import { findDeno } from "../../sandbox/embedded.js";
import type { SandboxName } from "../../sandbox/sandbox.js";
import { hardStackLimit } from "../../sandbox/stack-limit.js";
import type { Lack } from "../sandbox-lacks.js";

/** Under the 64 MB that macOS gives a main thread at most, and under what the binary asks for on Windows. */
const V8_STACK_BYTES = process.platform === "win32" ? 3 * MB : 60 * MB;
/** For the frames that V8 does not count. */
const SPARE_STACK_BYTES = 1 * MB;

/** If V8 is promised more than the system gives, a deep recursion is a segmentation fault with no line. */
function stackKilobytes(): number {
  const given = hardStackLimit();
  return Math.floor(Math.min(V8_STACK_BYTES, Math.max(given / 2, given - SPARE_STACK_BYTES)) / KB);
}

const DENO_LACKS: readonly Lack[] = [
  [/\bRequires \w+ access\b/, "files, processes and facts about the system"],
  [/\bNot implemented: |ERR_NOT_IMPLEMENTED/, "a part of Node's library"],
];

/** A right solution may recurse once for each character, which the stack of a program on Windows may not hold. */
const SHALLOW_STACK: Lack = [/Maximum call stack size exceeded/, "a deep stack on Windows"];

export interface Engine {
  readonly name: string;
  readonly reads: readonly string[];
  readonly lacks: readonly Lack[];
  /** What goes before a script's path. `flags` are V8's. */
  argv(heapBytes: number, flags?: readonly string[]): string[];
}

function v8Flags(heapBytes: number, more: readonly string[] = []): string[] {
  const heap = `--max-old-space-size=${Math.ceil(heapBytes / MB)}`;
  // On a busy machine, waiting for the collector's helper threads would pass for the submission's own time.
  return [`--stack-size=${stackKilobytes()}`, heap, "--max-semi-space-size=16", "--single-threaded-gc", ...more];
}

/** What this Node has loaded, but for addons. One from conda, Nix or Homebrew keeps its libraries outside the system's folders. */
function nodeLibraries(): string[] {
  const report = process.report as typeof process.report & { excludeNetwork: boolean };
  const { excludeNetwork } = report;
  // Otherwise the report waits for the name of every open connection's peer.
  report.excludeNetwork = true;
  const { sharedObjects } = report.getReport() as { sharedObjects: string[] };
  report.excludeNetwork = excludeNetwork;
  return sharedObjects.filter((path) => isAbsolute(path) && !path.endsWith(".node")).map((path) => normalize(path));
}

export function engineFor(sandbox: SandboxName): Engine | undefined {
  if (sandbox !== "embedded") {
    const argv: Engine["argv"] = (heap, flags) => [process.execPath, "--no-warnings", ...v8Flags(heap, flags)];
    const libraries = sandbox === "bubblewrap" ? nodeLibraries() : [];
    return { name: `Node ${process.versions.node}`, reads: [process.execPath, ...libraries], lacks: [], argv };
  }
  const deno = findDeno();
  return (
    deno && {
      name: `Deno ${deno.version}`,
      reads: [],
      lacks: process.platform === "win32" ? [...DENO_LACKS, SHALLOW_STACK] : DENO_LACKS,
      argv: (heap, flags) => [deno.path, `--v8-flags=${v8Flags(heap, flags)}`],
    }
  );
}

export function stdioModule(): Record<string, string> {
  return { "stdio.mjs": readAsset("languages/javascript/assets/stdio.mjs") };
}

export function explainV8(stderr: string): Fault | undefined {
  const outOfMemory = /heap out of memory|Fatal (JavaScript|process) out of memory|Fatal JavaScript invalid size/;
  return outOfMemory.test(stderr)
    ? faultOf("allocation_failed", { detail: "the JavaScript heap ran out of memory" })
    : undefined;
}
