/** In order of preference. `none` is never chosen unless it is named. */
export const sandboxNames = ["bubblewrap", "container", "embedded", "none"] as const;

export type SandboxName = (typeof sandboxNames)[number];

/** How the programs that wrap a command begin to say that they could not start it. */
export const WRAPPER_ERROR = /^(bwrap|keeper|setpriv|prlimit|sh: \d+: exec): /;

export interface Command {
  /** The first is an absolute path. */
  readonly argv: readonly string[];
  readonly env: Readonly<Record<string, string>>;
  /** Files and folders that it must be able to read, besides the system's programs and libraries. */
  readonly reads: readonly string[];
  /** The folder of its own code, which Deno loads without leave to read it. */
  readonly codeFolder?: string;
  readonly scratchBytes: number;
}

export interface ScratchUse {
  readonly bytes: number;
  readonly files: number;
}

/** A command, wrapped and ready to start. */
export interface Launch {
  readonly argv: readonly string[];
  /** The whole environment: nothing is inherited. */
  readonly env: Readonly<Record<string, string>>;
  readonly cwd: string;
  /** The shell that sets its limits, if not /bin/sh. */
  readonly shell?: string;
  /** True if the platform ends it when the judge ends, so that it needs no watchdog. */
  readonly endsWithJudge?: boolean;
  /** Written to descriptor 4. */
  readonly secondInput?: Buffer;
  /** How many processes, from the root of the tree down, are the sandbox's own. */
  readonly wrappers: number;
  /** `pid` is a process inside the sandbox. */
  scratchUse(pid: number): ScratchUse | undefined;
  dispose(): void;
}

export interface SandboxProblem {
  /** `absent` is normal on many machines. `broken` is a sandbox that is there and fails, which a report notes. */
  readonly code: "absent" | "broken";
  readonly message: string;
  /** For a broken one whose cause is known. It ends in a command, so nothing may follow it. */
  readonly remedy?: string;
}

export interface Sandbox {
  readonly name: SandboxName;
  /** The `taskset` that is safe to start while a submission runs, if not the one on PATH. */
  readonly taskset?: string;
  /** Why it cannot be used on this machine, if it cannot. */
  problem(): Promise<SandboxProblem | undefined>;
  wrap(command: Command): Launch;
}
