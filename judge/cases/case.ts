import { lbsl as linearLbsl } from "../../core/linear.js";
import { lbsl as specLbsl } from "../../core/spec.js";
import { InputError } from "../errors/input-error.js";

export { MAX_LENGTH } from "../rules/limits.js";

/** The longest input that the cubic oracle is asked about. */
export const ORACLE_MAX_LENGTH = 64;
/** Every suite version that was ever released. With a seed, a version decides every case. */
export const SUITE_VERSIONS = [1, 2] as const;
export type SuiteVersion = (typeof SUITE_VERSIONS)[number];
/** The latest. A new one is added whenever a seed would give other cases. */
export const SUITE_VERSION = 2;

export function checkSuiteVersion(version: number): SuiteVersion {
  const known = SUITE_VERSIONS.find((one) => one === version);
  if (known !== undefined) return known;
  throw new InputError(`there is no suite version ${version}; this release has ${SUITE_VERSIONS.join(", ")}`);
}

export interface Case {
  readonly input: string;
  readonly expected: number;
}

/** The paper's example, and the three that usually come with the problem. */
export const EXAMPLES: readonly string[] = ["", "(()", ")()())", "))(()())())()("];

/** Short inputs on which the usual mistakes show, for wherever every short string would be too many. */
export const CORNERS: readonly string[] =
  "()(() (()) )() () ()(()) ( ) )( ()) ())() (()()) (())() ()()() ())(() ()() )(() ())( (())(() ())(()) )(())( (())) ((()) )())() ()(()(".split(
    " ",
  );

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
