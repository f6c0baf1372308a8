import { lbsl as linearLbsl } from "../../core/linear.js";
import { lbsl as specLbsl } from "../../core/spec.js";

export { MAX_LENGTH } from "../rules/limits.js";

/** The longest input that the cubic oracle is asked about. */
export const ORACLE_MAX_LENGTH = 64;
/** With a seed, this decides every case. It rises whenever a seed would give other cases. */
export const SUITE_VERSION = 1;

export interface Case {
  readonly input: string;
  readonly expected: number;
}

/** The paper's example, and the three that usually come with the problem. */
export const EXAMPLES: readonly string[] = ["", "(()", ")()())", "))(()())())()("];

/** Whether the oracle can answer it too. */
export function isShort(input: string): boolean {
  return input.length <= ORACLE_MAX_LENGTH;
}

/** Answers `input` with the linear algorithm and, where it is short, with the oracle too. */
export function answered(input: string): Case {
  const expected = linearLbsl(input);
  if (isShort(input) && specLbsl(input) !== expected) {
    throw new Error(`the oracle and the linear algorithm disagree on "${input}"`);
  }
  return { input, expected };
}
