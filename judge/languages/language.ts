import type { Fault } from "../failures/fault.js";
import type { Limits } from "../rules/limits.js";
import type { SandboxName } from "../sandbox/sandbox.js";
import type { SourceFile } from "../source/other-files.js";
import type { SyntaxNode } from "../source/syntax.js";
import type { Callable, LanguageSyntax } from "./outline.js";
import type { Convention } from "./parameters.js";
import type { Precision } from "./precision.js";
import type { Repair } from "./repair.js";

export type { Callable, Idioms, Outline } from "./outline.js";

/** `syntax` only builds the file, to learn whether it can be built. */
export type Target =
  | { readonly kind: "function"; readonly callable: Callable; readonly convention: Convention }
  | { readonly kind: "program" }
  | { readonly kind: "syntax" };

export interface BuildRequest {
  readonly source: string;
  readonly root: SyntaxNode;
  /** The other files that it needs, with paths that have been checked. */
  readonly files: readonly SourceFile[];
  readonly target: Target;
  readonly limits: Limits;
  /** The names of the repairs that made the source what it is. */
  readonly repairs: readonly string[];
}

/** A shell script that runs in the folder of the recipe's files, and prints the file named `artifact`. */
export interface Compile {
  readonly script: string;
  readonly artifact: string;
}

export interface Executable {
  readonly compile?: Compile;
  /** `codeFolder` is the read-only folder of the recipe's files and artifacts. */
  argv(codeFolder: string): string[];
  readonly env?: Readonly<Record<string, string>>;
  /** Sent as JSON after the nonce, to a harness that takes its source as data. */
  readonly job?: unknown;
  /** Memory that the runtime needs besides the submission's own. */
  readonly overheadBytes: number;
  /** A program's harness runs it on case after case. Without this, a program is started bare for each. */
  readonly repeats?: boolean;
}

/** How a function's space is measured: see meters.ts. */
export interface Meter {
  /** It is not compiled, but runs what the timed build made. */
  readonly executable: Executable;
  readonly precision: Precision;
}

/** One way to build and run a submission. It must keep each line of the source on its own line number. */
export interface Recipe {
  readonly files: Readonly<Record<string, string>>;
  readonly timed: Executable;
  readonly checked?: Executable;
  /** Without one, space is unknown. */
  readonly meter?: Meter;
  /** Paths to read besides the toolchain's, such as a cache. */
  readonly reads: readonly string[];
  /** For the compile scripts. */
  readonly env?: Readonly<Record<string, string>>;
  readonly notes: readonly string[];
  /** It is tried only if the error before it matches, and its own error is never the one reported. */
  readonly onlyAfter?: RegExp;
  /** Reads a crash from standard error. */
  explain?(stderr: string): Fault | undefined;
  /** Has the last word on a fault, for instance to find that it is not the candidate's. */
  review?(fault: Fault): Fault;
}

export interface Toolchain {
  /** With its version. Runtimes are compared only within one. */
  readonly name: string;
  readonly reads: readonly string[];
  /** The first that builds is used. A fault means that none can. */
  recipes(request: BuildRequest): Promise<readonly [Recipe, ...Recipe[]] | Fault>;
}

export interface Language extends LanguageSyntax {
  /** Those of its own, besides the ones in judge/readings. */
  readonly repairs: readonly Repair[];
  /** Undefined if the language cannot run in that sandbox on this machine. */
  toolchain(sandbox: SandboxName): Promise<Toolchain | undefined>;
}
