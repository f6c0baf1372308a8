import type { Fault } from "../failures/fault.js";
import type { SourceFile } from "../source/other-files.js";
import type { SyntaxNode } from "../source/syntax.js";
import type { Callable, LanguageSyntax, Outline } from "./outline.js";

/** What was wrong with one reading of a file. It decides which repair, or which other entry, is tried next. */
export interface Symptom extends Pick<Fault, "detail" | "line" | "onLoad">, Partial<Pick<Fault, "code">> {
  /** `slow` is for superlinear growth and for every limit. */
  readonly kind: "compile" | "crash" | "not_gradable" | "wrong" | "slow";
  /** It printed as it gave right answers. */
  readonly printed?: boolean;
  /** It is right in a new process, and failed only because of what earlier calls left behind. */
  readonly leaksState?: boolean;
}

/** A reading that went wrong, and how. */
export interface FailedReading {
  readonly language: LanguageSyntax;
  readonly source: string;
  readonly root: SyntaxNode;
  readonly outline: Outline;
  /** The other files that were sent with it. */
  readonly files: readonly SourceFile[];
  /** What was called: the solution, or a program's `main`. Neither may have been found. */
  readonly callable?: Callable;
  readonly isProgram: boolean;
  readonly symptom: Symptom;
}

export interface Repaired {
  /** With the solution's logic and every line number as they were. */
  readonly source: string;
  readonly note: string;
  /** Why it may have changed the meaning. Such a reading leads to `accepted`, or else to no verdict. */
  readonly doubt?: string;
  /** Errors that what was left out may be the cause of, so that they are no verdict. */
  readonly excuses?: RegExp;
}

/** Mends one habit that stands between a file and its solution. It is tried only after the file went wrong. */
export interface Repair {
  /** A recipe finds it in `BuildRequest.repairs`. */
  readonly name: string;
  readonly after: readonly Symptom["kind"][];
  /** Whether it may be made again, since a compiler does not list every error at once. */
  readonly repeats?: boolean;
  /** Undefined if the file does not have the habit. */
  apply(failed: FailedReading): Repaired | undefined | Promise<Repaired | undefined>;
}

/** For a note: the first few, once each. */
export function listed(names: readonly (string | number)[]): string {
  const all = [...new Set(names)].map((name) => String(name).replace(/\s+/g, " ").slice(0, 60));
  return all.slice(0, 10).join(", ") + (all.length > 10 ? " and more" : "");
}
